using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using UrlFramework.Binding;

namespace UrlFramework.Infrastructure;

/// <summary>Makes the shapes of types that are not simple.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Shapes
{
    /// <summary>An uploaded file.</summary>
    public static Shape File => field ??= new FileShape();

    /// <summary>A class, record or struct.</summary>
    /// <param name="members">Its members. They are made when first needed, because a type may hold itself.</param>
    /// <param name="create">Makes a value from its members' values. Null if only the serializer can.</param>
    /// <param name="validators">The attributes on the type itself.</param>
    /// <param name="usesSerializer">Whether JSON goes to the serializer, because the type customizes it.</param>
    /// <param name="derived">The shapes of the types that its <c>[JsonDerivedType]</c> attributes name.</param>
    public static Shape Model<T>(Func<Member[]> members, Func<BoundValues, T>? create, ValidationAttribute[] validators, bool usesSerializer, Func<Shape[]>? derived = null) =>
        new ModelShape(typeof(T), members, create is null ? null : values => create(values), validators, usesSerializer, derived);

    /// <summary>A collection.</summary>
    public static Shape List<TItem, TList>(Shape item, bool nullableItems, Func<List<TItem>, TList> create) =>
        new ListShape(typeof(TList), item, nullableItems, items => create(items.ConvertAll(static item => (TItem)item!)), default(TList));

    /// <summary>A dictionary whose keys are simple.</summary>
    public static Shape Map<TKey, TValue, TMap>(Codec key, Shape value, bool nullableValues, Func<Dictionary<TKey, TValue>, TMap> create)
        where TKey : notnull => new MapShape<TKey, TValue>(typeof(TMap), key, value, nullableValues, map => create(map));

    /// <summary>Every uploaded file of a field, as the platform's own collection.</summary>
    public static Shape Files() => List<IFormFile, IFormFileCollection>(File, false, static files =>
    {
        FormFileCollection collection = [.. files];
        return collection;
    });
}
