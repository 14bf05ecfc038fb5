using UrlFramework.Generators.Model;
using static UrlFramework.Generators.Emit.CSharp;

namespace UrlFramework.Generators.Emit;

/// <summary>Writes what some actions have beside their call: inputs to bind, a serializer context, and docs for OpenAPI.</summary>
internal static class ActionEmitter
{
    public static void Emit(CodeWriter code, ControllerModel controller, List<NumberedAction> served)
    {
        EmitDocs(code, served);
        EmitForms(code, controller, served);

        var bound = served.FindAll(static each => each.Action.Call!.HasInputs || each.Action.Call!.JsonContext is not null);
        if (bound.Count == 0)
        {
            return;
        }

        code.Gap();
        if (bound.SelectMany(static each => each.Action.Call!.Inputs).Any(static input => input.Field.Validators.Count > 0))
        {
            MemberEmitter.AllowValidators(code);
        }

        using (code.Block($"public override {Runtime}.ActionCode? Action(int action) => action switch", "};"))
        {
            bound.ForEach(each => EmitCode(code, each));
            code.Line("_ => null,");
        }
    }

    private static void EmitCode(CodeWriter code, NumberedAction each)
    {
        var call = each.Action.Call!;
        using (code.NameActions(each).Block($"{each.Number} => new {Runtime}.ActionCode", "},"))
        {
            if (call.HasInputs)
            {
                InputEmitter.Emit(code, each.Action.MethodName, call);
            }

            if (call.JsonContext is { } context)
            {
                code.Line($"JsonContext = {code.Spell.Type(context)}.Default,");
                code.Line($"UsesContextOptions = {ShapeCode.Truth(call.UsesContextOptions)},");
            }
        }
    }

    private static void EmitForms(CodeWriter code, ControllerModel controller, List<NumberedAction> served)
    {
        bool IsNarrowed(BoundArgument input) => input is { WholeShape: null, Field.Shape: ModelShape shape }
            && controller.Models.Any(model => model.Id == shape.Id && model.IsNarrowed);

        var inputs = served.SelectMany(static each => each.Action.Call!.Inputs).Where(static input => input.IsForm);
        List<string> forms = [.. inputs.Select(input => code.Spell.Form(input, IsNarrowed(input))).Distinct()];
        if (forms.Count > 0)
        {
            code.Gap().List($"public override {Runtime}.Shape[] Forms() => [", forms, "];");
        }
    }

    private static void EmitDocs(CodeWriter code, List<NumberedAction> served)
    {
        const string Head = $"public override {Runtime}.ActionDocs? Docs(int action) =>";
        var groups = served.GroupBy(static each => each.Action.Call!.Docs).ToList();
        if (groups is [{ Key: { } ofAll }])
        {
            var (start, settings, end) = NewDocs(code.Spell, ofAll);
            code.Gap().Line(Head).List("    " + start, settings, end + ";");
        }
        else if (groups.Count > 1)
        {
            using (code.Gap().Block($"{Head} action switch", "};"))
            {
                foreach (var same in groups.Where(static same => same.Key is not null))
                {
                    var (start, settings, end) = NewDocs(code.Spell, same.Key!);
                    code.Arm(same, start, settings, end + ",");
                }

                code.Line("_ => null,");
            }
        }
    }

    private static (string Start, List<string> Settings, string End) NewDocs(Speller spell, ActionDocs docs)
    {
        var result = docs.ResultType is { } type ? $"typeof({spell.Type(type)})" : "null";
        var settings = Settings(spell, docs).ToList();
        return settings.Count == 0 ? ($"new({result})", settings, "") : ($"new({result}) {{ ", settings, " }");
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
