using UrlFramework.Binding;
using Element = (object? Key, object? Value);

namespace UrlFramework.Forms;

/// <summary>The rows that a target has. Finds the one that each row of a form stands for, and keeps those that the page left out.</summary>
internal sealed class StoredRows
{
    private readonly List<Element> _rows;
    private readonly ILookup<object?, int> _byKey;

    /// <summary>The position of each row that the page showed, by the index or key in the names of its fields.</summary>
    private readonly Dictionary<string, int> _byName = [];
    private readonly SortedDictionary<int, string> _kept = [];
    private readonly HashSet<int> _taken = [];

    public StoredRows(CollectionShape shape, List<Element> rows, List<ShownRow> shown)
    {
        _rows = rows;
        var positions = Enumerable.Range(0, rows.Count);
        _byKey = positions.ToLookup(i => rows[i].Key ?? ModelKey.Of(shape.Item, rows[i].Value));
        var byIdentity = positions
            .GroupBy(i => shape.KeyText(rows[i].Key) ?? ModelKey.TextOf(shape.Item, rows[i].Value) ?? ShownRow.Position(i))
            .ToDictionary(static same => same.Key, static same => new Queue<int>(same));
        foreach (var row in shown)
        {
            if (byIdentity.GetValueOrDefault(row.Identity)?.TryDequeue(out var position) == true)
            {
                var isFirstOfName = _byName.TryAdd(row.Key, position);
                if (row.IsKept)
                {
                    _kept[position] = isFirstOfName ? row.Key : "";
                }
            }
        }
    }

    /// <summary>The position of the stored row that an element stands for; null if it is new. Each is given out once.</summary>
    public int? Take(FormNode row, Element element)
    {
        var position = ByKey(row, element) ?? ByName(row, element);
        return position is { } found && _taken.Add(found) ? found : null;
    }

    /// <summary>The rows that stay although they were not sent, in their order, each with the key that the page gave it.</summary>
    public Queue<(int Position, string Key)> Kept() =>
        new(_kept.Where(row => !_taken.Contains(row.Key)).Select(static row => (row.Key, row.Value)));

    private int? ByKey(FormNode row, Element element) => (element.Key ?? ModelKey.Given(row, element.Value)) is { } key
        ? _byKey[key].Where(position => !_taken.Contains(position)).Cast<int?>().FirstOrDefault()
        : null;

    // A page need not show a row's key, and a row need not have one.
    private int? ByName(FormNode row, Element element)
    {
        if (element.Key is not null || !_byName.TryGetValue(row.Key!, out var position))
        {
            return null;
        }

        var isAnother = element.Value is { } value && _rows[position].Value is { } stored && ModelKey.Differs(row, value, stored);
        return isAnother ? null : position;
    }
}
