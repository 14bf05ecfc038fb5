namespace UrlFramework;

/// <summary>How much input an action takes. Past a limit the request is refused with a 4xx that names it.</summary>
public sealed class BindingLimits
{
    /// <summary>The most fields in a form or a query. The default is 10,000.</summary>
    public int MaxFields { get; set; } = 10_000;

    /// <summary>The most levels of nesting in a field's name or in JSON. The default is 64.</summary>
    public int MaxDepth { get; set; } = 64;

    /// <summary>The highest index in a field's name, such as <c>lines[9999]</c>. The default is 9,999.</summary>
    public int MaxIndex { get; set; } = 9_999;

    /// <summary>The most values in a JSON body. The default is 500,000.</summary>
    public int MaxJsonValues { get; set; } = 500_000;

    /// <summary>
    /// The most bytes in a JSON or URL-encoded body. The default is 10 MiB; <c>[RequestSizeLimit]</c> replaces it for one
    /// action. A multipart body is limited by the server instead, because its files are not held in memory.
    /// </summary>
    public int MaxBodySize { get; set; } = 10 * 1024 * 1024;
}
