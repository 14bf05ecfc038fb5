using UrlFramework.Generators.Model;
using static UrlFramework.Generators.Emit.CSharp;

namespace UrlFramework.Generators.Emit;

/// <summary>Writes what some actions have beside their call: inputs to bind, a serializer context, and docs for OpenAPI.</summary>
internal static class ActionEmitter
{
    public static void Emit(CodeWriter code, ControllerModel controller, List<NamedAction> served)
    {
        EmitDocs(code, served.FindAll(static named => named.Action.Call!.Docs is not null));
        EmitForms(code, controller, served);

        var bound = served.FindAll(static named => HasInputs(named.Action.Call!) || named.Action.Call!.JsonContext is not null);
        if (bound.Count > 0)
        {
            var arms = bound.Select(static named => (named.Constant, $"{named.Stem}Code()"));
            code.Switch($"public override {Runtime}.ActionCode? Action(int action) => action", arms, "null");
            bound.ForEach(named => EmitCode(code, named));
        }
    }

    private static bool HasInputs(ActionCall call) => call.Arguments.Any(InputEmitter.IsInput);

    private static void EmitCode(CodeWriter code, NamedAction named)
    {
        var call = named.Action.Call!;
        code.Gap();
        if (call.Inputs.Any(static input => input.Field.Validators.Count > 0))
        {
            MemberEmitter.AllowValidators(code);
        }

        using (code.Block($"private static {Runtime}.ActionCode {named.Stem}Code() => new()", "};"))
        {
            if (HasInputs(call))
            {
                InputEmitter.Emit(code, named.Action.MethodName, call);
            }

            if (call.JsonContext is { } context)
            {
                code.Line($"JsonContext = {code.Spell.Type(context)}.Default,");
                code.Line($"UsesContextOptions = {ShapeCode.Truth(call.UsesContextOptions)},");
            }
        }
    }

    private static void EmitForms(CodeWriter code, ControllerModel controller, List<NamedAction> served)
    {
        bool IsNarrowed(BoundArgument input) => input is { WholeShape: null, Field.Shape: ModelShape shape }
            && controller.Models.Any(model => model.Id == shape.Id && model.IsNarrowed);

        var inputs = served.SelectMany(static named => named.Action.Call!.Inputs).Where(static input => input.IsForm);
        List<string> forms = [.. inputs.Select(input => code.Spell.Form(input, IsNarrowed(input))).Distinct()];
        if (forms.Count > 0)
        {
            code.Gap().List($"public override {Runtime}.Shape[] Forms() => [", forms, "];");
        }
    }

    private static void EmitDocs(CodeWriter code, List<NamedAction> documented)
    {
        if (documented.Count == 0)
        {
            return;
        }

        using (code.Gap().Block($"public override {Runtime}.ActionDocs? Docs(int action) => action switch", "};"))
        {
            foreach (var same in documented.GroupBy(static named => named.Action.Call!.Docs!))
            {
                var result = same.Key.ResultType is { } type ? $"typeof({code.Spell.Type(type)})" : "null";
                var settings = Settings(code.Spell, same.Key).ToList();
                var (start, end) = settings.Count == 0 ? ($"new({result})", ",") : ($"new({result}) {{ ", " },");
                code.Arm(same.Select(static named => named.Constant), start, settings, end);
            }

            code.Line("_ => null,");
        }
    }

    private static IEnumerable<string> Settings(Speller spell, ActionDocs docs)
    {
        var parameters = docs.Parameters.Select(static parameter => $"{Literal(parameter.Name)}, {Literal(parameter.Text)}");
        string?[] settings =
        [
            docs.MayBeNull ? "MayBeNull = true" : null,
            docs.TypedResult is { } result ? $"DescribeResult = {Runtime}.ActionDocs.Describe<{spell.Type(result)}>" : null,
            docs.Summary is { } summary ? $"Summary = {Literal(summary)}" : null,
            docs.Remarks is { } remarks ? $"Remarks = {Literal(remarks)}" : null,
            docs.Parameters.Count > 0 ? $"Parameters = {List(parameters)}" : null,
        ];
        return settings.OfType<string>();
    }
}
