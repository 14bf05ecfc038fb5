using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Model;

namespace UrlFramework.Generators.Reading;

/// <summary>Recognizes collections and dictionaries, and knows how each is made.</summary>
internal static class Collections
{
    /// <summary>The type of a collection's items; null if it is no collection. A string is none.</summary>
    public static ITypeSymbol? ItemOf(ITypeSymbol type) => type switch
    {
        IArrayTypeSymbol array => array.ElementType,
        { SpecialType: SpecialType.System_String } => null,
        INamedTypeSymbol { TypeArguments: [var item] } when IsSequence(type) || IsSpan(type) => item,
        _ => type.AllInterfaces.FirstOrDefault(IsSequence)?.TypeArguments[0],
    };

    /// <summary>The types of a dictionary's keys and values; null if it is none.</summary>
    public static (ITypeSymbol Key, ITypeSymbol Value)? EntryOf(ITypeSymbol type) =>
        type is not IArrayTypeSymbol
        && ItemOf(type) is INamedTypeSymbol { TypeArguments: [var key, var value] } pair
        && pair.Is(Symbols.Generic, "KeyValuePair")
            ? (key, value)
            : null;

    /// <summary>How a collection is made from its items; null if it cannot be.</summary>
    public static ListKind? ListKindOf(ITypeSymbol type) => type switch
    {
        IArrayTypeSymbol array => array.IsSZArray ? ListKind.Array : null,
        _ when type.Is(Symbols.Http, "IFormFileCollection") => ListKind.FormFiles,
        { Name: "ISet" or "IReadOnlySet" } when type.IsIn(Symbols.Generic) => ListKind.SetInterface,
        { Name: "List" } or { TypeKind: TypeKind.Interface } when type.IsIn(Symbols.Generic) => ListKind.List,
        _ when type.IsRefLikeType || type.GetAttributes().Has("System.Runtime.CompilerServices", "CollectionBuilder") =>
            ListKind.Expression,
        _ when CanAddTo(type) && HasEmptyConstructor(type) => ListKind.Expression,
        _ => null,
    };

    /// <summary>How a dictionary is made from its entries; null if it cannot be.</summary>
    public static MapKind? MapKindOf(ITypeSymbol type) => type.Name switch
    {
        "Dictionary" or "IDictionary" or "IReadOnlyDictionary" when type.IsIn(Symbols.Generic) => MapKind.Dictionary,
        "SortedDictionary" or "SortedList" or "OrderedDictionary" when type.IsIn(Symbols.Generic) => MapKind.Copied,
        "ImmutableDictionary" or "IImmutableDictionary" => MapKind.Immutable,
        _ => null,
    };

    /// <summary>Whether items can be put into an existing one through <c>ICollection&lt;T&gt;</c>.</summary>
    public static bool CanFill(ITypeSymbol type) =>
        CanAddTo(type) || (type.IsIn(Symbols.Generic) && type.IsReferenceType && type.Implements(Symbols.Generic, "IDictionary"));

    private static bool IsSequence(ITypeSymbol type) =>
        type.OriginalDefinition.SpecialType == SpecialType.System_Collections_Generic_IEnumerable_T;

    private static bool IsSpan(ITypeSymbol type) => type.Is("System", "Span") || type.Is("System", "ReadOnlySpan");

    private static bool CanAddTo(ITypeSymbol type)
    {
        var isMutable = type is not IArrayTypeSymbol && type.IsReferenceType && !type.IsIn("System.Collections.Immutable");
        return isMutable && type.Implements(Symbols.Generic, "ICollection") && (type.TypeKind == TypeKind.Interface || HasAdd(type));
    }

    private static bool HasAdd(ITypeSymbol type) => type.Lineage()
        .SelectMany(static owner => owner.GetMembers("Add"))
        .Any(static member => member is IMethodSymbol { DeclaredAccessibility: Accessibility.Public, Parameters.Length: 1 });

    private static bool HasEmptyConstructor(ITypeSymbol type) => type is INamedTypeSymbol { IsAbstract: false } named
        && named.InstanceConstructors.Any(static made => made is { DeclaredAccessibility: Accessibility.Public, Parameters.IsEmpty: true });
}
