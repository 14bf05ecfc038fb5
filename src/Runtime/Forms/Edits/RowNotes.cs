using UrlFramework.Binding;

namespace UrlFramework.Forms;

/// <summary>Writes the notes about the rows that a page shows, and about what the visitor removed before the form was refused.</summary>
internal static class RowNotes
{
    /// <summary>The note about a collection; null if there is nothing to say.</summary>
    /// <param name="node">The collection.</param>
    /// <param name="blankKeys">The keys of the blank rows that the page has for it.</param>
    /// <param name="isAlwaysSent">Tells by a row's name whether it has a control that a browser always sends.</param>
    public static string? Of(FormNode node, IEnumerable<string> blankKeys, Func<string, bool> isAlwaysSent)
    {
        var rows = (node.Form.IsPosted ? AfterPost(node) : OfValue(node)).Select(row => row with { IsKept = !IsOpen(row.Key) })
            .Concat(blankKeys.Where(IsOpen).Select(ShownRow.Blank))
            .ToList();
        var hasNews = rows.Count > 0 || node.Recorded?.Rows is not null;
        return hasNews ? PageNotes.Write(PageNotes.Rows, rows.SelectMany(static row => row.ToParts())) : null;

        bool IsOpen(string key) => isAlwaysSent($"{node.Name}[{key}]");
    }

    /// <summary>
    /// The notes that keep a removal when a posted form is shown again, each with its field's name. A collection that has lost its last
    /// row, or an option that was there only for its stored value, is on the page no more.
    /// </summary>
    public static IEnumerable<(string Name, string Note)> Removals(FormNode node)
    {
        if (node.Recorded is not { } recorded)
        {
            yield break;
        }

        if (recorded.Boxes?.FindAll(value => !node.Holds(value)).Distinct().ToList() is [_, ..] unticked)
        {
            yield return (node.Name, PageNotes.Write(PageNotes.Boxes, unticked));
        }

        if (recorded.Rows is not null && node.Rows.Count == 0 && Of(node, [], static _ => false) is { } rows)
        {
            yield return (node.Name, rows);
        }

        var below = recorded.Places.Select(place => node.Shape is CollectionShape ? node.Row(place.Key) : node.Child(place.Key));
        foreach (var removal in below.SelectMany(Removals))
        {
            yield return removal;
        }
    }

    private static IEnumerable<ShownRow> OfValue(FormNode node) =>
        node.Rows.Select(static (row, i) => new ShownRow(row.Key!, IdentityOf(row) ?? ShownRow.Position(i), IsKept: false));

    /// <summary>The rows of the page before that the visitor has not removed, and any other that was sent with a key.</summary>
    private static IEnumerable<ShownRow> AfterPost(FormNode node)
    {
        var first = node.Recorded?.Rows ?? [];
        var named = first.Select(static row => row.Key).ToHashSet();
        var others = from row in node.Rows
                     where row.Sent is not null && !named.Contains(row.Key!)
                     let identity = IdentityOf(row)
                     where identity is not null
                     select new ShownRow(row.Key!, identity, IsKept: false);
        var sent = node.Rows.Select(static row => row.Key).ToHashSet();
        return first.Where(row => row.IsKept || sent.Contains(row.Key)).Concat(others);
    }

    private static string? IdentityOf(FormNode row) => row.Parent!.Shape is MapShape ? row.Key : ModelKey.TextOf(row.Shape, row.Value);
}
