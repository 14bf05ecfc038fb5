using UrlFramework.Generators.Model;
using static UrlFramework.Generators.Emit.CSharp;

namespace UrlFramework.Generators.Emit;

/// <summary>Writes the direct calls of a controller's actions. They share a method, because each method costs build time.</summary>
internal static class CallEmitter
{
    // The JIT compiles a whole method for the first request to any of its actions.
    private const int CallsPerMethod = 16;

    private const string Outcome = $"{Runtime}.Outcome";

    private static readonly string[] s_parameters = ["int action", "ActionController controller", $"{Runtime}.ActionArguments arguments"];

    public static void Emit(CodeWriter code, List<NumberedAction> served)
    {
        var awaitedType = $"global::System.Threading.Tasks.ValueTask<{Outcome}>";
        Emit(code, served.FindAll(static each => !each.Action.Call!.IsAwaited), "Call", Outcome);
        Emit(code, served.FindAll(static each => each.Action.Call!.IsAwaited), "CallAsync", awaitedType);
    }

    private static void Emit(CodeWriter code, List<NumberedAction> actions, string name, string type)
    {
        if (actions.Count <= CallsPerMethod)
        {
            EmitSwitch(code, $"public override {type} {name}", actions);
            return;
        }

        var groups = actions.Select(static (each, i) => (each, i))
            .GroupBy(static entry => entry.i / CallsPerMethod, static entry => entry.each)
            .Select(group => (Name: $"{name}Part{group.Key + 1}", Actions: group.ToList()))
            .ToList();
        code.Gap().List($"public override {type} {name}(", s_parameters, ") =>");
        using (code.Indent("    action switch", null))
        using (code.Indent("{", "};"))
        {
            foreach (var group in groups)
            {
                var pattern = group == groups[groups.Count - 1] ? "_" : $"<= {group.Actions[group.Actions.Count - 1].Number}";
                code.Line($"{pattern} => {group.Name}(action, controller, arguments),");
            }
        }

        groups.ForEach(group => EmitSwitch(code, $"private static {type} {group.Name}", group.Actions));
    }

    private static void EmitSwitch(CodeWriter code, string head, List<NumberedAction> actions)
    {
        if (actions.Count == 0)
        {
            return;
        }

        code.Gap().List(head + "(", s_parameters, ")");
        using (code.Indent("{", "}"))
        using (code.Block("switch (action)"))
        {
            foreach (var each in actions)
            {
                using (code.Indent($"case {each.Number}:", null))
                {
                    EmitCall(code, each.Action.MethodName, each.Action.Call!);
                }
            }

            code.Line("default:").Line("    throw new global::System.ArgumentOutOfRangeException();");
        }
    }

    private static void EmitCall(CodeWriter code, string method, ActionCall call)
    {
        var spell = code.Spell;
        spell.Allow(call.Warnings);
        var target = call.IsStatic ? spell.Type(call.Owner) : $"(({spell.Type(call.Owner)})controller)";
        var narrow = call.NarrowedResult is { } type ? $"({spell.Type(type)})" : "";
        var start = $"{narrow}{target}.{Identifier(method)}(";
        if (call.IsAwaited)
        {
            // The runtime awaits the task, because an async method in each controller would cost a class of its own.
            var ofTuple = call.GivesTuple ? $", static result => {Outcome}.Of(result)" : "";
            code.List($"return {Outcome}.OfAsync({start}", spell.Arguments(call), $"){ofTuple});");
        }
        else if (call.IsVoid)
        {
            code.List(start, spell.Arguments(call), ");").Line($"return {Outcome}.Void;");
        }
        else if (call.IsDynamic)
        {
            code.List($"return {Outcome}.Of((object)({start}", spell.Arguments(call), ")));");
        }
        else
        {
            code.List($"return {Outcome}.Of({start}", spell.Arguments(call), "));");
        }
    }
}
