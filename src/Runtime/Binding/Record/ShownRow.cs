namespace UrlFramework.Binding;

/// <summary>A row of a collection, as a page had it.</summary>
/// <param name="Key">The index or key in the names of its fields.</param>
/// <param name="Identity">What finds it among the stored rows.</param>
/// <param name="IsKept">Whether it stays if it is not sent, because it had no control that a browser always sends.</param>
internal sealed record ShownRow(string Key, string Identity, bool IsKept)
{
    private const string Kept = "kept";

    /// <summary>The identity of a row that is not stored. No position has this number.</summary>
    private const string None = "#-1";

    /// <summary>Whether the page offered it to be filled in. It is added only if the visitor does so.</summary>
    public bool IsBlank => Identity == None;

    public static ShownRow Blank(string key) => new(key, None, IsKept: false);

    /// <summary>The rows of a note, which has three parts for each.</summary>
    public static IEnumerable<ShownRow> Read(string[] parts) =>
        parts.Chunk(3).Where(static row => row.Length == 3).Select(static row => new ShownRow(row[0], row[1], row[2] == Kept));

    public string[] ToParts() => [Key, Identity, IsKept ? Kept : "open"];
}
