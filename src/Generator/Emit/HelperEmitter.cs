using UrlFramework.Generators.Model;
using UrlFramework.Shared;
using static UrlFramework.Generators.Emit.CSharp;

namespace UrlFramework.Generators.Emit;

/// <summary>Writes a controller's part of the <c>Routes</c> class.</summary>
/// <remarks>
/// C# allows no member to be named after its class, as in <c>Routes.Item.Item()</c>, but a class may inherit one. Such
/// members go to a base class.
/// </remarks>
internal sealed class HelperEmitter(CodeWriter code, ControllerModel controller, List<NumberedAction> helpers)
{
    private readonly string[] _path = [controller.Routes.Name, .. controller.HelperPath];

    public static void Emit(CodeWriter code, ControllerModel controller, List<NumberedAction> actions)
    {
        using (code.Gap().Namespace(controller.Routes.Namespace))
        {
            new HelperEmitter(code, controller, actions.FindAll(static each => each.Action.Helper is not null)).EmitOuterClass(0);
        }
    }

    private static string Argument(LinkParameter parameter)
    {
        var name = Identifier(parameter.Name);
        var convertsItself = !IsList(parameter)
            && parameter.Simple?.Rule is { IsText: true } or { IsSmallInteger: true } or { Key: "bool" };
        var value = parameter.IsSpan ? name + ".ToArray()" : name;
        return convertsItself ? name : $"{FullRuntime}.LinkValue.Of({value})";
    }

    private static bool IsList(LinkParameter parameter) => parameter.Flags.Contains(TableFlags.List);

    /// <summary>Writes <c>Routes</c> or an area's class, around the next class of the path.</summary>
    private void EmitOuterClass(int depth)
    {
        var isNamesake = _path[depth + 1] == _path[depth];
        void EmitInner()
        {
            if (depth + 2 < _path.Length)
            {
                EmitOuterClass(depth + 1);
            }
            else
            {
                EmitOwnClass(depth + 1);
            }
        }

        if (isNamesake)
        {
            using (BaseClass(depth))
            {
                EmitInner();
            }

            code.Gap().Line(Header(depth, hasBase: true)).Line("{").Line("}");
            return;
        }

        using (code.Gap().Block(Header(depth, hasBase: false)))
        {
            EmitInner();
        }
    }

    private void EmitOwnClass(int depth)
    {
        var namesakes = helpers.FindAll(each => each.Action.Helper!.Name == _path[depth]);
        if (namesakes.Count > 0)
        {
            using (BaseClass(depth))
            {
                namesakes.ForEach(EmitHelper);
            }
        }

        code.Gap().Line($"/// <summary>Links to the actions of <c>{Xml(controller.FullName)}</c>.</summary>");
        using (code.Block(Header(depth, hasBase: namesakes.Count > 0)))
        {
            helpers.FindAll(each => each.Action.Helper!.Name != _path[depth]).ForEach(EmitHelper);
        }
    }

    private string BaseName(int depth) => $"{_path[depth]}_Members{depth}";

    private CodeWriter.Scope BaseClass(int depth) => code.Gap().Block($"public abstract partial class {BaseName(depth)}");

    private string Header(int depth, bool hasBase)
    {
        var modifiers = depth == 0 ? "public partial" : "public abstract partial";
        var header = $"{modifiers} class {Identifier(_path[depth])}";
        return hasBase ? $"{header} : {BaseName(depth)}" : header;
    }

    private void EmitHelper(NumberedAction each)
    {
        var (action, helper) = (each.Action, each.Action.Helper!);
        EmitSummary(action, helper);
        if (helper.IsObsolete)
        {
            code.Line("[global::System.Obsolete]");
        }

        var access = helper.IsPublic ? "public" : "internal";
        code.List($"{access} static string {Identifier(helper.Name)}(", [.. action.LinkParameters.Select(Parameter)], ") =>");

        var owner = ControllerEmitter.ClassName(controller.CodeName);
        var link = $"    {owner}.Links.Of(action: {each.Number})";
        switch (action.LinkParameters)
        {
            case []:
                code.Line(link + ".To();");
                break;
            case [{ Simple.Rule.IsSmallInteger: true } only] when !IsList(only):
                code.List(link + ".ToNumber(", [Identifier(only.Name)], ");");
                break;
            default:
                code.List(link + ".To([", [.. action.LinkParameters.Select(Argument)], "]);");
                break;
        }
    }

    private void EmitSummary(ActionModel action, HelperModel helper)
    {
        var target = helper.DocumentationId is { } id ? $"<see cref=\"{Xml(id)}\"/>" : $"<c>{Xml(action.MethodName)}</c>";
        code.Gap().Line("/// <summary>")
            .Lines(action.Routes.Select(static route => $"/// <c>{Xml(route.MethodsText)} {Xml(route.Pattern)}</c>,"))
            .Line(action.Routes.Count == 0 ? $"/// The URL of {target}." : $"/// served by {target}.")
            .Line("/// </summary>");
    }

    private string Parameter(LinkParameter parameter)
    {
        var declaration = $"{code.Spell.Annotated(parameter.Type)} {Identifier(parameter.Name)}";
        if (parameter.IsParams)
        {
            return "params " + declaration;
        }

        return parameter.Default is { } value ? $"{declaration} = {code.Spell.Value(value)}" : declaration;
    }
}
