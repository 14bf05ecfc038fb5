using UrlFramework.Generators.Model;
using static UrlFramework.Generators.Emit.CSharp;

namespace UrlFramework.Generators.Emit;

/// <summary>Writes the direct calls of a controller's actions. They share a method, because each method costs build time.</summary>
internal static class CallEmitter
{
    // The JIT compiles a whole method for the first request to any of its actions.
    private const int CallsPerMethod = 16;

    private const string Parameters = $"(int action, global::UrlFramework.ActionController controller, {Runtime}.ActionArguments arguments)";

    public static void Emit(CodeWriter code, List<(ActionModel Action, int Index)> served)
    {
        Emit(code, served.FindAll(static entry => !entry.Action.Call!.IsAwaited), "Call", $"{Runtime}.Outcome", "");
        Emit(code, served.FindAll(static entry => entry.Action.Call!.IsAwaited), "CallAsync", $"global::System.Threading.Tasks.ValueTask<{Runtime}.Outcome>", "async ");
    }

    private static void Emit(CodeWriter code, List<(ActionModel Action, int Index)> actions, string name, string type, string modifier)
    {
        if (actions.Count > CallsPerMethod)
        {
            var groups = actions.GroupBy(static entry => entry.Index / CallsPerMethod).ToList();
            code.Switch($"public override {type} {name}{Parameters} => (action / {CallsPerMethod})", groups.Select(group => ($"{group.Key}", $"{name}{group.Key}(action, controller, arguments)")));
            groups.ForEach(group => EmitSwitch(code, $"private static {modifier}{type} {name}{group.Key}", group));
        }
        else if (actions.Count > 0)
        {
            EmitSwitch(code, $"public override {modifier}{type} {name}", actions);
        }
    }

    private static void EmitSwitch(CodeWriter code, string head, IEnumerable<(ActionModel Action, int Index)> actions)
    {
        using (code.Gap().Block(head + Parameters))
        using (code.Block("switch (action)"))
        {
            code.Lines(actions.Select(entry => $"case {entry.Index}: {Statements(code.Spell, entry.Action, entry.Action.Call!)}"))
                .Line("default: throw new global::System.ArgumentOutOfRangeException();");
        }
    }

    private static string Statements(Speller spell, ActionModel action, ActionCall call)
    {
        spell.Allow(call.Warnings);
        var target = call.IsStatic ? spell.Type(call.Owner) : $"(({spell.Type(call.Owner)})controller)";
        var value = $"{(call.IsAwaited ? "await " : "")}{(call.NarrowedResult is { } type ? $"({spell.Type(type)})" : "")}{target}.{Identifier(action.MethodName)}({string.Join(", ", spell.Arguments(call))})";
        return call.IsVoid ? $"{value}; return {Runtime}.Outcome.Void;" : $"return {Runtime}.Outcome.Of({(call.IsDynamic ? $"(object)({value})" : value)});";
    }
}
