using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using UrlFramework.Generators.Model;

namespace UrlFramework.Generators.Reading;

/// <summary>What the declaration of a model's property or field says about binding it.</summary>
internal static class ModelMembers
{
    /// <summary>The public properties and fields, each name once, where the class that first has the name declares it.</summary>
    public static List<ISymbol> InOrder(ITypeSymbol model)
    {
        var owners = model.TypeKind == TypeKind.Interface ? model.Lineage().Concat(model.AllInterfaces) : model.Lineage();
        return
        [
            .. owners.Reverse()
                .SelectMany(static owner => owner.GetMembers())
                .Where(IsPublicData)
                .GroupBy(static member => member.Name)
                .Select(static declarations => declarations.Last()),
        ];
    }

    /// <summary>Its attributes, with those of what it overrides, of a record's parameter, and of its twin in a metadata class.</summary>
    public static List<AttributeData> AttributesOf(ITypeSymbol model, ISymbol member, IParameterSymbol? parameter)
    {
        var positional = model.Lineage()
            .Where(static owner => owner.IsRecord)
            .SelectMany(static owner => owner.InstanceConstructors)
            .SelectMany(static constructor => constructor.Parameters)
            .Where(other => other.Name == member.Name);
        var described = model.Lineage()
            .SelectMany(MetadataClassesOf)
            .SelectMany(Symbols.Lineage)
            .SelectMany(owner => owner.GetMembers(member.Name));
        ISymbol?[] declarations = [parameter, .. Lineage(member), .. positional, .. described];
        return [.. declarations.OfType<ISymbol>().Distinct(SymbolEqualityComparer.Default).SelectMany(static one => one.GetAttributes())];
    }

    public static IEnumerable<ITypeSymbol> MetadataClassesOf(INamedTypeSymbol type) => type.SpecialType != SpecialType.None
        ? []
        : type.GetAttributes().Where(NamesMetadataClass).SelectMany(static attribute =>
            attribute.Arguments().Select(Attributes.Scalar).OfType<ITypeSymbol>().Concat(attribute.AttributeClass!.TypeArguments));

    public static ITypeSymbol TypeOf(ISymbol member) => (member as IPropertySymbol)?.Type ?? ((IFieldSymbol)member).Type;

    public static bool IsRequired(ISymbol member) => member is IPropertySymbol { IsRequired: true } or IFieldSymbol { IsRequired: true };

    public static MemberAccess AccessOf(ISymbol member) => member switch
    {
        _ when IsRequired(member) => MemberAccess.Required,
        IFieldSymbol { IsReadOnly: false } => MemberAccess.Set,
        _ when SetterOf(member) is { DeclaredAccessibility: Accessibility.Public } setter =>
            setter.IsInitOnly ? MemberAccess.Init : MemberAccess.Set,
        _ when IsGetOnly(member) && Collections.CanFill(TypeOf(member)) => MemberAccess.Fill,
        _ => MemberAccess.None,
    };

    /// <summary>The name that a tuple gives one of <c>Item1</c>, <c>Item2</c> and so on.</summary>
    public static string? TupleName(ITypeSymbol model, ISymbol member) => model is INamedTypeSymbol { IsTupleType: true } tuple
        ? tuple.TupleElements.FirstOrDefault(element =>
            element.IsExplicitlyNamedTupleElement && element.CorrespondingTupleField?.Name == member.Name)?.Name
        : null;

    public static bool CanRead(ISymbol member) => member is IFieldSymbol || GetterOf(member)?.DeclaredAccessibility == Accessibility.Public;

    public static bool HasPublicSetter(ISymbol member) =>
        member is IFieldSymbol { IsReadOnly: false }
        || SetterOf(member) is { DeclaredAccessibility: Accessibility.Public, IsInitOnly: false };

    public static IMethodSymbol? SetterOf(ISymbol member) =>
        Lineage(member).Select(static one => (one as IPropertySymbol)?.SetMethod).FirstOrDefault(static setter => setter is not null);

    /// <summary>Whether it holds its value, rather than working it out.</summary>
    public static bool IsStored(ISymbol member) => SetterOf(member) is not null || IsGetOnly(member);

    /// <summary>Whether it has no setter, and holds a model that looks as if a form would fill it in.</summary>
    public static bool HoldsUnreachableModel(ISymbol member, ITypeSymbol type) =>
        IsGetOnly(member) && type.TypeKind == TypeKind.Class && Collections.ItemOf(type) is null
        && type.PublicProperties().Any(HasPublicSetter);

    public static bool HasInitializer(ISymbol member) => member.DeclaringSyntaxReferences
        .Any(static reference => InitializerOf(reference.GetSyntax()) is { } value && !OnlyQuietsCompiler(value));

    private static bool IsPublicData(ISymbol member) => member is { IsStatic: false, DeclaredAccessibility: Accessibility.Public }
        && member is IPropertySymbol { IsIndexer: false } or IFieldSymbol { IsExplicitlyNamedTupleElement: false };

    private static bool NamesMetadataClass(AttributeData attribute) =>
        attribute.CountsAs(Symbols.Mvc, "ModelMetadataType") || attribute.Is(Symbols.Annotations, "MetadataType");

    private static ExpressionSyntax? InitializerOf(SyntaxNode declaration) => declaration switch
    {
        PropertyDeclarationSyntax property => property.Initializer?.Value,
        VariableDeclaratorSyntax field => field.Initializer?.Value,
        _ => null,
    };

    // An initializer such as "= null!" only silences a warning, and gives the member no default.
    private static bool OnlyQuietsCompiler(ExpressionSyntax value) =>
        value is PostfixUnaryExpressionSyntax { Operand: var operand }
        && operand.Kind() is SyntaxKind.NullLiteralExpression or SyntaxKind.DefaultLiteralExpression;

    private static bool IsGetOnly(ISymbol member) => member switch
    {
        IFieldSymbol field => field.IsReadOnly,
        IPropertySymbol { GetMethod: not null } property => SetterOf(property) is null && HasBackingField(property),
        _ => false,
    };

    // A property from another assembly shows no backing field, but the compiler marks the getters that it writes.
    private static bool HasBackingField(IPropertySymbol property) =>
        property.GetMethod!.GetAttributes().Has("System.Runtime.CompilerServices", "CompilerGenerated")
        || property.ContainingType.GetMembers().OfType<IFieldSymbol>()
            .Any(field => SymbolEqualityComparer.Default.Equals(field.AssociatedSymbol, property));

    private static IMethodSymbol? GetterOf(ISymbol member) =>
        Lineage(member).Select(static one => (one as IPropertySymbol)?.GetMethod).FirstOrDefault(static getter => getter is not null);

    private static IEnumerable<ISymbol> Lineage(ISymbol member)
    {
        for (var current = member; current is not null; current = (current as IPropertySymbol)?.OverriddenProperty)
        {
            yield return current;
        }
    }
}
