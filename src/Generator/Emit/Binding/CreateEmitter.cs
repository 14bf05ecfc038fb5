using UrlFramework.Generators.Model;
using static UrlFramework.Generators.Emit.CSharp;

namespace UrlFramework.Generators.Emit;

/// <summary>Writes the method that makes a model from its members' values. A setter runs only if its member has one.</summary>
internal static class CreateEmitter
{
    public static void Emit(CodeWriter code, BoundModel model)
    {
        var initialized = model.Members.Where(static member => member.Access == MemberAccess.Required).ToList();

        // An object initializer cannot skip a required member, so one that may have no value needs a way round it.
        var skipsInitializer = initialized.Exists(MayHaveNoValue) && AccessorEmitter.CanConstruct(model);
        if (skipsInitializer)
        {
            initialized.Clear();
        }

        var assigned = model.Members.Where(member => IsAssigned(member) && !initialized.Contains(member)).ToList();
        using (code.Gap().Block($"protected override {code.Spell.Type(model.Type)} Create({Runtime}.BoundValues values)"))
        {
            Construct(code, skipsInitializer ? AccessorEmitter.Constructor : $"new {code.Spell.Type(model.Type)}", model, initialized);
            assigned.ForEach(member => Assign(code, model, member));
            code.Line("return model;");
        }

        if (skipsInitializer)
        {
            AccessorEmitter.EmitConstructor(code, model);
        }

        foreach (var member in assigned.Where(member => member.InitOwner is not null && !model.Type.IsValueType))
        {
            AccessorEmitter.EmitInit(code, member);
        }
    }

    private static bool MayHaveNoValue(BoundMember member) =>
        member.Role == MemberRole.Never || member.SkipsJson || member.Field.IsNullable || member.Field.SkipsValidation;

    private static bool IsAssigned(BoundMember member) =>
        member is { Role: MemberRole.Bound, Access: not (MemberAccess.None or MemberAccess.Constructor) };

    private static void Construct(CodeWriter code, string constructor, BoundModel model, List<BoundMember> initialized)
    {
        var arguments = model.ConstructorMembers.Select(member => Value(code, member, code.Spell.Fallback(member.Field.Default))).ToList();
        var head = $"var model = {constructor}";
        if (initialized.Count == 0)
        {
            MemberEmitter.Call(code, head, arguments, ";");
            return;
        }

        using (MemberEmitter.CallAndInitialize(code, head, arguments, ";"))
        {
            code.Lines(initialized.Select(member => $"{NameOf(member)} = {Value(code, member)},"));
        }
    }

    private static void Assign(CodeWriter code, BoundModel model, BoundMember member)
    {
        var (name, current, value) = (Literal(member.Field.Name), $"model.{NameOf(member)}", Value(code, member));
        if (member.Access == MemberAccess.Fill)
        {
            code.Line($"values.Fill({name}, {current});");
            return;
        }

        var statement = member.InitOwner switch
        {
            null => $"{current} = {value};",
            _ when model.Type.IsValueType => $"model = model with {{ {NameOf(member)} = {value} }};",
            _ => $"{AccessorEmitter.InitOf(member)}(model, {value});",
        };
        code.Line(member.IsNeverLeftNull ? $"if (values.Has({name}) || {current} is null)" : $"if (values.Has({name}))");
        code.Line("    " + statement);
    }

    private static string Value(CodeWriter code, BoundMember member, string? fallback = null) =>
        code.Spell.Get("values", member.Field.Name, member.Field.Type, fallback);

    private static string NameOf(BoundMember member) => Identifier(member.Field.Name);
}
