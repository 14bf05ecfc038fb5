using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Reading;

namespace UrlFramework.Generators.Analyzers;

/// <summary>Tells from attributes and return types alone that a check has nothing to find, which spares reading a controller.</summary>
internal static class RendererHints
{
    /// <summary>Whether a client may choose the format of any action.</summary>
    public static bool MayNegotiate(INamedTypeSymbol type) => ControllerClasses.Of(type)
        .SelectMany(static owner => owner.GetMembers().Prepend(owner))
        .Any(static symbol => symbol.GetAttributes().Has(Symbols.Ours, "AutoAction"));

    /// <summary>Whether what any action returns may go to a template.</summary>
    public static bool MayRenderPage(INamedTypeSymbol type)
    {
        var hasPage = !ControllerClasses.Of(type).Exists(NamesRenderer) && ActionMethods.Of(type).Any(IsPage);
        return hasPage || MayNegotiate(type);
    }

    private static bool IsPage(IMethodSymbol action) => !action.Lineage().Any(NamesRenderer) && ActionResult.Of(action).IsPage;

    private static bool NamesRenderer(ISymbol symbol) => symbol.GetAttributes().Any(static each => Renderers.FlagOf(each) is not null);
}
