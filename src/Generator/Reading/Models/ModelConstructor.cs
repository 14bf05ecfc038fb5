using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Model;

namespace UrlFramework.Generators.Reading;

/// <summary>Picks the constructor through which a model is made.</summary>
internal static class ModelConstructor
{
    /// <summary>The one marked <c>[JsonConstructor]</c>, else the only public one, else the parameterless one; else null.</summary>
    public static IMethodSymbol? Choose(TypeReader types, ITypeSymbol type)
    {
        if (type is not INamedTypeSymbol { IsAbstract: false, TypeKind: TypeKind.Class or TypeKind.Struct } named || IsPlatformType(type))
        {
            return null;
        }

        var usable = named.InstanceConstructors.Where(constructor => types.CanUse(constructor) && TakesValues(constructor)).ToList();
        var written = usable.FindAll(static constructor =>
            constructor.DeclaredAccessibility == Accessibility.Public
            && !(constructor.IsImplicitlyDeclared && constructor.ContainingType.IsValueType));
        return usable.Find(JsonCustoms.IsJsonConstructor)
            ?? (written.Count == 1 ? written[0] : usable.Find(static constructor => constructor.Parameters.IsEmpty));
    }

    public static BindingCause WhyNone(ITypeSymbol type) => type switch
    {
        { TypeKind: TypeKind.Delegate } => BindingCause.Delegate,
        _ when type.Inherits("System.IO", "Stream") || type.Is("System.IO.Pipelines", "PipeReader") => BindingCause.Stream,
        _ when type.IsAbstract || IsPlatformType(type) => BindingCause.NotConcrete,
        _ => BindingCause.NoConstructor,
    };

    private static bool TakesValues(IMethodSymbol constructor) =>
        constructor.Parameters.All(static parameter => parameter.RefKind is RefKind.None or RefKind.In);

    private static bool IsPlatformType(ITypeSymbol type) => !type.IsTupleType
        && type.ContainingNamespace?.ToDisplayString().Split('.')
            is ["System", ..] or ["Microsoft", "AspNetCore" or "Extensions" or "EntityFrameworkCore", ..];
}
