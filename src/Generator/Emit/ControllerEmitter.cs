using UrlFramework.Generators.Model;
using UrlFramework.Generators.Routing;
using UrlFramework.Shared;
using static UrlFramework.Generators.Emit.CSharp;

namespace UrlFramework.Generators.Emit;

/// <summary>Writes a controller's file: a list of its routes, its helpers, its table, and the code that the table cannot hold.</summary>
internal static class ControllerEmitter
{
    private const string ObsoleteUse = "CS0618";

    public static string ClassName(string codeName) => codeName + "_Code";

    /// <summary>The controller with only the models that its file tells of, so that an edit to another leaves the file as it is.</summary>
    public static ControllerModel Subject(ControllerModel controller) =>
        controller with { Models = [.. controller.Models.Where(static model => model.IsNarrowed)] };

    public static string Emit(ControllerModel controller)
    {
        var code = Write(controller, isObsolete: false);
        return (code.Spell.Warnings.Contains(ObsoleteUse) ? Write(controller, isObsolete: true) : code).ToString();
    }

    private static CodeWriter Write(ControllerModel controller, bool isObsolete)
    {
        var code = new CodeWriter();
        var name = ClassName(controller.CodeName);
        var actions = NumberedAction.Of(controller);
        var hasMain = controller.Actions.Any(static action => action.Helper?.Name == "Main");
        code.Suppress(["CS0108", "CS0114", "CS1591", "CS8981"], "Helpers are named after actions and areas, whatever those are called.");
        code.Suppress(hasMain ? ["CS0028", "CS7022"] : [], "The helper Main is not meant as an entry point.");
        EmitRouteList(code, controller, actions);
        code.Gap().Line($"using {name} = {Generated}.{name};");
        HelperEmitter.Emit(code, controller, actions);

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
                EmitLinks(code, controller);
                EmitOverrides(code, controller, actions.FindAll(static each => each.Action.Call is not null));
                code.RestartStamp();
            }
        }

        return code;
    }

    private static void EmitRouteList(CodeWriter code, ControllerModel controller, List<NumberedAction> actions)
    {
        List<string[]> rows =
        [
            ["Methods", "Pattern", "Action", "Number", "Template", "Guards"],
            .. from each in actions
               let action = each.Action
               from route in action.Routes
               let template = action.Flags.Contains(TableFlags.Page) ? action.Template : ""
               let guards = action.Guards.Count == 0 ? "public" : string.Join(" ", action.Guards)
               select new[] { route.MethodsText, route.Pattern, action.MethodName, each.Number, template, guards },
        ];
        code.Gap().Line($"// The routes of {TextLines.OneLine(controller.FullName)}:").Line("//");
        code.Lines(TextLines.Aligned(rows).Select(static line => "//   " + line));
    }

    private static void EmitTable(CodeWriter code, ControllerModel controller)
    {
        var rows = TableWriter.Rows(controller).ToList();
        code.Line("/// <summary>The routes above as the runtime reads them. Endpoints and links are both made from this.</summary>");
        using (code.Indent("internal const string Table =", null))
        {
            code.Lines(Lines(rows));
        }
    }

    private static void EmitLinks(CodeWriter code, ControllerModel controller)
    {
        if (controller.Actions.Count > 0)
        {
            code.Gap().List(
                $"internal static readonly {Runtime}.ControllerLinks Links = new(",
                [$"{AssemblyEmitter.Table}.Instance", Literal(controller.FullName), $"actions: {controller.Actions.Count}"],
                ");");
        }
    }

    private static void EmitOverrides(CodeWriter code, ControllerModel controller, List<NumberedAction> served)
    {
        if (controller.Creation is { } creation)
        {
            code.Gap().Line("public override ActionController Create(global::Microsoft.AspNetCore.Http.HttpContext context) =>")
                .List($"    new {code.Spell.Type(creation.Type)}(", code.Spell.Services(creation), ");");
        }

        CallEmitter.Emit(code, served);
        ActionEmitter.Emit(code, controller, served);
        EmitMetadata(code, served);
        EmitCodecs(code, served);

        var parameters = served.SelectMany(static each => each.Action.Routes).SelectMany(static route => route.Parameters);
        if (parameters.SelectMany(static part => part.Constraints).Any(ConstraintRules.IsRegex))
        {
            code.Gap().Line("public override global::Microsoft.AspNetCore.Routing.IRouteConstraint Regex(string pattern) =>")
                .Line($"    {Runtime}.OptionalFeatures.Regex(pattern);");
        }
    }

    private static void EmitMetadata(CodeWriter code, List<NumberedAction> served)
    {
        var marked = served.FindAll(static each => each.Action.Metadata.Count > 0);
        if (marked.Count == 0)
        {
            return;
        }

        using (code.Gap().Block("public override object[] Metadata(int action) => action switch", "};"))
        {
            foreach (var same in marked.GroupBy(static each => each.Action.Metadata))
            {
                code.Arm(same, "[", [.. same.Key.Select(code.Spell.New)], "],");
            }

            code.Line("_ => [],");
        }
    }

    // The runtime has the codecs of the commonest types at hand.
    private static void EmitCodecs(CodeWriter code, List<NumberedAction> served)
    {
        var types = served.SelectMany(static each => each.Action.LinkParameters)
            .Select(static parameter => parameter.Simple).OfType<SimpleShape>()
            .Where(static type => type.Rule.Key is not ("string" or "int" or "long"))
            .GroupBy(static type => type.Rule.Key)
            .Select(same => (Literal(same.Key), code.Spell.Codec(same.First())))
            .ToList();
        if (types.Count > 0)
        {
            code.Switch($"public override {Runtime}.Codec? Codec(string key) => key", types, "null");
        }
    }
}
