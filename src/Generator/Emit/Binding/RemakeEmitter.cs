using UrlFramework.Generators.Model;
using static UrlFramework.Generators.Emit.CSharp;

namespace UrlFramework.Generators.Emit;

/// <summary>Writes the method by which a changed copy of an immutable model keeps the members that no request may give.</summary>
internal static class RemakeEmitter
{
    public static void Emit(CodeWriter code, BoundModel model)
    {
        var kept = model.Members
            .Where(static member => member is { Role: MemberRole.Never, CopyAccess: not (MemberAccess.None or MemberAccess.Fill) })
            .ToLookup(static member => member.CopyAccess == MemberAccess.Constructor);
        if (kept.Count == 0)
        {
            return;
        }

        var (type, constructed, assigned) = (code.Spell.Type(model.Type), kept[true], kept[false]);
        using (code.Gap().Block($"protected override {type} Remake({type} model, {Runtime}.BoundValues values)"))
        {
            code.Lines(constructed.Select(static member => $"Keep(values, {Literal(member.Field.Name)}, model.{NameOf(member)});"));
            code.Line("var copy = Create(values);");
            code.Lines(assigned.Select(member => Copy(model, member)));
            code.Line("return copy;");
        }

        foreach (var member in assigned.Where(member => member.InitOwner is not null && !model.Type.IsValueType))
        {
            AccessorEmitter.EmitInit(code, member);
        }
    }

    private static string Copy(BoundModel model, BoundMember member)
    {
        var name = NameOf(member);
        return member.InitOwner switch
        {
            null => $"copy.{name} = model.{name};",
            _ when model.Type.IsValueType => $"copy = copy with {{ {name} = model.{name} }};",
            _ => $"{AccessorEmitter.InitOf(member)}(copy, model.{name});",
        };
    }

    private static string NameOf(BoundMember member) => Identifier(member.Field.Name);
}
