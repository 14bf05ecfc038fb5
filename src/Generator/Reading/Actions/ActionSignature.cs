using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Model;

namespace UrlFramework.Generators.Reading;

/// <summary>Tells whether generated code can call a method and use its result.</summary>
internal static class ActionSignature
{
    public static void Check(ControllerScope scope, IMethodSymbol method, ActionResult result)
    {
        if (FlawOf(method, result) is { } cause)
        {
            scope.Fail(new Fault(cause, scope.PlaceOf(method), method.Name).WithFix(FixKeys.NonAction));
        }
    }

    private static ControllerCause? FlawOf(IMethodSymbol method, ActionResult result) => method switch
    {
        { IsGenericMethod: true } => ControllerCause.Generic,
        { IsAsync: true, ReturnsVoid: true } => ControllerCause.AsyncVoid,
        { IsVararg: true } => ControllerCause.ArgumentList,
        _ when method.ReturnType.IsRefLikeType || method.ReturnType.IsUnsafe() => ControllerCause.ResultCannotOutlive,
        _ when IsMvcResult(result.Value) => ControllerCause.MvcResult,
        _ when method.GetAttributes().Has("System.Diagnostics", "Conditional") => ControllerCause.Conditional,
        _ when IsOutranked(method.Lineage().Last()) => ControllerCause.Outranked,
        _ => null,
    };

    private static bool IsMvcResult(ITypeSymbol? type) =>
        type.Implements(Symbols.Mvc, "IActionResult") || type.Implements(Symbols.Mvc + ".Infrastructure", "IConvertToActionResult");

    private static bool IsOutranked(IMethodSymbol method) =>
        method.ContainingType.GetMembers(method.Name) is { Length: > 1 } overloads && overloads.Max(Priority) > Priority(method);

    private static int Priority(ISymbol symbol)
    {
        var attribute = symbol.GetAttributes().Find("System.Runtime.CompilerServices", "OverloadResolutionPriority");
        return attribute?.ConstructorArguments is [{ Value: int priority }] ? priority : 0;
    }
}
