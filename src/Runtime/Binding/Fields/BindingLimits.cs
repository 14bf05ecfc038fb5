namespace UrlFramework;

/// <summary>How much input an action takes. Past a limit the request is refused with a 4xx that names it.</summary>
public sealed class BindingLimits
{
    internal const int DefaultMaxFields = 10_000;

    private const int DefaultMaxRows = 10_000;

    private int? _maxRows;

    /// <summary>The most fields in a form or a query. The default is 10,000.</summary>
    public int MaxFields { get; set; } = DefaultMaxFields;

    /// <summary>The most levels of nesting in a field's name or in JSON. The default is 64.</summary>
    public int MaxDepth { get; set; } = 64;

    /// <summary>
    /// The most rows with an index, such as <c>lines[5]</c>, in one list of a form or a query. The default is 10,000, or as many as a
    /// higher <see cref="MaxIndex"/> has room for.
    /// </summary>
    public int MaxRows
    {
        get => _maxRows ?? (LimitsIndex ? Math.Max(DefaultMaxRows, MaxIndex + 1) : DefaultMaxRows);
        set => _maxRows = value;
    }

    /// <summary>The highest index in a field's name. The default, <see cref="int.MaxValue"/>, allows any, such as a timestamp.</summary>
    public int MaxIndex { get; set; } = int.MaxValue;

    /// <summary>The most values in a JSON body. The default is 500,000.</summary>
    public int MaxJsonValues { get; set; } = 500_000;

    /// <summary>
    /// The most bytes in a JSON or URL-encoded body. The default is 10 MiB; <c>[RequestSizeLimit]</c> replaces it for one
    /// action. A multipart body is limited by the server instead, because its files are not held in memory.
    /// </summary>
    public int MaxBodySize { get; set; } = 10 * 1024 * 1024;

    internal bool LimitsIndex => MaxIndex != int.MaxValue;
}
