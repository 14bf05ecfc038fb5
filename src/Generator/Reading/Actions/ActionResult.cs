using Microsoft.CodeAnalysis;

namespace UrlFramework.Generators.Reading;

/// <summary>What an action's return type says about its response.</summary>
/// <param name="IsAwaited">Whether it is a task.</param>
/// <param name="Value">What the call gives, after awaiting; null for nothing.</param>
/// <param name="Model">What is rendered; null for nothing, or if that is known only at run time.</param>
internal sealed record ActionResult(bool IsAwaited, ITypeSymbol? Value, ITypeSymbol? Model)
{
    /// <summary>Whether it is rendered by a template unless an attribute names a renderer.</summary>
    /// <remarks>An unresolved type counts as a model, because another source generator may be about to declare it.</remarks>
    public bool IsPage => Value is null || Model is { SpecialType: not SpecialType.System_String };

    public static ActionResult Of(IMethodSymbol method)
    {
        var type = method.ReturnType;
        var isAwaited = type.Is("System.Threading.Tasks", "Task") || type.Is("System.Threading.Tasks", "ValueTask");
        var returned = method.ReturnsVoid ? null : type;
        var value = isAwaited ? ((INamedTypeSymbol)type).TypeArguments.FirstOrDefault() : returned;
        return new ActionResult(isAwaited, value, value is null ? null : ModelOf(value));
    }

    private static ITypeSymbol? ModelOf(ITypeSymbol type) => type.Underlying() switch
    {
        INamedTypeSymbol { TypeArguments: [var model] } reply when reply.Is(Symbols.Ours, "Reply") => ModelOf(model),
        INamedTypeSymbol { IsTupleType: true, TypeArguments: [var model, var status] }
            when status.SpecialType == SpecialType.System_Int32 || status.Is("System.Net", "HttpStatusCode") => ModelOf(model),
        { SpecialType: SpecialType.System_Object } or { TypeKind: TypeKind.Dynamic } => null,
        var stream when stream.Inherits("System.IO", "Stream") => null,
        var value => value.Implements(Symbols.Http, "IResult") ? null : type,
    };
}
