using UrlFramework.Generators.Routing;

namespace UrlFramework.Generators.Model;

/// <summary>How the values of a type are made from a request.</summary>
/// <param name="Type">The type, without <c>Nullable</c> or a <c>?</c> around it.</param>
internal abstract record Shape(TypeRef Type);

/// <summary>A type whose values are one piece of text.</summary>
/// <param name="Type">The type.</param>
/// <param name="Kind">Which codec reads it.</param>
/// <param name="Rule">What routes know of it.</param>
internal sealed record SimpleShape(TypeRef Type, SimpleKind Kind, SimpleType Rule) : Shape(Type)
{
    public static readonly SimpleShape Text = new(TypeRef.String, SimpleKind.Text, SimpleType.Text);

    /// <summary>An enum's members, in the order declared.</summary>
    public EquatableArray<Choice> Choices { get; init; }

    /// <summary>For <see cref="SimpleKind.TryParse"/>, the method.</summary>
    public ParseMethod? Parser { get; init; }

    /// <summary>For <see cref="SimpleKind.TryParse"/>, its members, which a client may send in place of the text; else null.</summary>
    public ModelShape? AsModel { get; init; }
}

/// <summary>One <c>IFormFile</c>.</summary>
internal sealed record FileShape(TypeRef Type) : Shape(Type);

/// <summary>A collection.</summary>
/// <param name="Type">The collection's type.</param>
/// <param name="Item">The shape of its items.</param>
/// <param name="ItemType">Their type as declared, which says whether one may be null.</param>
/// <param name="Kind">How it is made from them.</param>
internal sealed record ListShape(TypeRef Type, Shape Item, TypeRef ItemType, ListKind Kind) : Shape(Type);

/// <summary>A dictionary.</summary>
/// <param name="Type">The dictionary's type.</param>
/// <param name="Key">The shape of its keys.</param>
/// <param name="Value">The shape of its values.</param>
/// <param name="ValueType">Their type as declared, which says whether one may be null.</param>
/// <param name="Kind">How it is made from a <c>Dictionary</c>.</param>
internal sealed record MapShape(TypeRef Type, SimpleShape Key, Shape Value, TypeRef ValueType, MapKind Kind) : Shape(Type);

/// <summary>A class, record or struct. It names its description, because models may hold each other.</summary>
/// <param name="Type">The type.</param>
/// <param name="Id">The <see cref="BoundModel.Id"/> of its description.</param>
internal sealed record ModelShape(TypeRef Type, string Id) : Shape(Type);

/// <summary>A type that only the serializer reads and whose inside is unknown, such as <c>JsonElement</c>.</summary>
internal sealed record OpaqueShape(TypeRef Type) : Shape(Type);

internal enum ListKind
{
    Array,

    /// <summary>A <c>List</c>, or an interface that one implements.</summary>
    List,

    /// <summary><c>ISet</c> or <c>IReadOnlySet</c>, for which a <c>HashSet</c> stands in.</summary>
    SetInterface,

    /// <summary>Any other type that a collection expression makes.</summary>
    Expression,

    /// <summary><c>IFormFileCollection</c>.</summary>
    FormFiles,
}

internal enum MapKind
{
    /// <summary>A <c>Dictionary</c>, or an interface that one implements.</summary>
    Dictionary,

    /// <summary>A class whose constructor copies a dictionary.</summary>
    Copied,
    Immutable,
}
