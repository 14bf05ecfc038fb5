using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Model;
using UrlFramework.Shared;

namespace UrlFramework.Generators.Reading;

/// <summary>Reads the attributes that say how an action's result is rendered.</summary>
internal static class Renderers
{
    /// <summary>The nearest to an action; null if it has none.</summary>
    public static AttributeData? Of(ControllerScope scope, IMethodSymbol method)
    {
        var renderers = method.Lineage().Concat<ISymbol>(scope.Lineage).Nearest(static attribute => FlagOf(attribute) is not null);
        if (renderers.Count > 1)
        {
            scope.Fail(new Fault(ControllerCause.TwoRenderers, scope.PlaceOf(renderers[1], method)));
        }

        var renderer = renderers.FirstOrDefault();
        if (renderer.Named("Context") is ITypeSymbol { TypeKind: not TypeKind.Error } context
            && !JsonContexts.IsUsable(context, scope.Types))
        {
            scope.Fail(new Fault(ControllerCause.UnusableContext, scope.PlaceOf(renderer, method), context.Short()));
        }

        return renderer;
    }

    public static char? FlagOf(AttributeData? attribute) => attribute?.AttributeClass?.Name switch
    {
        _ when attribute?.AttributeClass?.IsIn(Symbols.Ours) != true => null,
        "JsonActionAttribute" => TableFlags.Json,
        "YamlActionAttribute" => TableFlags.Yaml,
        "TextActionAttribute" => TableFlags.Text,
        "AutoActionAttribute" => TableFlags.Auto,
        "RenderAsAttribute" => TableFlags.Custom,
        _ => null,
    };
}
