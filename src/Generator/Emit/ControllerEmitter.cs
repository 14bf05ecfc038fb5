using UrlFramework.Generators.Model;
using UrlFramework.Generators.Routing;
using static UrlFramework.Generators.Emit.CSharp;

namespace UrlFramework.Generators.Emit;

/// <summary>Writes a controller's file: its helpers, its table, and the code that the table cannot hold.</summary>
internal static class ControllerEmitter
{
    public static string ClassName(string codeName) => codeName + "_Code";

    public static string Emit(ControllerModel controller)
    {
        var code = Write(controller, isObsolete: false);
        return (code.Spell.Warnings.Contains("CS0618") ? Write(controller, isObsolete: true) : code).ToString();
    }

    private static CodeWriter Write(ControllerModel controller, bool isObsolete)
    {
        var code = new CodeWriter();
        var name = ClassName(controller.CodeName);
        code.Suppress(["CS0108", "CS0114", "CS1591", "CS8981"], "Helpers are named after actions and areas, whatever those are called.");
        code.Suppress(controller.Actions.Any(static action => action.Helper?.Name == "Main") ? ["CS0028", "CS7022"] : [], "The helper Main is not meant as an entry point.");
        code.Gap().Line($"[assembly: {FullRuntime}.RouteManifest({Generated}.{name}.Table)]");
        HelperEmitter.Emit(code, controller);

        using (code.GeneratedNamespace())
        {
            code.Line($"/// <summary>Serves <c>{Xml(controller.FullName)}</c>.</summary>").Line(Embedded).Line(GeneratedCode);
            if (isObsolete)
            {
                code.Line("[global::System.Obsolete] // Only obsolete code may use members whose use is an error.");
            }

            using (code.Block($"internal sealed class {name} : {Runtime}.ControllerCode"))
            {
                EmitTable(code, controller);
                var served = controller.Actions.Select(static (action, i) => (Action: action, Index: i)).Where(static entry => entry.Action.Call is not null).ToList();
                EmitOverrides(code, controller, served);
                ActionEmitter.Emit(code, served);
                foreach (var shape in controller.Models)
                {
                    ShapeEmitter.Emit(code, shape);
                }
            }
        }

        return code;
    }

    private static void EmitTable(CodeWriter code, ControllerModel controller)
    {
        var rows = TableWriter.Rows(controller).ToList();
        code.Line("/// <summary>What the controller publishes. Endpoints, links and the route list are all made from this.</summary>").Line("internal const string Table =");
        code.Lines(rows.Select((row, i) => i < rows.Count - 1 ? $"    {Literal(row + "\n")} +" : $"    {Literal(row)};"));

        var links = controller.Actions.Select(static (action, i) => action.Helper is null ? null : $"Link{i}").OfType<string>().ToList();
        if (links.Count > 0)
        {
            code.Gap().Line("// Each helper's link, made on first use. A number here and below is an action's position in the table.").Line($"internal static {Runtime}.Link? {string.Join(", ", links)};");
        }
    }

    private static void EmitOverrides(CodeWriter code, ControllerModel controller, List<(ActionModel Action, int Index)> served)
    {
        if (controller.Creation is { } creation)
        {
            code.Gap().Line("public override global::UrlFramework.ActionController Create(global::Microsoft.AspNetCore.Http.HttpContext context) =>").Line($"    {code.Spell.New(creation)};");
        }

        CallEmitter.Emit(code, served);

        var marked = served.FindAll(static entry => entry.Action.Metadata.Count > 0);
        if (marked.Count > 0)
        {
            var lists = marked.GroupBy(entry => List(entry.Action.Metadata.Select(code.Spell.New))).Select(static same => (ActionEmitter.Cases(same), same.Key));
            code.Switch("public override object[] Metadata(int action) => action", lists, "[]");
        }

        var types = served.SelectMany(static entry => entry.Action.LinkParameters).Select(static parameter => parameter.Simple).OfType<SimpleShape>()
            .Where(static type => type.Rule.Key is not ("string" or "int" or "long")).GroupBy(static type => type.Rule.Key).ToList();
        if (types.Count > 0)
        {
            code.Switch($"public override {Runtime}.Codec? Codec(string key) => key", types.Select(type => (Literal(type.Key), code.Spell.Codec(type.First()))), "null");
        }

        var forms = served.SelectMany(static entry => entry.Action.Call!.Inputs).Where(static input => input.IsForm).Select(input => code.Spell.Shape(input.Field.Shape!)).Distinct().ToList();
        if (forms.Count > 0)
        {
            code.Gap().Line($"public override {Runtime}.Shape[] Forms() => {List(forms)};");
        }

        if (served.SelectMany(static entry => entry.Action.Routes).SelectMany(static route => route.Parameters).SelectMany(static part => part.Constraints).Any(ConstraintRules.IsRegex))
        {
            code.Gap().Line($"public override global::Microsoft.AspNetCore.Routing.IRouteConstraint Regex(string pattern) => {Runtime}.OptionalFeatures.Regex(pattern);");
        }
    }
}
