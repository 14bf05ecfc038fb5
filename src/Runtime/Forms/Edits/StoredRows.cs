using UrlFramework.Binding;
using Element = (object? Key, object? Value);

namespace UrlFramework.Forms;

/// <summary>The rows that a target has. Finds the one that each row of a form stands for, and keeps those that the page left out.</summary>
internal sealed class StoredRows
{
    private readonly CollectionShape _shape;
    private readonly List<Element> _rows;
    private readonly ILookup<object?, int> _byKey;
    private readonly Dictionary<string, int> _byName = [];
    private readonly SortedSet<int> _kept = [];
    private readonly HashSet<int> _taken = [];

    public StoredRows(CollectionShape shape, List<Element> rows, List<ShownRow> shown)
    {
        (_shape, _rows) = (shape, rows);
        var positions = Enumerable.Range(0, rows.Count);
        _byKey = positions.ToLookup(i => KeyOf(rows[i]));
        var byIdentity = positions.Take(shown.Count == 0 ? 0 : rows.Count).GroupBy(i => ModelKey.IdentityOf(shape, rows[i], i))
            .ToDictionary(static same => same.Key, static same => new Queue<int>(same));
        foreach (var row in shown)
        {
            if (byIdentity.GetValueOrDefault(row.Identity)?.TryDequeue(out var position) == true)
            {
                _byName.TryAdd(row.Key, position);
                _kept.UnionWith(row.IsKept ? [position] : []);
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
    public Queue<(int Position, string Key)> Kept()
    {
        var names = _byName.ToLookup(static pair => pair.Value, static pair => pair.Key);
        return new(_kept.Except(_taken).Select(position => (position, names[position].FirstOrDefault() ?? "")));
    }

    private object? KeyOf(Element row) =>
        row.Key ?? (_shape.Item is ModelShape model && row.Value is not null ? ModelKey.Of(model, row.Value) : null);

    private int? ByKey(FormNode row, Element element)
    {
        var key = element.Key;
        if (key is null && _shape.Item is ModelShape model && element.Value is not null)
        {
            key = ModelKey.Given(row, model, element.Value);
        }

        return key is null ? null : _byKey[key].Where(position => !_taken.Contains(position)).Cast<int?>().FirstOrDefault();
    }

    // A page need not show a row's key, and a row need not have one.
    private int? ByName(FormNode row, Element element)
    {
        if (element.Key is not null || !_byName.TryGetValue(row.Key!, out var position))
        {
            return null;
        }

        var isAnother = _shape.Item is ModelShape model && element.Value is { } value && _rows[position].Value is { } stored
            && ModelKey.Differs(row, model, value, stored);
        return isAnother ? null : position;
    }
}
