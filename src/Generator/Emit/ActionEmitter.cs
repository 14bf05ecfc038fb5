using UrlFramework.Generators.Model;
using static UrlFramework.Generators.Emit.CSharp;

namespace UrlFramework.Generators.Emit;

/// <summary>Writes the direct call of one action, and what is bound for it.</summary>
internal static class ActionEmitter
{
    public static string MethodName(ActionModel action, int index) => $"{action.MethodName}_{index}";

    public static void Emit(CodeWriter code, ActionModel action, int index)
    {
        if (action.Call is not { } call)
        {
            return;
        }

        code.Gap();
        if (call.Inputs.Any(static input => input.Member.Validators.Count > 0))
        {
            ShapeEmitter.AllowValidators(code);
        }

        code.Line($"private static {Runtime}.ActionCode {MethodName(action, index)}() => new(");
        if (call is { Inputs.Count: 0, JsonContext: null, Docs: null })
        {
            code.Line($"    {Lambda(action, call)});");
            return;
        }

        using (code.Block($"    {Lambda(action, call)})", "};"))
        {
            if (call.Inputs.Count > 0)
            {
                using (code.Block("Inputs =", "],", "["))
                {
                    code.Lines(call.Inputs.Select(static input =>
                        $"new {Runtime}.Input({Runtime}.InputSource.{input.Source}, {ShapeEmitter.Member(input.Member, null)}){(input.FormOf is { } type ? $".AsForm<{type}>()" : "")},"));
                }
            }

            if (call.JsonContext is { } context)
            {
                code.Line($"JsonContext = {context}.Default,").Line($"UsesContextOptions = {(call.UsesContextOptions ? "true" : "false")},");
            }

            if (call.Docs is { } docs)
            {
                code.Line($"Docs = {Docs(docs)},");
            }
        }
    }

    /// <summary>An object initializer with the settings that have a value; empty if none has.</summary>
    public static string Initializer(params (string Name, string? Value)[] settings) =>
        string.Join(", ", settings.Where(static setting => setting.Value is not null).Select(static setting => $"{setting.Name} = {setting.Value}")) is { Length: > 0 } text ? $" {{ {text} }}" : "";

    private static string Lambda(ActionModel action, CallModel call)
    {
        var target = call.IsStatic ? call.Owner : $"(({call.Owner})controller)";
        var value = $"{(call.IsAwaited ? "await " : "")}{(call.Cast is { } type ? $"({type})" : "")}{target}.{Identifier(action.MethodName)}({string.Join(", ", call.Arguments)})";
        var outcome = call.IsVoid ? $"{Runtime}.Outcome.Void" : $"{Runtime}.Outcome.Of({(call.IsDynamic ? $"(object)({value})" : value)})";
        var result = call.IsAwaited ? outcome : $"new({outcome})";
        return $"static {(call.IsAwaited ? "async " : "")}(controller, arguments) => {(call.IsVoid ? $"{{ {value}; return {result}; }}" : result)}";
    }

    private static string Docs(DocsModel docs) => $"new({(docs.ResultType is { } type ? $"typeof({type})" : "null")})" + Initializer(
        ("MayBeNull", docs.MayBeNull ? "true" : null),
        ("Summary", docs.Summary is null ? null : Literal(docs.Summary)),
        ("Remarks", docs.Remarks is null ? null : Literal(docs.Remarks)),
        ("Parameters", docs.Parameters.Count == 0 ? null : List(docs.Parameters.Select(Literal))));
}
