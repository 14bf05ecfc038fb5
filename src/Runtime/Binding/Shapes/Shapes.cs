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

    /// <summary>A class, record or struct, as libraries of the first release describe it.</summary>
    /// <param name="members">Its members. They are made when first needed, because a type may hold itself.</param>
    /// <param name="create">Makes a value from its members' values. Null if only the serializer can.</param>
    /// <param name="validators">The attributes on the type itself.</param>
    /// <param name="usesSerializer">Whether JSON goes to the serializer, because the type customizes it.</param>
    /// <param name="derived">The shapes of the types that its <c>[JsonDerivedType]</c> attributes name.</param>
    public static Shape Model<T>(
        Func<Member[]> members,
        Func<BoundValues, T>? create,
        ValidationAttribute[] validators,
        bool usesSerializer,
        Func<Shape[]>? derived = null)
    {
        var rules = usesSerializer ? ModelRules.UsesSerializer : ModelRules.None;
        rules |= create is null ? ModelRules.OnlyJson : ModelRules.None;
        return new DelegatedCode<T>(members, create, validators, derived).ToShape(rules);
    }

    /// <summary>A type that only the serializer reads and whose inside is unknown, such as <c>JsonElement</c>.</summary>
    public static Shape Opaque<T>() => Model<T>(static () => [], null, [], usesSerializer: true);

    /// <summary>A collection.</summary>
    public static Shape List<TItem, TList>(Shape item, bool nullableItems, Func<List<TItem>, TList> create) =>
        new ListShape<TItem, TList>(item, nullableItems, create);

    /// <summary>A dictionary whose keys are simple.</summary>
    public static Shape Map<TKey, TValue, TMap>(Codec key, Shape value, bool nullableValues, Func<Dictionary<TKey, TValue>, TMap> create)
        where TKey : notnull => new MapShape<TKey, TValue, TMap>(key, value, nullableValues, create);

    /// <summary>Every uploaded file of a field, as the platform's own collection.</summary>
    public static Shape Files() => List<IFormFile, IFormFileCollection>(File, false, static files =>
    {
        FormFileCollection collection = [.. files];
        return collection;
    });

    /// <summary>What an action takes as a <see cref="Form{T}"/>, with the name of that parameter.</summary>
    /// <param name="shape">The shape of <c>T</c>.</param>
    /// <param name="prefix">The name that its fields may start with.</param>
    /// <param name="needsPrefix">Whether they must.</param>
    /// <param name="isNarrowed">Whether the parameter's <c>[Bind]</c> keeps members out of the shape.</param>
    public static Shape Form(Shape shape, string prefix, bool needsPrefix = false, bool isNarrowed = false) =>
        new FormParameter(shape, prefix, needsPrefix, isNarrowed);

    private sealed class DelegatedCode<T>(
        Func<Member[]> members, Func<BoundValues, T>? create, ValidationAttribute[] validators, Func<Shape[]>? derived) : ModelCode<T>
    {
        protected override Member[] Members() => members();

        protected override ValidationAttribute[] Validators() => validators;

        protected override Shape[] Derived() => derived?.Invoke() ?? [];

        protected override T Create(BoundValues values) => create!(values);

        // Its members come with their getters.
        private protected override void AddGetter(Member member)
        {
        }
    }
}
