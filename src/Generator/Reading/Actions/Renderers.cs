using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Model;
using UrlFramework.Shared;

namespace UrlFramework.Generators.Reading;

/// <summary>Reads the attributes that say how an action's result is rendered.</summary>
internal static class Renderers
{
    /// <summary>Those on the nearest declaration that has any: the method, one that it overrides, the class, or a base class.</summary>
    public static List<AttributeData> Nearest(ControllerScope scope, IMethodSymbol method) =>
        method.Lineage().Concat<ISymbol>(scope.Lineage).Nearest(static attribute => FlagOf(attribute) is not null);

    /// <summary>Reports a second renderer, and a serializer context that generated code cannot use.</summary>
    public static void Check(ControllerScope scope, IMethodSymbol method, List<AttributeData> renderers)
    {
        if (renderers.Count > 1)
        {
            scope.Fail(new Fault(ControllerCause.TwoRenderers, scope.PlaceOf(renderers[1], method)));
        }

        var renderer = renderers.FirstOrDefault();
        if (ContextOf(renderer) is { } context && !JsonContexts.IsUsable(context, scope.Types))
        {
            scope.Fail(new Fault(ControllerCause.UnusableContext, scope.PlaceOf(renderer, method), context.Short()));
        }
    }

    /// <summary>The serializer context that a renderer names; null if it names none, or one that is not found.</summary>
    public static ITypeSymbol? ContextOf(AttributeData? renderer) =>
        renderer.Named("Context") is ITypeSymbol { TypeKind: not TypeKind.Error } context ? context : null;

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
