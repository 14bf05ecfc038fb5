using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Model;

namespace UrlFramework.Generators.Reading;

/// <summary>Works out how a type is bound. A model is only named here; <see cref="ModelGraph"/> reads it when it is reached.</summary>
internal sealed class ShapeReader
{
    // These limits stop a generic model that holds an ever larger form of itself, and a collection that is its own item type.
    private const int MaxTypeSize = 64;
    private const int MaxNesting = 16;

    /// <summary>The types other than models that the serializer reads.</summary>
    private readonly Dictionary<TypeRef, ITypeSymbol> _serialized = [];

    public ShapeReader(TypeReader types)
    {
        Types = types;
        SimpleTypes = new SimpleTypes(types);
        Graph = new ModelGraph(this);
    }

    public TypeReader Types { get; }

    public SimpleTypes SimpleTypes { get; }

    public ModelGraph Graph { get; }

    /// <summary>The types that the serializer reads, which under Native AOT need a context.</summary>
    public IEnumerable<ITypeSymbol> Serialized =>
        Graph.Serialized.Concat(_serialized.Where(pair => Graph.Others.Contains(pair.Key)).Select(static pair => pair.Value));

    public static bool IsFile(ITypeSymbol type) =>
        type.Is(Symbols.Http, "IFormFile") || Collections.ItemOf(type).Is(Symbols.Http, "IFormFile");

    /// <summary>The shape of a parameter.</summary>
    /// <param name="type">Its type.</param>
    /// <param name="included">The members that its <c>[Bind]</c> lets in: those of its model, or of its items' model.</param>
    public Shape Read(ITypeSymbol type, List<string>? included = null) => Read(type, included, 0);

    /// <summary>The shape of a model's member or of a body, where a byte array is Base64 text as in JSON.</summary>
    public Shape ReadMember(ITypeSymbol type, List<string>? included = null) => ReadMember(type, included, 0);

    /// <summary>The shape of a list in the path, which alone may be a span.</summary>
    public Shape ReadPathList(ITypeSymbol type) => List(type, Collections.ItemOf(type)!, null, 0);

    /// <summary>The shape of a form's type; null if it has no fields.</summary>
    public Shape? ReadForm(ITypeSymbol type)
    {
        if (type.IsOpen() || type.IsUnresolved())
        {
            return null;
        }

        var shape = Read(type);
        shape = shape is SimpleShape { AsModel: { } members } ? members : shape;
        var isUsable = shape switch
        {
            ModelShape model => Graph.OwnFlawOf(model) is null,
            ListShape or MapShape => Graph.FlawOf(shape) is null,
            _ => false,
        };
        return isUsable ? shape : null;
    }

    /// <summary>The shape of a type that only the serializer reads.</summary>
    public OpaqueShape Opaque(ITypeSymbol type)
    {
        var shape = new OpaqueShape(Name(type));
        _serialized[shape.Type] = type.Underlying();
        return shape;
    }

    private static FlawedShape Flawed(BindingCause cause, params EquatableArray<string> arguments) => new(new Flaw(cause, arguments));

    private static bool IsFreeForm(ITypeSymbol type) =>
        type.SpecialType == SpecialType.System_Object || type.TypeKind == TypeKind.Dynamic
        || type.IsIn("System.Text.Json") || type.IsIn("System.Text.Json.Nodes");

    private static int SizeOf(ITypeSymbol? type) => type switch
    {
        IArrayTypeSymbol array => 1 + SizeOf(array.ElementType),
        INamedTypeSymbol named => 1 + named.TypeArguments.Sum(SizeOf) + SizeOf(named.ContainingType),
        _ => 0,
    };

    private TypeRef Name(ITypeSymbol type) => Types.Read(type).NotNull();

    private Shape ReadMember(ITypeSymbol type, List<string>? included, int nesting) =>
        type is IArrayTypeSymbol { ElementType.SpecialType: SpecialType.System_Byte, IsSZArray: true }
            ? new SimpleShape(Name(type), SimpleKind.Bytes, new("bytes"))
            : Read(type, included, nesting);

    private Shape Read(ITypeSymbol type, List<string>? included, int nesting)
    {
        type = type.Underlying();
        if (nesting > MaxNesting || SizeOf(type) > MaxTypeSize)
        {
            return Flawed(BindingCause.Endless, type.Name);
        }

        if (!Types.CanName(type) || type.IsRefLikeType)
        {
            return Flawed(BindingCause.UnnameableType, type.Short());
        }

        var shape = type switch
        {
            _ when SimpleTypes.Of(type) is { } simple => Simple(type, simple, included),
            _ when type.Is(Symbols.Http, "IFormFile") => new FileShape(Name(type)),
            _ when IsFreeForm(type) => Opaque(type),
            _ when Collections.EntryOf(type) is var (key, value) => Map(type, key, value, included, nesting),
            _ when Collections.ItemOf(type) is { } item => List(type, item, included, nesting),
            _ => Graph.Name(type, included),
        };
        if (shape is SimpleShape or ListShape && !type.IsBelow("System") && JsonCustoms.AreOn(type))
        {
            _serialized[shape.Type] = type;
        }

        return shape;
    }

    private Shape Simple(ITypeSymbol type, SimpleShape simple, List<string>? included) => simple.Kind switch
    {
        SimpleKind.TryParse when included is not null => Graph.Name(type, included),
        SimpleKind.TryParse => simple with { AsModel = Graph.Name(type, null) },
        _ when included is not null => Flawed(BindingCause.BindNamesNoMember, included[0], type.Short()),
        _ => simple,
    };

    private Shape List(ITypeSymbol type, ITypeSymbol item, List<string>? included, int nesting)
    {
        var items = ReadMember(item, included, nesting + 1);
        if (items is FlawedShape)
        {
            return items;
        }

        return Collections.ListKindOf(type) is { } kind
            ? new ListShape(Name(type), items, Types.Read(item), kind)
            : Flawed(BindingCause.UnknownList, type.Short(), item.Short());
    }

    private Shape Map(ITypeSymbol type, ITypeSymbol key, ITypeSymbol value, List<string>? included, int nesting)
    {
        if (SimpleTypes.Of(key) is not { } keys || Collections.MapKindOf(type) is not { } kind)
        {
            return Flawed(BindingCause.UnknownMap, type.Short());
        }

        var values = ReadMember(value, included, nesting + 1);
        return values is FlawedShape ? values : new MapShape(Name(type), keys, values, Types.Read(value), kind);
    }
}
