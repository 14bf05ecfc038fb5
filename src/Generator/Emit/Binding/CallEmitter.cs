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

    public static void Emit(CodeWriter code, List<NamedAction> served)
    {
        var awaitedType = $"global::System.Threading.Tasks.ValueTask<{Outcome}>";
        Emit(code, served.FindAll(static named => !named.Action.Call!.IsAwaited), "Call", Outcome, "");
        Emit(code, served.FindAll(static named => named.Action.Call!.IsAwaited), "CallAsync", awaitedType, "async ");
    }

    private static void Emit(CodeWriter code, List<NamedAction> actions, string name, string type, string modifier)
    {
        if (actions.Count <= CallsPerMethod)
        {
            EmitSwitch(code, $"public override {modifier}{type} {name}", actions);
            return;
        }

        var groups = actions.Select(static (named, i) => (named, i))
            .GroupBy(static entry => entry.i / CallsPerMethod, static entry => entry.named)
            .Select(group => (Name: $"{name}Part{group.Key + 1}", Actions: group.ToList()))
            .ToList();
        code.Gap().List($"public override {type} {name}(", s_parameters, ") =>");
        using (code.Indent("    action switch", null))
        using (code.Indent("{", "};"))
        {
            foreach (var group in groups)
            {
                var pattern = group == groups[groups.Count - 1] ? "_" : $"<= {group.Actions[group.Actions.Count - 1].Constant}";
                code.Line($"{pattern} => {group.Name}(action, controller, arguments),");
            }
        }

        groups.ForEach(group => EmitSwitch(code, $"private static {modifier}{type} {group.Name}", group.Actions));
    }

    private static void EmitSwitch(CodeWriter code, string head, List<NamedAction> actions)
    {
        if (actions.Count == 0)
        {
            return;
        }

        code.Gap().List(head + "(", s_parameters, ")");
        using (code.Indent("{", "}"))
        using (code.Block("switch (action)"))
        {
            foreach (var named in actions)
            {
                using (code.Indent($"case {named.Constant}:", null))
                {
                    EmitCall(code, named.Action.MethodName, named.Action.Call!);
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
        var wait = call.IsAwaited ? "await " : "";
        var narrow = call.NarrowedResult is { } type ? $"({spell.Type(type)})" : "";
        var start = $"{wait}{narrow}{target}.{Identifier(method)}(";
        if (call.IsVoid)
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
