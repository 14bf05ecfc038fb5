using UrlFramework.Generators.Model;
using static UrlFramework.Generators.Emit.CSharp;

namespace UrlFramework.Generators.Emit;

/// <summary>Writes the method that makes a model from the values of its members.</summary>
internal static class CreateEmitter
{
    public static void Emit(CodeWriter code, BoundModel model)
    {
        var members = model.Members.ToLookup(static member => member.Access);
        List<string> required = [.. members[MemberAccess.Required].Select(member => $"{NameOf(member)} = {Value(code, member)}")];
        using (code.Gap().Block($"protected override {code.Spell.Type(model.Type)} Create({Runtime}.BoundValues values)"))
        {
            Construct(code, "var model", model, required);
            EmitInits(code, model, [.. members[MemberAccess.Init]], required);
            foreach (var member in members[MemberAccess.Set])
            {
                Assign(code, member, value => $"model.{NameOf(member)} = {value};");
            }

            code.Lines(members[MemberAccess.Fill].Select(static member =>
                $"values.Fill({Literal(member.Field.Name)}, {Current(member)});"));
            code.Line("return model;");
        }
    }

    private static void EmitInits(CodeWriter code, BoundModel model, List<BoundMember> inits, List<string> required)
    {
        if (inits.Count == 0)
        {
            return;
        }

        if (!model.HasWith)
        {
            var kept = inits.Select(member => $"{NameOf(member)} = {Value(code, member, member.CanRead ? Current(member) : null)}");
            code.Gap().Line("// An initializer cannot skip a member, so the first instance gives the defaults.");
            Construct(code, "model", model, [.. required, .. kept]);
        }
        else if (inits.Count == 1 || model.Type.IsValueType)
        {
            EmitCopies(code, inits);
        }
        else
        {
            // One copy is enough when no member keeps its default.
            using (code.Block("if (values.HasAll)"))
            using (code.Block("model = model with", "};"))
            {
                code.Lines(inits.Select(member => $"{NameOf(member)} = {Value(code, member)},"));
            }

            using (code.Block("else"))
            {
                EmitCopies(code, inits);
            }
        }
    }

    private static void EmitCopies(CodeWriter code, List<BoundMember> inits) =>
        inits.ForEach(member => Assign(code, member, value => $"model = model with {{ {NameOf(member)} = {value} }};"));

    private static void Construct(CodeWriter code, string target, BoundModel model, List<string> settings)
    {
        var arguments = model.ConstructorMembers.Select(member => Value(code, member, code.Spell.Fallback(member.Field.Default))).ToList();
        var head = $"{target} = new {code.Spell.Type(model.Type)}";
        if (settings.Count == 0)
        {
            MemberEmitter.Call(code, head, arguments, ";");
            return;
        }

        using (MemberEmitter.CallAndInitialize(code, head, arguments, ";"))
        {
            code.Lines(settings.Select(static setting => setting + ","));
        }
    }

    private static void Assign(CodeWriter code, BoundMember member, Func<string, string> statement)
    {
        if (member.IsNeverLeftNull)
        {
            code.Line(statement(Value(code, member, Current(member))));
        }
        else
        {
            code.Line($"if (values.Has({Literal(member.Field.Name)}))").Line("    " + statement(Value(code, member)));
        }
    }

    private static string Value(CodeWriter code, BoundMember member, string? fallback = null) =>
        code.Spell.Get("values", member.Field.Name, member.Field.Type, fallback);

    private static string Current(BoundMember member) => $"model.{NameOf(member)}";

    private static string NameOf(BoundMember member) => Identifier(member.Field.Name);
}
