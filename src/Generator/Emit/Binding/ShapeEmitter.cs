using UrlFramework.Generators.Model;
using static UrlFramework.Generators.Emit.CSharp;

namespace UrlFramework.Generators.Emit;

/// <summary>Writes the binder of one model: its members, and the code that makes it from their values.</summary>
internal static class ShapeEmitter
{
    private const string Analysis = "global::System.Diagnostics.CodeAnalysis";

    public static void Emit(CodeWriter code, BoundModel shape)
    {
        var (spell, property, type) = (code.Spell, ShapeCode.Property(shape.Id), code.Spell.Type(shape.Type));
        spell.Allow(shape.Warnings);
        var derived = shape.Derived.Count == 0 ? "" : $", derived: static () => {List(shape.Derived.Select(spell.Shape))}";
        code.Gap().Line($"private static {Runtime}.Shape? s_{property};");
        code.Gap().Line($"private static {Runtime}.Shape {property} => s_{property} ??= {Runtime}.Shapes.Model<{type}>(")
            .Line($"    {property}Members, {(shape.CanCreate ? property + "Create" : "null")}, {List(shape.Validators.Select(spell.New))}, usesSerializer: {(shape.UsesSerializer ? "true" : "false")}{derived});");

        code.Gap();
        if (shape.Members.Any(static member => member.Field.Validators.Count > 0))
        {
            AllowValidators(code);
        }

        if (shape.NeedsProperties)
        {
            code.Line($"[{Analysis}.DynamicDependency({Analysis}.DynamicallyAccessedMemberTypes.PublicProperties, typeof({type}))]");
        }

        using (code.Block($"private static {Runtime}.Member[] {property}Members() =>", "];", "["))
        {
            code.Lines(shape.Members.Select(member => spell.Member(member.Field, member, shape.Type) + ","));
        }

        if (shape.CanCreate)
        {
            EmitCreate(code, shape);
        }
    }

    public static void AllowValidators(CodeWriter code) => code.Line(
        $"[{Analysis}.UnconditionalSuppressMessage(\"Trimming\", \"IL2026\", Justification = \"Validators get collections that they can count without reflection, and the properties that they compare are kept.\")]");

    private static void EmitCreate(CodeWriter code, BoundModel shape)
    {
        var (spell, property, type) = (code.Spell, ShapeCode.Property(shape.Id), code.Spell.Type(shape.Type));
        var members = shape.Members.Select(static (member, i) => (Member: member, Index: i, Name: Identifier(member.Field.Name))).ToLookup(static entry => entry.Member.Access);
        string Value(BoundMember member, int index, string? fallback = null) => $"values.Get<{spell.Type(member.Field.Type)}>({index}{(fallback is null ? "" : ", " + fallback)})";
        string Assign(BoundMember member, int index, Func<string, string> assign) => member.IsNeverLeftNull
            ? assign(Value(member, index, $"model.{Identifier(member.Field.Name)}"))
            : $"if (values.Has({index})) {assign(Value(member, index))}";
        var construct = $"new {type}({string.Join(", ", members[MemberAccess.Constructor].OrderBy(static entry => entry.Member.Position).Select(entry => Value(entry.Member, entry.Index, entry.Member.Field.Default is { } value ? spell.Value(value) : null)))})";
        (string, string?)[] required = [.. members[MemberAccess.Required].Select(entry => (entry.Name, (string?)Value(entry.Member, entry.Index)))];

        using (code.Gap().Block($"private static {type} {property}Create({Runtime}.BoundValues values)"))
        {
            code.Line($"{type} model = {construct}{ActionEmitter.Initializer(required)};");
            if (shape.HasWith)
            {
                code.Lines(members[MemberAccess.Init].Select(entry => Assign(entry.Member, entry.Index, value => $"model = model with {{ {entry.Name} = {value} }};")));
            }
            else if (members[MemberAccess.Init].Any())
            {
                var inits = members[MemberAccess.Init].Select(entry => (entry.Name, (string?)Value(entry.Member, entry.Index, entry.Member.CanRead ? $"model.{entry.Name}" : null)));
                code.Line("// An initializer cannot skip a member, so the first instance gives the defaults.")
                    .Line($"model = {construct}{ActionEmitter.Initializer([.. required, .. inits])};");
            }

            code.Lines(members[MemberAccess.Set].Select(entry => Assign(entry.Member, entry.Index, value => $"model.{entry.Name} = {value};")));
            code.Lines(members[MemberAccess.Fill].Select(entry => $"values.Fill({entry.Index}, model.{entry.Name});"));
            code.Line("return model;");
        }
    }
}
