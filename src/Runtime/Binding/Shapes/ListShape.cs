using System.Collections;
using UrlFramework.Infrastructure;
using UrlFramework.Values;

namespace UrlFramework.Binding;

/// <summary>A collection, from a repeated field, indexed fields or a JSON array.</summary>
internal abstract class ListShape(Shape item, bool nullableItems) : CollectionShape(item, nullableItems)
{
    // One empty field is a list of one empty string, or else an empty list.
    internal override bool KeepsBlank => true;

    internal override bool IsValue => Item is Codec or FileShape;

    public override IEnumerable<(object? Key, object? Value)> ElementsOf(object collection)
    {
        // The default of a struct such as ImmutableArray throws when it is read.
        foreach (var element in collection.Equals(Zero) ? Array.Empty<object>() : (IEnumerable)collection)
        {
            yield return (null, element);
        }
    }
}

/// <inheritdoc/>
internal sealed class ListShape<TItem, TList>(Shape item, bool nullableItems, Func<List<TItem>, TList> create)
    : ListShape(item, nullableItems)
{
    internal override Type Type => typeof(TList);

    internal override object? Zero => default(TList);

    public override object NewDraft() => new List<TItem>();

    public override bool TryAdd(object draft, object? key, Variant value)
    {
        ((List<TItem>)draft).Add(value.As<TItem>());
        return true;
    }

    public override object Create(object draft) => create((List<TItem>)draft)!;

    public override bool TryRefill(object collection, List<(object? Key, object? Value)> elements)
    {
        if (collection is not ICollection<TItem> { IsReadOnly: false } target)
        {
            return false;
        }

        target.Clear();
        elements.ForEach(element => target.Add((TItem)element.Value!));
        return true;
    }
}
