namespace UrlFramework.Http;

/// <summary>Tells a script's request for a fragment from a request for a whole page.</summary>
internal static class AjaxRequest
{
    /// <summary>Every header that <see cref="Is"/> reads, so that a cache never shows a fragment as a page.</summary>
    public const string Vary = "X-Requested-With, HX-Request, HX-Boosted, HX-History-Restore-Request";

    public static bool Is(HttpRequest request)
    {
        var headers = request.Headers;
        return Says(headers.XRequestedWith, "XMLHttpRequest")
            || (IsHtmx(request) && !Says(headers["HX-Boosted"], "true") && !Says(headers["HX-History-Restore-Request"], "true"));
    }

    public static bool IsHtmx(HttpRequest request) => Says(request.Headers["HX-Request"], "true");

    private static bool Says(string? header, string value) => value.Equals(header, StringComparison.OrdinalIgnoreCase);
}
