using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Routing;

namespace UrlFramework.Generators.Reading;

/// <summary>Reads attributes. Half-typed code gives ones with no class or with missing arguments, so nothing here throws.</summary>
internal static class Attributes
{
    public static bool Is(this AttributeData attribute, string space, string name) =>
        attribute.AttributeClass is { Name: var full } type && full.Length == name.Length + "Attribute".Length
        && full.StartsWith(name, StringComparison.Ordinal) && type.IsIn(space);

    /// <summary>Its name as it is usually written, without <c>Attribute</c>.</summary>
    public static string ShortName(this AttributeData attribute) => Naming.WithoutSuffix(attribute.AttributeClass?.Name ?? "", "Attribute");

    public static AttributeData? Find(this IEnumerable<AttributeData> attributes, string space, string name)
    {
        foreach (var attribute in attributes)
        {
            if (attribute.Is(space, name))
            {
                return attribute;
            }
        }

        return null;
    }

    public static bool Has(this IEnumerable<AttributeData> attributes, string space, string name) =>
        attributes.Find(space, name) is not null;

    /// <summary>Its own attributes, then those of its base classes.</summary>
    public static List<AttributeData> AllAttributes(this ITypeSymbol? type) =>
        [.. type.Lineage().SelectMany(static owner => owner.GetAttributes())];

    /// <summary>Its own attributes, then those of the methods that it overrides.</summary>
    public static List<AttributeData> AllAttributes(this IMethodSymbol method) =>
        [.. method.Lineage().SelectMany(static declaration => declaration.GetAttributes())];

    /// <summary>The attributes of the nearest declaration that has any that match; nearer ones replace those further up.</summary>
    public static List<AttributeData> Nearest(this IEnumerable<ISymbol> lineage, Func<AttributeData, bool> matches)
    {
        foreach (var symbol in lineage)
        {
            if (symbol.GetAttributes().Any(matches))
            {
                return [.. symbol.GetAttributes().Where(matches)];
            }
        }

        return [];
    }

    public static string? Text(this AttributeData? attribute) =>
        attribute?.ConstructorArguments is [{ Kind: TypedConstantKind.Primitive, Value: string text }, ..] ? text : null;

    /// <summary>All the constructor's arguments, with arrays spread out.</summary>
    public static IEnumerable<TypedConstant> Arguments(this AttributeData attribute) =>
        attribute.ConstructorArguments.SelectMany(static argument => argument switch
        {
            { Kind: not TypedConstantKind.Array } => [argument],
            { IsNull: true } => [],
            _ => argument.Values,
        });

    public static IEnumerable<string> Texts(this AttributeData attribute) => attribute.Arguments().Select(Scalar).OfType<string>();

    /// <summary>The types that the attributes of one kind name, such as each <c>T</c> of <c>[JsonDerivedType(typeof(T))]</c>.</summary>
    public static IEnumerable<ITypeSymbol> TypesIn(this IEnumerable<AttributeData> attributes, string space, string name) =>
        attributes.Where(attribute => attribute.Is(space, name)).SelectMany(Arguments).Select(Scalar).OfType<ITypeSymbol>();

    /// <summary>The value that it gives one of its properties; null if it gives none, or an array.</summary>
    public static object? Named(this AttributeData? attribute, string name)
    {
        foreach (var setting in attribute?.NamedArguments ?? [])
        {
            if (setting.Key == name)
            {
                return setting.Value.Scalar();
            }
        }

        return null;
    }

    public static object? Scalar(this TypedConstant constant) => constant.Kind == TypedConstantKind.Array ? null : constant.Value;

    /// <summary>Where it is written in this project, if it is.</summary>
    public static Location? Source(this AttributeData? attribute, Compilation compilation) =>
        attribute?.ApplicationSyntaxReference is { } reference && compilation.ContainsSyntaxTree(reference.SyntaxTree)
            ? Location.Create(reference.SyntaxTree, reference.Span)
            : null;

    /// <summary>Whether an attribute's class, its constructor or one of its arguments is unknown.</summary>
    public static bool IsBroken(this AttributeData attribute) => attribute.AttributeConstructor is null
        || attribute.AttributeClass.IsUnresolved()
        || attribute.ConstructorArguments.Length != attribute.AttributeConstructor.Parameters.Length
        || attribute.ConstructorArguments.Any(IsUnknown)
        || attribute.NamedArguments.Any(static argument => IsUnknown(argument.Value));

    private static bool IsUnknown(TypedConstant constant) => constant switch
    {
        { Kind: TypedConstantKind.Error } => true,
        { IsNull: true } => false,
        { Kind: TypedConstantKind.Array } => constant.Values.Any(IsUnknown),
        _ => constant.Value is ITypeSymbol type and not INamedTypeSymbol { IsUnboundGenericType: true } && type.IsUnresolved(),
    };
}
