using System.Globalization;

namespace UrlFramework.Binding;

/// <summary>A row of a collection, as a page had it.</summary>
/// <param name="Key">The index or key in the names of its fields.</param>
/// <param name="Identity">What finds it among the stored rows.</param>
/// <param name="IsKept">Whether it stays if it is not sent, because it had no control that a browser always sends.</param>
internal sealed record ShownRow(string Key, string Identity, bool IsKept)
{
    private const string Kept = "kept";

    /// <summary>The identity of a row that is not stored. No position has this number.</summary>
    private static readonly string s_none = Position(-1);

    /// <summary>Whether the page offered it to be filled in. It is added only if the visitor does so.</summary>
    public bool IsBlank => Identity == s_none;

    public static ShownRow Blank(string key) => new(key, s_none, IsKept: false);

    /// <summary>The identity of a stored row that has nothing but its position to be found by.</summary>
    public static string Position(int position) => string.Create(CultureInfo.InvariantCulture, $"#{position}");

    /// <summary>The rows of a note, which has three parts for each.</summary>
    public static IEnumerable<ShownRow> Read(string[] parts) =>
        parts.Chunk(3).Where(static row => row.Length == 3).Select(static row => new ShownRow(row[0], row[1], row[2] == Kept));

    public string[] ToParts() => [Key, Identity, IsKept ? Kept : "open"];
}
