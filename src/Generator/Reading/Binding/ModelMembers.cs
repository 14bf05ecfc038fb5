using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using UrlFramework.Generators.Model;

namespace UrlFramework.Generators.Reading;

/// <summary>What the declaration of a model's property or field says about binding it.</summary>
internal static class ModelMembers
{
    /// <summary>Its attributes, with those of what it overrides, of a record's parameter that declares it, and of its twin in a metadata class.</summary>
    public static List<AttributeData> AttributesOf(ITypeSymbol model, ISymbol member, IParameterSymbol? parameter)
    {
        var positional = model.Lineage().Where(static owner => owner.IsRecord).SelectMany(static owner => owner.InstanceConstructors).SelectMany(static constructor => constructor.Parameters);
        var described = model.Lineage().SelectMany(static owner => owner.GetAttributes()).SelectMany(MetadataClasses).SelectMany(Symbols.Lineage).SelectMany(owner => owner.GetMembers(member.Name));
        ISymbol?[] declarations = [parameter, .. Lineage(member), .. positional.Where(other => other.Name == member.Name), .. described];
        return [.. declarations.OfType<ISymbol>().Distinct(SymbolEqualityComparer.Default).SelectMany(static declaration => declaration.GetAttributes())];
    }

    public static MemberAccess AccessOf(ISymbol member, ITypeSymbol type) => member switch
    {
        IPropertySymbol { IsRequired: true } or IFieldSymbol { IsRequired: true } => MemberAccess.Required,
        IFieldSymbol { IsReadOnly: false } => MemberAccess.Set,
        _ when SetterOf(member) is { DeclaredAccessibility: Accessibility.Public } setter => setter.IsInitOnly ? MemberAccess.Init : MemberAccess.Set,
        _ when IsGetOnly(member) && Collections.CanFill(type) => MemberAccess.Fill,
        _ => MemberAccess.None,
    };

    /// <summary>The name that a tuple gives one of <c>Item1</c>, <c>Item2</c> and so on.</summary>
    public static string? TupleName(ITypeSymbol model, ISymbol member) => model is INamedTypeSymbol { IsTupleType: true } tuple
        ? tuple.TupleElements.FirstOrDefault(element => element.IsExplicitlyNamedTupleElement && element.CorrespondingTupleField?.Name == member.Name)?.Name
        : null;

    public static bool CanRead(ISymbol member) => member is IFieldSymbol
        || Lineage(member).OfType<IPropertySymbol>().Select(static property => property.GetMethod).FirstOrDefault(static getter => getter is not null) is { DeclaredAccessibility: Accessibility.Public };

    /// <summary>Whether it holds its value, rather than working it out.</summary>
    public static bool IsStored(ISymbol member) => SetterOf(member) is not null || IsGetOnly(member);

    /// <summary>Whether it has no setter, and holds a model that looks as if a form would fill it in.</summary>
    public static bool HoldsUnreachableModel(ISymbol member, ITypeSymbol type) => IsGetOnly(member) && type.TypeKind == TypeKind.Class && Collections.ItemOf(type) is null
        && type.PublicProperties().Any(static property => SetterOf(property) is { DeclaredAccessibility: Accessibility.Public, IsInitOnly: false });

    // "= null!" only quiets the compiler.
    public static bool HasInitializer(ISymbol member) => member.DeclaringSyntaxReferences.Any(static reference =>
        ((reference.GetSyntax() as PropertyDeclarationSyntax)?.Initializer ?? (reference.GetSyntax() as VariableDeclaratorSyntax)?.Initializer)?.Value is { } value
        && !(value is PostfixUnaryExpressionSyntax { Operand: var operand } && operand.Kind() is SyntaxKind.NullLiteralExpression or SyntaxKind.DefaultLiteralExpression));

    // A property from another assembly has no syntax, but the compiler marks the getters that it writes.
    private static bool IsGetOnly(ISymbol member) => member is IFieldSymbol { IsReadOnly: true }
        || (member is IPropertySymbol { GetMethod: { } getter } && SetterOf(member) is null
            && (getter.GetAttributes().Has("System.Runtime.CompilerServices", "CompilerGenerated")
                || member.ContainingType.GetMembers().Any(other => other is IFieldSymbol field && SymbolEqualityComparer.Default.Equals(field.AssociatedSymbol, member))));

    private static IMethodSymbol? SetterOf(ISymbol member) =>
        Lineage(member).OfType<IPropertySymbol>().Select(static property => property.SetMethod).FirstOrDefault(static setter => setter is not null);

    private static IEnumerable<ISymbol> Lineage(ISymbol member)
    {
        for (var current = member; current is not null; current = (current as IPropertySymbol)?.OverriddenProperty)
        {
            yield return current;
        }
    }

    private static IEnumerable<ITypeSymbol> MetadataClasses(AttributeData attribute) => attribute.Is(Symbols.Mvc, "ModelMetadataType") || attribute.Is(Symbols.Annotations, "MetadataType")
        ? attribute.Arguments().Select(Attributes.Scalar).OfType<ITypeSymbol>().Concat(attribute.AttributeClass!.TypeArguments)
        : [];
}
