using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using UrlFramework.Generators.Model;

namespace UrlFramework.Generators.Reading;

/// <summary>Finds guards outside any controller. On a Minimal API handler or an MVC action, one would leave it open.</summary>
internal static class StrayGuards
{
    /// <summary>Those on a type that is no controller and no base class of one, and on its methods.</summary>
    public static IEnumerable<Fault> On(INamedTypeSymbol type, Compilation compilation)
    {
        if (ControllerClasses.MayServe(type) || type.Lineage().Any(static owner => owner.TypeKind == TypeKind.Error))
        {
            return [];
        }

        var methods = HasMarkedMethod(type) ? type.GetMembers().Where(IsDeclaredAsMethod) : [];
        return methods.Prepend(type)
            .SelectMany(static symbol => symbol.GetAttributes())
            .Where(static attribute => AttributeKinds.IsGuard(attribute.AttributeClass))
            .Select(attribute => new Fault(AttributeCause.GuardOutsideController, Places.Of(attribute.Source(compilation))));
    }

    /// <summary>Those on lambdas, local functions and accessors. They can stand in bodies, so they are looked for anew each time.</summary>
    public static IEnumerable<Location> OnFunctions(Compilation compilation, CancellationToken cancellation) =>
        from tree in compilation.SyntaxTrees
        from attribute in FileOutline.Of(tree).PossibleStrayGuards
        where AttributeKinds.IsGuard(compilation.GetSemanticModel(tree).GetTypeInfo(attribute, cancellation).Type)
        select attribute.GetLocation();

    // Listing a type's members binds them all, and few types have any reason for that.
    private static bool HasMarkedMethod(INamedTypeSymbol type) => type.DeclaringSyntaxReferences
        .Select(static part => part.GetSyntax()).OfType<TypeDeclarationSyntax>()
        .SelectMany(static part => part.Members)
        .Any(static member => member is MethodDeclarationSyntax { AttributeLists.Count: > 0 });

    private static bool IsDeclaredAsMethod(ISymbol member) =>
        member is IMethodSymbol { MethodKind: MethodKind.Ordinary or MethodKind.ExplicitInterfaceImplementation };
}
