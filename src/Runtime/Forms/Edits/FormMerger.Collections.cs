using UrlFramework.Binding;
using UrlFramework.Infrastructure;
using Element = (object? Key, object? Value);

namespace UrlFramework.Forms;

// Lists and dictionaries keep their own objects, and so do the rows in them.
internal sealed partial class FormMerger
{
    private static bool IsSameRow(Element a, Element b) => Equals(a.Key, b.Key) && ReferenceEquals(a.Value, b.Value);

    /// <summary>Whether its items are sent under its own name, and so have no places of their own.</summary>
    private static bool IsRepeated(FormNode node) => node.Shape is ListShape { Item: Codec } && node.Sent switch
    {
        SentAsFields fields => !fields.Field.HasChildren && node.Recorded?.Rows is not [_, ..],
        null => node.Recorded is { Rows: null or [] },
        _ => false,
    };

    private object? MergeCollection(FormNode node, CollectionShape shape, object? value, object? current)
    {
        var isEmptied = IsOnlyShown(node) || (node.Sent is SentAsFields && shape is ListShape && value is null);
        if (value is null && !isEmptied)
        {
            return null;
        }

        if (current is null && !isEmptied && node.Sent is not SentAsFields)
        {
            return NewModels.ClearKeys(node, value!);
        }

        var incoming = isEmptied ? [] : shape.ElementsOf(value!).ToList();
        var stored = current is null ? [] : shape.ElementsOf(current).ToList();
        var rows = IsRepeated(node) ? MergeItems(node, (Codec)shape.Item, incoming, stored) : MergeRows(node, shape, incoming, stored);
        if (rows.Count == stored.Count && rows.Zip(stored, IsSameRow).All(static isSame => isSame))
        {
            return current;
        }

        // Validation saw this member as null. Its attributes may forbid an empty collection, so null is what it gets.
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
        return new SimpleEdit(node, codec).MergeItems(sent, own).ConvertAll(static item => new Element(null, item));
    }

    /// <summary>Whether a row that the page offered to be filled in has been left as it was.</summary>
    private static bool IsLeftBlank(FormNode row) => row switch
    {
        { Sent: SentAsFields fields, Shape: ModelShape model } => OptionalModels.IsUntouched(model, fields.Field, row.Recorded),
        { Sent: SentAsFields, Shape: Codec codec } => new SimpleEdit(row, codec).IsUnchanged(null),
        _ => false,
    };

    /// <summary>The rows that were sent, in that order. Each row that the page left out keeps its place among them.</summary>
    private List<Element> MergeRows(FormNode node, CollectionShape shape, List<Element> incoming, List<Element> stored)
    {
        var shown = node.Recorded?.Rows ?? [];
        var blanks = shown.Where(static row => row.IsBlank).Select(static row => row.Key).ToHashSet();
        var twins = new StoredRows(shape, stored, shown);
        var sent = incoming.Zip(NewModels.RowsOf(node, incoming))
            .Where(pair => !blanks.Contains(pair.Second.Key!) || !IsLeftBlank(pair.Second))
            .Select(pair => (Element: pair.First, Row: pair.Second, Twin: twins.Take(pair.Second, pair.First)))
            .ToList();
        if (sent.Count == 0 && blanks.Count > 0 && shown.TrueForAll(static row => row.IsBlank))
        {
            return stored;
        }

        var (kept, lastStored) = (twins.Kept(), sent.FindLastIndex(static row => row.Twin is not null));
        List<Element> rows = [];
        foreach (var (i, (element, row, twin)) in sent.Index())
        {
            AddKeptBefore(i > lastStored ? stored.Count : twin ?? 0);
            var merged = twin is { } position
                ? Merge(row, element.Value, stored[position].Value)
                : MergeNew(row, element, stored.ElementAtOrDefault(rows.Count));
            rows.Add((element.Key, merged));
        }

        AddKeptBefore(stored.Count);
        return rows;

        void AddKeptBefore(int end)
        {
            while (kept.TryPeek(out var next) && next.Position < end)
            {
                AddKept(rows, node.BlankRow(kept.Dequeue().Key), stored[next.Position]);
            }
        }
    }

    /// <summary>
    /// Adds a stored row that was not sent. If the page had checkboxes in it, they are all off. A row that is itself one is removed.
    /// </summary>
    private void AddKept(List<Element> rows, FormNode row, Element stored)
    {
        var isUnticked = row.Recorded is { } shown && (shown.CanBeEmptied || row.Shape is ModelShape);
        if (!isUnticked)
        {
            rows.Add(stored);
        }
        else if (row.Shape is not Codec)
        {
            rows.Add((stored.Key, Merge(row, null, stored.Value)));
        }
    }

    /// <summary>A row that matches no stored one. A simple item is compared with the one in its place, so an equal list stays.</summary>
    private object? MergeNew(FormNode row, Element element, Element inItsPlace)
    {
        if (row.Shape is Codec)
        {
            return Merge(row, element.Value, element.Key is null ? inItsPlace.Value : null) ?? element.Value;
        }

        return element.Value is { } value ? _merged.GetValueOrDefault(value) ?? NewModels.ClearKeys(row, value) : null;
    }
}
