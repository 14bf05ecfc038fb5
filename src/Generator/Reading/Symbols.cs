using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace UrlFramework.Generators.Reading;

/// <summary>Questions about symbols, asked by name so that nothing has to be looked up first.</summary>
internal static class Symbols
{
    public const string Ours = "UrlFramework";
    public const string Mvc = "Microsoft.AspNetCore.Mvc";
    public const string Binding = "Microsoft.AspNetCore.Mvc.ModelBinding";
    public const string Http = "Microsoft.AspNetCore.Http";
    public const string Json = "System.Text.Json.Serialization";
    public const string Annotations = "System.ComponentModel.DataAnnotations";
    public const string Services = "Microsoft.Extensions.DependencyInjection";
    public const string Generic = "System.Collections.Generic";

    public static bool Is(this ITypeSymbol? type, string space, string name) => type is not null && type.Name == name && type.IsIn(space);

    public static bool IsIn(this ISymbol type, string space)
    {
        var end = space.Length;
        var outer = type.ContainingSymbol as INamespaceSymbol;
        for (; outer is { IsGlobalNamespace: false }; outer = outer.ContainingNamespace)
        {
            var start = end - outer.Name.Length;
            if (start < 0 || string.CompareOrdinal(space, start, outer.Name, 0, outer.Name.Length) != 0
                || (start > 0 && space[start - 1] != '.'))
            {
                return false;
            }

            end = start - 1;
        }

        return end < 0;
    }

    /// <summary>Whether a type is in a namespace or in one below it.</summary>
    public static bool IsBelow(this ISymbol type, string space)
    {
        for (ISymbol? inner = type; inner is { ContainingNamespace: not null }; inner = inner.ContainingSymbol)
        {
            if (inner.IsIn(space))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The type, then its base classes.</summary>
    public static IEnumerable<INamedTypeSymbol> Lineage(this ITypeSymbol? type)
    {
        for (var current = type as INamedTypeSymbol; current is not null; current = current.BaseType)
        {
            yield return current;
        }
    }

    /// <summary>The method, then those that it overrides.</summary>
    public static IEnumerable<IMethodSymbol> Lineage(this IMethodSymbol method)
    {
        for (var current = method; current is not null; current = current.OverriddenMethod)
        {
            yield return current;
        }
    }

    /// <summary>Whether it is the named class, or derives from it.</summary>
    public static bool Inherits(this ITypeSymbol? type, string space, string name) =>
        type is INamedTypeSymbol && (type.Is(space, name) || type.BaseType.Inherits(space, name));

    /// <summary>Whether it is the named interface, or implements it.</summary>
    public static bool Implements(this ITypeSymbol? type, string space, string name)
    {
        foreach (var contract in type?.AllInterfaces ?? [])
        {
            if (contract.Is(space, name))
            {
                return true;
            }
        }

        return type.Is(space, name);
    }

    /// <summary>The type without <c>Nullable</c> around it.</summary>
    public static ITypeSymbol Underlying(this ITypeSymbol type) =>
        type is INamedTypeSymbol { OriginalDefinition.SpecialType: SpecialType.System_Nullable_T } nullable
            ? nullable.TypeArguments[0]
            : type;

    /// <summary>Whether it is declared to allow null.</summary>
    public static bool IsNullable(this ITypeSymbol type) =>
        type.IsValueType
            ? type.OriginalDefinition.SpecialType == SpecialType.System_Nullable_T
            : type.NullableAnnotation == NullableAnnotation.Annotated;

    /// <summary>Whether it allows null, or is from code that does not say.</summary>
    public static bool MayBeNull(this ITypeSymbol type) =>
        type.IsNullable() || (!type.IsValueType && type.NullableAnnotation == NullableAnnotation.None);

    /// <summary>The named types that spelling this one mentions.</summary>
    public static IEnumerable<INamedTypeSymbol> Mentioned(this ITypeSymbol? type) => type switch
    {
        IArrayTypeSymbol array => array.ElementType.Mentioned(),
        INamedTypeSymbol { IsGenericType: false, ContainingType: null } named => [named],
        INamedTypeSymbol named => named.TypeArguments.SelectMany(Mentioned).Concat(named.ContainingType.Mentioned()).Append(named),
        _ => [],
    };

    /// <summary>Whether it is a type parameter or mentions one, so that what it stands for is not known here.</summary>
    public static bool IsOpen(this ITypeSymbol? type) => type switch
    {
        IArrayTypeSymbol array => array.ElementType.IsOpen(),
        INamedTypeSymbol named => named.TypeArguments.Any(IsOpen) || named.ContainingType.IsOpen(),
        _ => type is ITypeParameterSymbol,
    };

    /// <summary>Whether it is a pointer or an array of them, which only unsafe code can use.</summary>
    public static bool IsUnsafe(this ITypeSymbol type) =>
        type is IArrayTypeSymbol array ? array.ElementType.IsUnsafe() : type.TypeKind is TypeKind.Pointer or TypeKind.FunctionPointer;

    public static bool IsUnresolved(this ITypeSymbol? type) =>
        type.Mentioned().Any(static mentioned => mentioned.TypeKind == TypeKind.Error);

    public static bool IsPartialClass(this INamedTypeSymbol type) => type.DeclaringSyntaxReferences
        .All(static part => part.GetSyntax() is ClassDeclarationSyntax declaration && declaration.Modifiers.Any(SyntaxKind.PartialKeyword));

    public static IEnumerable<INamedTypeSymbol> AllTypes(this INamespaceOrTypeSymbol container)
    {
        IEnumerable<INamespaceOrTypeSymbol> members = container is INamespaceSymbol space ? space.GetMembers() : container.GetTypeMembers();
        return members.SelectMany(static member => member is INamedTypeSymbol type ? AllTypes(type).Prepend(type) : AllTypes(member));
    }

    /// <summary>Public instance properties, inherited ones too, each name once.</summary>
    public static IEnumerable<IPropertySymbol> PublicProperties(this ITypeSymbol type)
    {
        HashSet<string> seen = [];
        return (type.TypeKind == TypeKind.Interface ? type.AllInterfaces.Concat(type.Lineage()) : type.Lineage())
            .SelectMany(static owner => owner.GetMembers().OfType<IPropertySymbol>())
            .Where(static property => property is { IsStatic: false, IsIndexer: false, DeclaredAccessibility: Accessibility.Public })
            .Where(property => seen.Add(property.Name));
    }

    /// <summary>Where it is declared in this project, if it is.</summary>
    public static Location? Source(this ISymbol symbol, Compilation compilation) =>
        symbol.Locations.FirstOrDefault(location => location.SourceTree is { } tree && compilation.ContainsSyntaxTree(tree));

    public static bool SetsRequiredMembers(this IMethodSymbol constructor) =>
        constructor.GetAttributes().Has("System.Diagnostics.CodeAnalysis", "SetsRequiredMembers");

    public static string Short(this ISymbol symbol) => symbol.ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat);
}
