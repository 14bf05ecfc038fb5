using UrlFramework.Binding;

namespace UrlFramework.Forms;

/// <summary>Writes the notes about the rows that a page shows, and about what the visitor removed before the form was refused.</summary>
internal static class RowNotes
{
    /// <summary>The note about a collection; null if there is nothing to say.</summary>
    /// <param name="collection">The collection.</param>
    /// <param name="blankKeys">The keys of the blank rows that the page has for it.</param>
    /// <param name="isAlwaysSent">Tells by a row's name whether it has a control that a browser always sends.</param>
    public static string? Of(ShownField collection, IEnumerable<string> blankKeys, Func<string, bool> isAlwaysSent)
    {
        var node = collection.Node;
        var rows = (node.Form.IsPosted ? AfterPost(node) : OfValue(node)).Select(row => row with { IsKept = !IsOpen(row.Key) })
            .Concat(blankKeys.Where(IsOpen).Select(ShownRow.Blank))
            .ToList();
        var hasNews = rows.Count > 0 || node.Shown?.Rows is not null;
        return hasNews ? PageNotes.Write(PageNotes.Rows, rows.SelectMany(static row => row.ToParts())) : null;

        bool IsOpen(string key) => isAlwaysSent($"{collection.Name}[{key}]");
    }

    /// <summary>
    /// The notes that keep a removal when a posted form is shown again, each with its field. A collection that has lost its last row,
    /// or an option that was there only for its stored value, is on the page no more.
    /// </summary>
    public static IEnumerable<(ShownField Field, string Note)> Removals(ShownField field)
    {
        if (field.Node.Shown is not { } shown)
        {
            yield break;
        }

        if (shown.Boxes?.FindAll(value => !field.Holds(value)).Distinct().ToList() is [_, ..] unticked)
        {
            yield return (field, PageNotes.Write(PageNotes.Boxes, unticked));
        }

        if (shown.Rows is not null && field.Node.Rows.Count == 0 && Of(field, [], static _ => false) is { } rows)
        {
            yield return (field, rows);
        }

        foreach (var (step, _) in shown.Places)
        {
            var below = field.Node.Shape is CollectionShape ? field.Row(step) : field.Member(step);
            foreach (var removal in Removals(below))
            {
                yield return removal;
            }
        }
    }

    private static IEnumerable<ShownRow> OfValue(FormNode node)
    {
        var shape = (CollectionShape)node.Shape;
        return node.Rows.Select((row, i) => new ShownRow(row.Key!, IdentityOf(shape, row) ?? ModelKey.Position(i), IsKept: false));
    }

    /// <summary>The rows of the page before that the visitor has not removed, and any other that was sent with a key.</summary>
    private static IEnumerable<ShownRow> AfterPost(FormNode node)
    {
        var first = node.Shown?.Rows ?? [];
        var named = first.Select(static row => row.Key).ToHashSet();
        var others = from row in node.Rows
                     where row.Sent is not null && !named.Contains(row.Key!)
                     let identity = IdentityOf((CollectionShape)node.Shape, row)
                     where identity is not null
                     select new ShownRow(row.Key!, identity, IsKept: false);
        var sent = node.Rows.Select(static row => row.Key).ToHashSet();
        return first.Where(row => row.IsKept || sent.Contains(row.Key)).Concat(others);
    }

    private static string? IdentityOf(CollectionShape shape, FormNode row) =>
        shape is MapShape ? row.Key : ModelKey.TextOf(shape.Item, row.Value);
}
