using UrlFramework.Infrastructure;
using UrlFramework.Values;

namespace UrlFramework.Binding;

/// <summary>A list or a dictionary. Its elements are gathered in a draft, from which generated code makes the declared type.</summary>
internal abstract class CollectionShape(Shape item, bool nullableItems) : Shape
{
    public Shape Item { get; } = item;

    public bool HasNullableItems { get; } = nullableItems;

    internal override Shape Element => Item;

    /// <summary>An empty <c>List</c> or <c>Dictionary</c> of the elements' own types.</summary>
    public abstract object NewDraft();

    /// <summary>Adds an element to a draft; false if that has the key already.</summary>
    public abstract bool TryAdd(object draft, object? key, Variant value);

    public abstract object Create(object draft);

    /// <summary>The elements of a value, each with its key if it is a dictionary.</summary>
    public abstract IEnumerable<(object? Key, object? Value)> ElementsOf(object collection);

    /// <summary>Gives a collection these elements in place of its own; false if it cannot be changed.</summary>
    public abstract bool TryRefill(object collection, List<(object? Key, object? Value)> elements);

    /// <summary>The text of a key in a path; null for a list, and for a key that has none.</summary>
    public virtual string? KeyText(object? key) => null;

    public object Empty() => Create(NewDraft());

    /// <summary>Makes a collection of these elements.</summary>
    public object Make(IEnumerable<(object? Key, object? Value)> elements)
    {
        var draft = NewDraft();
        TryRefill(draft, [.. elements]);
        return Create(draft);
    }
}
