using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using UrlFramework.Generators.Model;

namespace UrlFramework.Generators.Reading;

/// <summary>Recognizes a type that has nothing to bind only because another generator is yet to give it its members.</summary>
internal static class UnfinishedTypes
{
    /// <summary>The type, if that is what a parameter's flaw comes from; otherwise null.</summary>
    public static INamedTypeSymbol? Behind(Flaw flaw, IParameterSymbol parameter)
    {
        if (flaw.Cause is not (BindingCause.NothingToBind or BindingCause.MemberNotMade or BindingCause.MemberOfService))
        {
            return null;
        }

        var flawed = flaw.Arguments[flaw.Cause == BindingCause.NothingToBind ? 0 : 1];
        var inputs = new InputSymbols(parameter.ContainingType, [(IMethodSymbol)parameter.ContainingSymbol]);
        return inputs.Models.FirstOrDefault(model => model.Short() == flawed && AwaitsGenerator(model));
    }

    // Generators such as Vogen find their types by an attribute of their own.
    private static bool AwaitsGenerator(INamedTypeSymbol type) => !type.IsAbstract
        && type.DeclaringSyntaxReferences.Any(static part => IsPartial(part.GetSyntax()))
        && type.GetAttributes().Any(static attribute => attribute.AttributeClass is { } mark && !IsPlatform(mark));

    private static bool IsPartial(SyntaxNode declaration) =>
        declaration is TypeDeclarationSyntax type && type.Modifiers.Any(SyntaxKind.PartialKeyword);

    private static bool IsPlatform(INamedTypeSymbol attribute) => attribute.IsBelow("System") || attribute.IsBelow("Microsoft");
}
