using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Reading;

namespace UrlFramework.Generators.Analyzers;

/// <summary>Tells from a controller's attributes alone that a check has nothing to find, which spares reading its actions.</summary>
internal static class RendererHints
{
    private static readonly string[] s_dataOnly = ["JsonAction", "YamlAction", "TextAction", "RenderAs"];

    /// <summary>Whether a client may choose the format of any action.</summary>
    public static bool MayNegotiate(INamedTypeSymbol type) => ActionMethods.ClassesOf(type)
        .SelectMany(static owner => owner.GetMembers().Prepend(owner))
        .Any(static symbol => symbol.GetAttributes().Has(Symbols.Ours, "AutoAction"));

    /// <summary>Whether what any action returns may go to a template.</summary>
    public static bool MayRenderPage(INamedTypeSymbol type)
    {
        var attributes = ActionMethods.ClassesOf(type).SelectMany(static owner => owner.GetAttributes()).ToList();
        return !s_dataOnly.Any(name => attributes.Has(Symbols.Ours, name)) || MayNegotiate(type);
    }
}
