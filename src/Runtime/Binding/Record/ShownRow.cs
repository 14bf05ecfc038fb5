namespace UrlFramework.Binding;

/// <summary>A stored row of a collection, as a page had it.</summary>
/// <param name="Key">The index or key in the names of its fields.</param>
/// <param name="Identity">What finds it among the stored rows.</param>
/// <param name="IsKept">Whether it stays if it is not sent, because it had no control that a browser always sends.</param>
internal sealed record ShownRow(string Key, string Identity, bool IsKept)
{
    private const string Kept = "kept";

    /// <summary>The rows of a note, which has three parts for each.</summary>
    public static IEnumerable<ShownRow> Read(string[] parts) =>
        parts.Chunk(3).Where(static row => row.Length == 3).Select(static row => new ShownRow(row[0], row[1], row[2] == Kept));

    public string[] ToParts() => [Key, Identity, IsKept ? Kept : "open"];
}
