using Microsoft.CodeAnalysis;

namespace UrlFramework.Generators.Reading;

/// <summary>Recognizes collections and dictionaries, and knows how to make each.</summary>
internal static class Collections
{
    /// <summary>The type of a collection's items; null if it is no collection. A string is none.</summary>
    public static ITypeSymbol? ItemOf(ITypeSymbol type) => type switch
    {
        IArrayTypeSymbol array => array.ElementType,
        { SpecialType: SpecialType.System_String } => null,
        INamedTypeSymbol { TypeArguments: [var item] } when type.Is("System", "Span") || type.Is("System", "ReadOnlySpan") => item,
        _ => type.AllInterfaces.Prepend(type as INamedTypeSymbol)
            .FirstOrDefault(static candidate => candidate?.OriginalDefinition.SpecialType == SpecialType.System_Collections_Generic_IEnumerable_T)?.TypeArguments[0],
    };

    public static (ITypeSymbol Key, ITypeSymbol Value)? EntryOf(ITypeSymbol type) =>
        ItemOf(type) is INamedTypeSymbol { TypeArguments: [var key, var value] } pair && pair.Is(Symbols.Generic, "KeyValuePair") && type is not IArrayTypeSymbol ? (key, value) : null;

    /// <summary>An expression that makes the collection from a sequence; null if there is none.</summary>
    public static string? Make(ITypeSymbol type, string item, string sequence) => type switch
    {
        IArrayTypeSymbol array => array.IsSZArray ? $"[.. {sequence}]" : null,
        _ when type.Is(Symbols.Generic, "ISet") || type.Is(Symbols.Generic, "IReadOnlySet") => $"new global::{Symbols.Generic}.HashSet<{item}>({sequence})",
        _ when type.GetAttributes().Has("System.Runtime.CompilerServices", "CollectionBuilder") || type.IsRefLikeType
            || (type.TypeKind == TypeKind.Interface ? type.IsIn(Symbols.Generic) : CanAddTo(type) && HasEmptyConstructor(type)) => $"[.. {sequence}]",
        _ => null,
    };

    /// <summary>An expression that makes the dictionary from a <c>Dictionary</c> named <c>map</c>; null if there is none.</summary>
    public static string? MakeMap(ITypeSymbol type) => type.Name switch
    {
        "Dictionary" or "IDictionary" or "IReadOnlyDictionary" when type.IsIn(Symbols.Generic) => "map",
        "SortedDictionary" or "SortedList" or "OrderedDictionary" when type.IsIn(Symbols.Generic) => "new(map)",
        "ImmutableDictionary" or "IImmutableDictionary" => "global::System.Collections.Immutable.ImmutableDictionary.CreateRange(map)",
        _ => null,
    };

    /// <summary>Whether items can be put into an existing one through <c>ICollection&lt;T&gt;</c>.</summary>
    public static bool CanFill(ITypeSymbol type) => CanAddTo(type) || (type.IsIn(Symbols.Generic) && type.IsReferenceType && type.Implements(Symbols.Generic, "IDictionary"));

    private static bool CanAddTo(ITypeSymbol type) => type is not IArrayTypeSymbol && type.IsReferenceType && !type.IsIn("System.Collections.Immutable")
        && type.Implements(Symbols.Generic, "ICollection")
        && (type.TypeKind == TypeKind.Interface || type.Lineage().Any(static owner =>
            owner.GetMembers("Add").Any(static member => member is IMethodSymbol { DeclaredAccessibility: Accessibility.Public, Parameters.Length: 1 })));

    private static bool HasEmptyConstructor(ITypeSymbol type) => type is INamedTypeSymbol { IsAbstract: false } named
        && named.InstanceConstructors.Any(static constructor => constructor is { DeclaredAccessibility: Accessibility.Public, Parameters.IsEmpty: true });
}
