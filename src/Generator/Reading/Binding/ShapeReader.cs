using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Emit;
using UrlFramework.Generators.Model;

namespace UrlFramework.Generators.Reading;

/// <summary>A type's shape, or why it has none.</summary>
/// <param name="Code">The expression that gives it.</param>
/// <param name="Fault">What cannot be bound and what to write instead.</param>
/// <param name="IsJsonOnly">Whether only the serializer can make it.</param>
internal sealed record ShapeResult(string Code, string? Fault = null, bool IsJsonOnly = false)
{
    /// <summary>Whether the fault lies in a member, as it does when a service is taken for a model.</summary>
    public bool MayBeService => Fault?.StartsWith("in '", StringComparison.Ordinal) == true && Fault.Contains("cannot be made from a request");

    public static ShapeResult Failed(string fault) => new("", fault);
}

/// <summary>Works out how the types that one controller takes are bound.</summary>
internal sealed class ShapeReader(ControllerScope scope)
{
    private const string Shapes = CSharp.Runtime + ".Shapes";
    private const int MaxDepth = 48;
    private const int MaxModels = 2000;

    private readonly Dictionary<ITypeSymbol, ShapeResult> _known = new(SymbolEqualityComparer.IncludeNullability);
    private readonly Dictionary<ITypeSymbol, ShapeResult> _opaque = new(SymbolEqualityComparer.Default);
    private readonly Dictionary<ITypeSymbol, List<(string Name, ITypeSymbol Type)>> _needs = new(SymbolEqualityComparer.Default);
    private readonly List<(ITypeSymbol Type, ShapeModel Model)> _models = [];
    private int _depth;
    private int _count;

    public IEnumerable<ShapeModel> Models => _models.Select(static entry => entry.Model);

    /// <summary>The types that the serializer reads, which under Native AOT need a context.</summary>
    public IEnumerable<ITypeSymbol> Serialized => _models.Where(static entry => entry.Model.UsesSerializer || !entry.Model.CanCreate).Select(static entry => entry.Type);

    public static bool IsFile(ITypeSymbol type) => type.Is(Symbols.Http, "IFormFile") || Collections.ItemOf(type).Is(Symbols.Http, "IFormFile");

    public ShapeResult Read(ITypeSymbol type)
    {
        type = type.Underlying();
        if (!scope.Code.CanName(type) || type.IsRefLikeType)
        {
            return ShapeResult.Failed($"generated code cannot use the type '{type.Short()}'; use a public or internal class or struct");
        }

        if (scope.SimpleTypes.Of(type) is { } simple)
        {
            return new(simple.Codec);
        }

        if (IsFile(type) && type.IsIn(Symbols.Http))
        {
            return new(type.Name == "IFormFile" ? $"{Shapes}.File" : $"{Shapes}.Files()");
        }

        if (_depth >= MaxDepth || _count >= MaxModels)
        {
            return ShapeResult.Failed($"the type '{type.Name}' expands without end; bind a smaller type");
        }

        _depth++;
        var shape = IsFreeForm(type) ? Opaque(type) : Collections.ItemOf(type) is { } item ? Collection(type, item) : Model(type.WithNullableAnnotation(NullableAnnotation.NotAnnotated));
        _depth--;
        return shape;
    }

    /// <summary>The shape of a model's member or of a body, where a byte array is Base64 text as in JSON.</summary>
    public ShapeResult ReadMember(ITypeSymbol type) => type is IArrayTypeSymbol { ElementType.SpecialType: SpecialType.System_Byte } ? new($"{CSharp.Runtime}.Codecs.Bytes") : Read(type);

    /// <summary>The shape of a type that only the serializer reads, and whose inside is unknown.</summary>
    public ShapeResult Opaque(ITypeSymbol type)
    {
        type = type.Underlying();
        if (!_opaque.TryGetValue(type, out var shape))
        {
            _opaque[type] = shape = new(NextProperty(type), IsJsonOnly: true);
            _models.Add((type, new ShapeModel(shape.Code, scope.Code.Type(type), [], [], CanCreate: false, UsesSerializer: true, HasWith: false, NeedsProperties: false)));
        }

        return shape;
    }

    private static bool IsFreeForm(ITypeSymbol type) =>
        type.SpecialType == SpecialType.System_Object || type.TypeKind == TypeKind.Dynamic
        || type.IsIn("System.Text.Json") || type.IsIn("System.Text.Json.Nodes") || type.Is("System", "Version");

    private static string Truth(bool value) => value ? "true" : "false";

    private ShapeResult Collection(ITypeSymbol type, ITypeSymbol item)
    {
        var code = scope.Code;
        if (Collections.EntryOf(type) is var (key, value))
        {
            var values = ReadMember(value);
            return scope.SimpleTypes.Of(key) is not { } codec || Collections.MakeMap(type) is not { } map
                ? ShapeResult.Failed($"'{type.Short()}' cannot be made; use a Dictionary whose keys are strings, numbers or enums")
                : values.Fault is not null ? values
                : new($"{Shapes}.Map<{code.Type(key)}, {code.Type(value)}, {code.Type(type)}>({codec.Codec}, {values.Code}, {Truth(value.MayBeNull())}, static map => {map})");
        }

        var items = ReadMember(item);
        return items.Fault is not null ? items
            : Collections.Make(type, code.Type(item), "items") is not { } make ? ShapeResult.Failed($"'{type.Short()}' cannot be made; use an array or a List<{item.Short()}>")
            : new($"{Shapes}.List<{code.Type(item)}, {code.Type(type)}>({items.Code}, {Truth(item.MayBeNull())}, static items => {make})");
    }

    private ShapeResult Model(ITypeSymbol type)
    {
        if (_known.TryGetValue(type, out var known))
        {
            return known;
        }

        // Entered before its members are read, because one of them may lead back here.
        var property = NextProperty(type);
        var (before, earlier) = (_models.Count, _known.Keys.ToList());
        _known[type] = new ShapeResult(property);
        var reader = new ModelReader(scope, type);
        var (model, fault) = reader.Read(property);
        _needs[type] = reader.Needs;
        if (fault is null && reader.Needs.Find(need => Needs(need.Type, type, new(SymbolEqualityComparer.Default))) is { Name: { } name })
        {
            fault = $"every '{type.Short()}' needs another through '{name}', so no request could give one; make that member nullable, or mark it [BindNever]";
        }

        if (model is not null && fault is null)
        {
            _models.Add((type, model));
            return _known[type] = new ShapeResult(property, IsJsonOnly: !model.CanCreate);
        }

        // The shapes read on the way may name this one.
        var kept = _models.Skip(before).Where(entry => _opaque.TryGetValue(entry.Type, out var opaque) && opaque.Code == entry.Model.Property).ToList();
        _models.RemoveRange(before, _models.Count - before);
        _models.AddRange(kept);
        foreach (var stale in _known.Where(static entry => entry.Value.Fault is null).Select(static entry => entry.Key).Except(earlier, SymbolEqualityComparer.IncludeNullability).ToList())
        {
            _known.Remove((ITypeSymbol)stale!);
        }

        return _known[type] = ShapeResult.Failed(fault!);
    }

    private string NextProperty(ITypeSymbol type) => $"{CSharp.Sanitize(type.Name.Length == 0 ? "Array" : type.Name)}Shape{++_count}";

    /// <summary>Whether a type is the target, or cannot be made without one.</summary>
    private bool Needs(ITypeSymbol type, ITypeSymbol target, HashSet<ITypeSymbol> seen) => SymbolEqualityComparer.Default.Equals(type, target)
        || (seen.Add(type) && _needs.TryGetValue(type, out var needs) && needs.Exists(need => Needs(need.Type, target, seen)));
}
