using UrlFramework.Generators.Model;
using UrlFramework.Shared;
using static UrlFramework.Generators.Emit.CSharp;

namespace UrlFramework.Generators.Emit;

/// <summary>Writes a controller's part of the <c>Routes</c> class.</summary>
internal static class HelperEmitter
{
    public static void Emit(CodeWriter code, ControllerModel controller)
    {
        var helpers = Enumerable.Range(0, controller.Actions.Count).Where(i => controller.Actions[i].Helper is not null).ToList();
        using (code.Gap().Namespace(controller.Routes.Namespace))
        {
            EmitClass(code, controller, [controller.Routes.Name, .. controller.HelperPath], 0, helpers);
        }
    }

    /// <summary>
    /// Writes one class of the path. C# allows no member to be named after its class, as in <c>Routes.Item.Item()</c>, but a
    /// class may inherit one; such members go to a base class.
    /// </summary>
    private static void EmitClass(CodeWriter code, ControllerModel controller, string[] path, int depth, List<int> helpers)
    {
        var (name, isLast) = (path[depth], depth == path.Length - 1);
        var namesakes = isLast ? helpers.FindAll(i => controller.Actions[i].Helper!.Name == name) : [];
        var needsBase = isLast ? namesakes.Count > 0 : path[depth + 1] == name;
        void EmitMembers(bool inBase)
        {
            if (isLast)
            {
                helpers.Where(i => namesakes.Contains(i) == inBase).ToList().ForEach(i => EmitHelper(code, controller, i));
            }
            else if (needsBase == inBase)
            {
                EmitClass(code, controller, path, depth + 1, helpers);
            }
        }

        var baseName = $"{name}_Members{depth}";
        if (needsBase)
        {
            using (code.Gap().Block($"public abstract partial class {baseName}"))
            {
                EmitMembers(inBase: true);
            }
        }

        code.Gap();
        if (isLast)
        {
            code.Line($"/// <summary>Links to the actions of <c>{Xml(controller.FullName)}</c>.</summary>");
        }

        using (code.Block($"public {(depth == 0 ? "" : "abstract ")}partial class {Identifier(name)}{(needsBase ? " : " + baseName : "")}"))
        {
            EmitMembers(inBase: false);
        }
    }

    private static void EmitHelper(CodeWriter code, ControllerModel controller, int index)
    {
        var action = controller.Actions[index];
        var helper = action.Helper!;
        var urls = string.Join(", ", action.Routes.Select(static route => $"<c>{Xml(route.MethodsText)} {Xml(route.Pattern)}</c>"));
        var target = helper.DocumentationId is { } id ? $"<see cref=\"{Xml(id)}\"/>" : $"<c>{Xml(action.MethodName)}</c>";
        var parameters = action.LinkParameters.Select(parameter =>
            $"{(parameter.IsParams ? "params " : "")}{code.Spell.Annotated(parameter.Type)} {Identifier(parameter.Name)}{(parameter.Default is { } value ? " = " + code.Spell.Value(value) : "")}");
        var call = action.LinkParameters is [{ Simple.Rule.IsSmallInteger: true } only] && !only.Flags.Contains(TableFlags.List)
            ? $"ToNumber({Identifier(only.Name)})"
            : $"To({string.Join(", ", action.LinkParameters.Select(Argument))})";

        code.Gap()
            .Line($"/// <summary>{(urls.Length == 0 ? "The URL of" : urls + ", served by")} {target}.</summary>")
            .Lines(helper.IsObsolete ? ["[global::System.Obsolete]"] : [])
            .Line($"{(helper.IsPublic ? "public" : "internal")} static string {Identifier(helper.Name)}({string.Join(", ", parameters)}) =>")
            .Line($"    ({Generated}.{ControllerEmitter.ClassName(controller.CodeName)}.Link{index} ??= {Generated}.{AssemblyEmitter.Table}.Instance.Link({Literal(controller.FullName)}, {index}))")
            .Line($"        .{call};");
    }

    private static string Argument(LinkParameter parameter)
    {
        var name = Identifier(parameter.Name);
        return parameter.Flags.Contains(TableFlags.List) || parameter.Simple?.Rule is not ({ IsText: true } or { IsSmallInteger: true } or { Key: "bool" })
            ? $"{FullRuntime}.LinkValue.Of({name}{(parameter.IsSpan ? ".ToArray()" : "")})"
            : name;
    }
}
