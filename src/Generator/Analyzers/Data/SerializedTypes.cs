using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Reading;

namespace UrlFramework.Generators.Analyzers;

/// <summary>Follows the serializer through a type's properties, items and derived types.</summary>
internal static class SerializedTypes
{
    // A generic type can hold ever larger forms of itself.
    private const int MaxDepth = 24;
    private const int MaxTypes = 20_000;

    // Values of JsonIgnoreCondition.
    private const int Always = 1;
    private const int WhenWriting = 4;

    /// <summary>The types, and all that serializing them may serialize.</summary>
    public static HashSet<ITypeSymbol> From(IEnumerable<ITypeSymbol> roots, CancellationToken cancellation)
    {
        HashSet<ITypeSymbol> found = new(SymbolEqualityComparer.Default);
        foreach (var root in roots)
        {
            Add(root, found, depth: 0, cancellation);
        }

        return found;
    }

    /// <summary>The properties that the serializer writes.</summary>
    public static IEnumerable<IPropertySymbol> Properties(ITypeSymbol type) => IsPlatform(type) || Collections.ItemOf(type) is not null
        ? []
        : type.PublicProperties().Where(static property => property.GetMethod is not null && !IsIgnored(property));

    private static void Add(ITypeSymbol declared, HashSet<ITypeSymbol> found, int depth, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        var type = declared.Underlying();
        if (declared.IsValueType && declared.IsNullable())
        {
            found.Add(declared);
        }

        if (depth >= MaxDepth || found.Count >= MaxTypes || !found.Add(type))
        {
            return;
        }

        var derived = type.GetAttributes().TypesIn(Symbols.Json, "JsonDerivedType");
        foreach (var next in Held(type).Concat(derived))
        {
            Add(next, found, depth + 1, cancellation);
        }
    }

    private static IEnumerable<ITypeSymbol> Held(ITypeSymbol type)
    {
        if (Collections.ItemOf(type) is { } item)
        {
            return [item];
        }

        return IsPlatform(type) && type is INamedTypeSymbol named
            ? named.TypeArguments
            : Properties(type).Select(static property => property.Type);
    }

    private static bool IsIgnored(IPropertySymbol property) =>
        property.GetAttributes().Find(Symbols.Json, "JsonIgnore") is { } ignore
            && ignore.Named("Condition") is null or Always or WhenWriting;

    private static bool IsPlatform(ITypeSymbol type) => type.IsBelow("System");
}
