using UrlFramework.Generators.Model;
using static UrlFramework.Generators.Emit.CSharp;

namespace UrlFramework.Generators.Emit;

/// <summary>Writes what some actions have beside their call: inputs to bind, a serializer context, and docs for OpenAPI.</summary>
internal static class ActionEmitter
{
    public static void Emit(CodeWriter code, List<(ActionModel Action, int Index)> served)
    {
        var documented = served.Where(static entry => entry.Action.Call!.Docs is not null).GroupBy(entry => Docs(code.Spell, entry.Action.Call!.Docs!)).ToList();
        if (documented.Count > 0)
        {
            code.Switch($"public override {Runtime}.ActionDocs? Docs(int action) => action", documented.Select(static same => (Cases(same), same.Key)), "null");
        }

        var bound = served.FindAll(static entry => entry.Action.Call!.Arguments.Any(InputEmitter.IsInput) || entry.Action.Call!.JsonContext is not null);
        if (bound.Count > 0)
        {
            code.Switch($"public override {Runtime}.ActionCode? Action(int action) => action", bound.Select(static entry => ($"{entry.Index}", $"{entry.Action.MethodName}_{entry.Index}()")), "null");
            bound.ForEach(entry => Emit(code, $"{entry.Action.MethodName}_{entry.Index}", entry.Action));
        }
    }

    /// <summary>The pattern that matches the positions of some actions.</summary>
    public static string Cases(IEnumerable<(ActionModel Action, int Index)> actions) => string.Join(" or ", actions.Select(static entry => entry.Index));

    /// <summary>An object initializer with the settings that have a value; empty if none has.</summary>
    public static string Initializer(params (string Name, string? Value)[] settings) =>
        string.Join(", ", settings.Where(static setting => setting.Value is not null).Select(static setting => $"{setting.Name} = {setting.Value}")) is { Length: > 0 } text ? $" {{ {text} }}" : "";

    private static void Emit(CodeWriter code, string name, ActionModel action)
    {
        var call = action.Call!;
        code.Gap();
        if (call.Inputs.Any(static input => input.Field.Validators.Count > 0))
        {
            MemberEmitter.AllowValidators(code);
        }

        using (code.Block($"private static {Runtime}.ActionCode {name}() => new()", "};"))
        {
            if (call.Arguments.Any(InputEmitter.IsInput))
            {
                InputEmitter.Emit(code, action.MethodName, call);
            }

            if (call.JsonContext is { } context)
            {
                code.Line($"JsonContext = {code.Spell.Type(context)}.Default,").Line($"UsesContextOptions = {(call.UsesContextOptions ? "true" : "false")},");
            }
        }
    }

    private static string Docs(Speller spell, ActionDocs docs) => $"new({(docs.ResultType is { } type ? $"typeof({spell.Type(type)})" : "null")})" + Initializer(
        ("MayBeNull", docs.MayBeNull ? "true" : null),
        ("DescribeResult", docs.TypedResult is { } result ? $"{Runtime}.ActionDocs.Describe<{spell.Type(result)}>" : null),
        ("Summary", docs.Summary is null ? null : Literal(docs.Summary)),
        ("Remarks", docs.Remarks is null ? null : Literal(docs.Remarks)),
        ("Parameters", docs.Parameters.Count == 0 ? null : List(docs.Parameters.Select(static parameter => $"{Literal(parameter.Name)}, {Literal(parameter.Text)}"))));
}
