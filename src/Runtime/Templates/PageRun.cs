using System.Text.Encodings.Web;
using UrlFramework.Http;
using UrlFramework.Links;

namespace UrlFramework.Templates;

/// <summary>
/// What the templates of one rendering share: an action's page, an error page, or a mail. Dispose it once it has been read.
/// </summary>
internal sealed class PageRun : IDisposable
{
    private readonly IPageContext? _action;
    private readonly HttpContext? _request;
    private readonly IServiceProvider? _services;
    private readonly CancellationToken _cancellation;

    /// <summary>For the page of an action.</summary>
    public PageRun(TemplateSite site, IPageContext action)
        : this(site, action.HttpContext) => _action = action;

    /// <summary>For a request that no action answers.</summary>
    public PageRun(TemplateSite site, HttpContext request)
        : this(site, site.Encoder, request.RequestAborted) => _request = request;

    /// <summary>For text that answers no request.</summary>
    public PageRun(TemplateSite site, IServiceProvider services, HtmlEncoder encoder, CancellationToken cancellation)
        : this(site, encoder, cancellation) => _services = services;

    private PageRun(TemplateSite site, HtmlEncoder encoder, CancellationToken cancellation)
    {
        Site = site;
        Output = new PageOutput(encoder);
        _cancellation = cancellation;
    }

    public TemplateSite Site { get; }

    public PageOutput Output { get; }

    /// <summary>The <c>&lt;form method&gt;</c> whose children are being written; null outside one.</summary>
    public OpenForm? Form { get; set; }

    /// <summary>The field of the <c>&lt;select&gt;</c> whose children are being written; null outside one.</summary>
    public FormField? Select { get; set; }

    /// <summary>Whether it is a fragment with no form so far, whose controls a script can only be putting into one.</summary>
    public bool IsPartOfForm => HasRequest && AjaxRequest.Is(HttpContext.Request) && !Output.Buffer.Contains("<form"u8);

    public bool HasRequest => _request is not null;

    /// <summary>The server reuses a context, so a task that a template left running must not reach it.</summary>
    public HttpContext HttpContext
    {
        get
        {
            if (Output.Buffer.IsClosed)
            {
                throw new InvalidOperationException("A template is still running after its page was sent. Await each partial and task.");
            }

            return _request ?? throw new InvalidOperationException(
                "ITemplateRenderer renders with no request. Pass what the template needs in its model.");
        }
    }

    public IServiceProvider Services => _services ?? HttpContext.RequestServices;

    public ViewValues ViewData => field ??= _action?.ViewData ?? [];

    /// <summary>The running action, and links by name from it; null if there is none.</summary>
    public ActionLinks? Links => _action?.Links;

    public string UrlFor(string routeName, object?[]? arguments) =>
        Links?.ToRoute(routeName, arguments) ?? ActionLinks.ToRoute(Site.Links, null, routeName, arguments);

    public string AbsoluteUrl(string link)
    {
        ArgumentNullException.ThrowIfNull(link);
        if (HasRequest)
        {
            return ActionLinks.Absolute(HttpContext.Request, link);
        }

        if (!link.StartsWith('/'))
        {
            return link;
        }

        var start = LinkScope.Current?.Start;
        return start is null or "" or ['/', ..]
            ? throw new InvalidOperationException("With no request, AbsoluteUrl needs an absolute baseUrl in the call of RenderAsync.")
            : new Uri(start).GetLeftPart(UriPartial.Authority) + link;
    }

    public ActionTemplate Create(TemplateFile file, object? model)
    {
        var template = file.Set.Create(file.Index);
        template.Attach(this, file.Set);
        if (template.TrySetModel(model) is { } wanted)
        {
            var given = model is null ? "none" : $"a '{model.GetType()}'";
            throw new InvalidOperationException($"Templates/{file.Name} has the model '{wanted}', but was given {given}.");
        }

        return template;
    }

    /// <summary>Runs a page or a layout, at the end of the output.</summary>
    public ValueTask RunAsync(ActionTemplate template) => Watch(template.RenderAsync(Output, Output.Encoder, _cancellation));

    /// <summary>Readies the output for work that goes on later, on any thread.</summary>
    public ValueTask Watch(ValueTask rendering)
    {
        if (!rendering.IsCompleted)
        {
            Output.Buffer.Share();
        }

        return rendering;
    }

    public void Dispose() => Output.Buffer.Dispose();
}
