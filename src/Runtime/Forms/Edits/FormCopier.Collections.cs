using UrlFramework.Binding;
using UrlFramework.Infrastructure;
using Element = (object? Key, object? Value);

namespace UrlFramework.Forms;

// Lists and dictionaries keep their own objects, and so do the rows in them.
internal sealed partial class FormCopier
{
    private static bool IsSameRow(Element a, Element b) => Equals(a.Key, b.Key) && ReferenceEquals(a.Value, b.Value);

    /// <summary>Whether its items are sent under its own name, and so have no places of their own.</summary>
    private static bool IsRepeated(FormNode node) => node.Shape is ListShape { Item: Codec } && node.Sent switch
    {
        SentFields fields => !fields.Field.HasChildren && node.Shown?.Rows is not [_, ..],
        null => node.Shown is { Rows: null or [] },
        _ => false,
    };

    private object? MergeCollection(FormNode node, CollectionShape shape, object? value, object? current)
    {
        var isEmptied = IsOnlyShown(node) || (node.Sent is SentFields && shape is ListShape && value is null);
        if (value is null && !isEmptied)
        {
            return null;
        }

        var incoming = isEmptied ? [] : shape.ElementsOf(value!).ToList();
        if (current is null && shape.Item is not Codec)
        {
            return incoming.Count == 0 && node.Sent is not SentJson && form.IsPosted ? null : NewModels.ClearKeys(node, value!);
        }

        var stored = current is null ? [] : shape.ElementsOf(current).ToList();
        var rows = IsRepeated(node) ? MergeItems(node, (Codec)shape.Item, incoming, stored) : MergeRows(node, shape, incoming, stored);
        if (rows.Count == stored.Count && rows.Zip(stored, IsSameRow).All(static isSame => isSame))
        {
            return isEmptied || node.Sent is SentFields ? current : current ?? value;
        }

        // Validation saw null for a nullable member that was not sent, and may forbid an empty one.
        if (rows.Count == 0 && value is null && node.Traits.IsNullable && node.Member!.Checks.Length > 0)
        {
            return null;
        }

        _refills++;
        return current is not null && shape.TryRefill(current, rows) ? current : shape.Make(rows);
    }

    private static List<Element> MergeItems(FormNode node, Codec codec, List<Element> incoming, List<Element> stored)
    {
        var (sent, own) = (incoming.ConvertAll(static item => item.Value), stored.ConvertAll(static item => item.Value));
        return SimpleChanges.OfItems(node, codec, sent, own).ConvertAll(static item => new Element(null, item));
    }

    /// <summary>The rows that were sent, in that order. Each row that the page left out keeps its place among them.</summary>
    private List<Element> MergeRows(FormNode node, CollectionShape shape, List<Element> incoming, List<Element> stored)
    {
        var twins = new StoredRows(shape, stored, node.Shown?.Rows);
        var sent = incoming.Zip(NewModels.RowsOf(node, incoming), (element, row) => (element, row, twin: twins.Take(row, element))).ToList();
        var (kept, lastStored) = (twins.Kept(), sent.FindLastIndex(static row => row.twin is not null));
        List<Element> rows = [];
        for (var i = 0; i < sent.Count; i++)
        {
            var (element, row, twin) = sent[i];
            AddKeptBefore(i > lastStored ? stored.Count : twin ?? 0);
            if (twin is { } position)
            {
                rows.Add((element.Key, Merge(row, element.Value, stored[position].Value)));
            }
            else if (!IsBlankEntry(row, element))
            {
                rows.Add((element.Key, MergeNew(row, element, stored.ElementAtOrDefault(rows.Count))));
            }
        }

        AddKeptBefore(stored.Count);
        return rows;

        void AddKeptBefore(int end)
        {
            while (kept.TryPeek(out var next) && next.Position < end)
            {
                // A row of nothing but checkboxes is not sent when they are all off.
                var (row, own) = (node.BlankRow(kept.Dequeue().Key), stored[next.Position]);
                var isUnticked = row.Shown is { } shown && (shown.CanBeEmptied || row.Shape is ModelShape);
                if (!isUnticked || row.Shape is not Codec)
                {
                    rows.Add((own.Key, isUnticked ? Merge(row, null, own.Value) : own.Value));
                }
            }
        }
    }

    /// <summary>A page may have an input for a key that its dictionary lacks.</summary>
    private bool IsBlankEntry(FormNode row, Element element) =>
        form.Record is not null && element.Key is not null && row is { Shape: Codec, Sent: SentFields { Field.IsBlank: true } };

    /// <summary>A simple item with no known twin is held against the one in its place, so that an equal list is left alone.</summary>
    private object? MergeNew(FormNode row, Element element, Element inItsPlace)
    {
        if (row.Shape is Codec)
        {
            return Merge(row, element.Value, element.Key is null ? inItsPlace.Value : null) ?? element.Value;
        }

        return element.Value is { } value ? _merged.GetValueOrDefault(value) ?? NewModels.ClearKeys(row, value) : null;
    }
}
