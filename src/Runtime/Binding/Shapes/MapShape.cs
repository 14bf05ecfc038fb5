using UrlFramework.Infrastructure;
using UrlFramework.Values;

namespace UrlFramework.Binding;

/// <summary>A dictionary, from fields such as <c>prices[tea]</c> or a JSON object. Keys keep their spelling.</summary>
internal abstract class MapShape(Codec keys, Shape item, bool nullableItems) : CollectionShape(item, nullableItems)
{
    public Codec Keys { get; } = keys;

    internal override bool IsValue => false;

    public override string? KeyText(object? key) => Keys.FormatAny(key!);
}

/// <inheritdoc/>
internal sealed class MapShape<TKey, TValue, TMap>(Codec keys, Shape item, bool nullableItems, Func<Dictionary<TKey, TValue>, TMap> create)
    : MapShape(keys, item, nullableItems)
    where TKey : notnull
{
    internal override Type Type => typeof(TMap);

    public override object NewDraft() => new Dictionary<TKey, TValue>();

    public override bool TryAdd(object draft, object? key, Variant value) =>
        ((Dictionary<TKey, TValue>)draft).TryAdd((TKey)key!, value.As<TValue>());

    public override object Create(object draft) => create((Dictionary<TKey, TValue>)draft)!;

    public override IEnumerable<(object? Key, object? Value)> ElementsOf(object collection)
    {
        foreach (var (key, value) in (IEnumerable<KeyValuePair<TKey, TValue>>)collection)
        {
            yield return (key, value);
        }
    }

    public override bool TryRefill(object collection, List<(object? Key, object? Value)> elements)
    {
        if (collection is not IDictionary<TKey, TValue> { IsReadOnly: false } target)
        {
            return false;
        }

        target.Clear();
        elements.ForEach(element => target[(TKey)element.Key!] = (TValue)element.Value!);
        return true;
    }
}
