namespace UrlFramework.Templates;

/// <summary>A form's <c>method</c> and <c>action</c> as they were written. A method that browsers lack goes into the query.</summary>
internal readonly record struct FormTarget(string? Method, string? Action)
{
    private const string Override = FormMethods.Key + "=";

    public bool IsPosted => HttpMethods.IsPost(Method ?? "") || FormMethods.Overridden(Method) is not null;

    /// <summary>The URL to post it to; null if its method needs no override.</summary>
    public string? Url(PageRun page) => FormMethods.Overridden(Method) is { } method ? WithMethod(page, Action, method) : null;

    /// <summary>The URL that a button must post to, given its own attributes; null if it is right as it is.</summary>
    public string? OfButton(PageRun page, string? formMethod, string? formAction)
    {
        if (FormMethods.Overridden(formMethod) is { } own)
        {
            // Without the override, a script such as Turbo's may be there to send the method itself.
            return page.Site.Methods.CheckOverride() ? WithMethod(page, formAction ?? Action, own) : null;
        }

        var isOpen = formMethod is null && formAction?.Contains(Override, StringComparison.OrdinalIgnoreCase) == false;
        if (!isOpen || FormMethods.Overridden(Method) is not { } usual || !page.Site.Methods.CheckOverride())
        {
            return null;
        }

        var method = PathOf(page, formAction!) is { } path ? page.Site.Methods.Choose(path, usual) : null;
        return method is null ? null : WithMethod(page, formAction, method);
    }

    /// <summary>The path that routing sees for a URL in the page; null if it leads out of the app.</summary>
    private static PathString? PathOf(PageRun page, string url)
    {
        var request = page.HasRequest ? page.HttpContext.Request : null;
        var host = request is { Host.HasValue: true } ? request.Host.ToUriComponent() : "localhost";
        var own = $"{request?.Scheme ?? "http"}://{host}{request?.PathBase}{request?.Path}";
        if (!Uri.TryCreate(own, UriKind.Absolute, out var here)
            || !Uri.TryCreate(here, url, out var there)
            || there.Authority != here.Authority)
        {
            return null;
        }

        var path = PathString.FromUriComponent(there.AbsolutePath);
        return path.StartsWithSegments(request?.PathBase ?? default, out var rest) ? rest : (PathString?)null;
    }

    private static string WithMethod(PageRun page, string? action, string method)
    {
        var (url, fragment) = SplitBefore(action ?? "", '#');

        // With no URL a form posts to its page, query included.
        var isOwnPage = url.Length == 0 && page.HasRequest;
        var (path, query) = SplitBefore(isOwnPage ? page.HttpContext.Request.QueryString.ToUriComponent() : url, '?');
        var others = query.TrimStart('?').Split('&', StringSplitOptions.RemoveEmptyEntries)
            .Where(static pair => !pair.StartsWith(Override, StringComparison.OrdinalIgnoreCase));
        return $"{path}?{string.Join('&', others.Append(Override + method))}{fragment}";
    }

    private static (string Head, string Tail) SplitBefore(string text, char mark)
    {
        var at = text.IndexOf(mark);
        return at < 0 ? (text, "") : (text[..at], text[at..]);
    }
}
