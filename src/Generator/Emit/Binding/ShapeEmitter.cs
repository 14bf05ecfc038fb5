using UrlFramework.Generators.Model;
using static UrlFramework.Generators.Emit.CSharp;

namespace UrlFramework.Generators.Emit;

/// <summary>Writes the binder of one model: its members, and the code that makes it from their values.</summary>
internal static class ShapeEmitter
{
    private const string Analysis = "global::System.Diagnostics.CodeAnalysis";

    public static void Emit(CodeWriter code, ShapeModel shape)
    {
        var derived = shape.Derived.Count == 0 ? "" : $", derived: static () => {List(shape.Derived)}";
        code.Gap().Line($"private static {Runtime}.Shape? s_{shape.Property};");
        code.Gap().Line($"private static {Runtime}.Shape {shape.Property} => s_{shape.Property} ??= {Runtime}.Shapes.Model<{shape.TypeName}>(")
            .Line($"    {shape.Property}Members, {(shape.CanCreate ? shape.Property + "Create" : "null")}, {List(shape.Validators)}, usesSerializer: {(shape.UsesSerializer ? "true" : "false")}{derived});");

        code.Gap();
        if (shape.Members.Any(static member => member.Validators.Count > 0))
        {
            AllowValidators(code);
        }

        if (shape.NeedsProperties)
        {
            code.Line($"[{Analysis}.DynamicDependency({Analysis}.DynamicallyAccessedMemberTypes.PublicProperties, typeof({shape.TypeName}))]");
        }

        using (code.Block($"private static {Runtime}.Member[] {shape.Property}Members() =>", "];", "["))
        {
            code.Lines(shape.Members.Select(member => Member(member, shape.TypeName) + ","));
        }

        if (shape.CanCreate)
        {
            EmitCreate(code, shape);
        }
    }

    public static void AllowValidators(CodeWriter code) => code.Line(
        $"[{Analysis}.UnconditionalSuppressMessage(\"Trimming\", \"IL2026\", Justification = \"Validators get collections that they can count without reflection, and the properties that they compare are kept.\")]");

    public static string Member(MemberModel member, string? owner)
    {
        var rules = string.Join(" | ", member.Rules.DefaultIfEmpty("None").Select(static rule => $"{Runtime}.MemberRules.{rule}"));
        return $"new({Literal(member.Name)}, {member.Shape}, {rules})" + ActionEmitter.Initializer(
            ("Get", member.CanRead ? $"static model => (({owner})model).{Identifier(member.Name)}" : null),
            ("Alias", member.Alias is null ? null : Literal(member.Alias)),
            ("Display", member.Display is null ? null : $"static () => {member.Display}"),
            ("Validators", member.Validators.Count == 0 ? null : List(member.Validators)));
    }

    private static void EmitCreate(CodeWriter code, ShapeModel shape)
    {
        var members = shape.Members.Select(static (member, i) => (Member: member, Index: i, Name: Identifier(member.Name))).ToLookup(static entry => entry.Member.Access);
        static string Value(MemberModel member, int index, string? fallback = null) => $"values.Get<{member.TypeName}>({index}{(fallback is null ? "" : ", " + fallback)})";
        static string Assign(MemberModel member, int index, Func<string, string> assign) => member.IsNeverLeftNull
            ? assign(Value(member, index, $"model.{Identifier(member.Name)}"))
            : $"if (values.Has({index})) {assign(Value(member, index))}";
        var construct = $"new {shape.TypeName}({string.Join(", ", members[MemberAccess.Constructor].Select(static entry => Value(entry.Member, entry.Index, entry.Member.DefaultCode)))})";
        (string, string?)[] required = [.. members[MemberAccess.Required].Select(static entry => (entry.Name, (string?)Value(entry.Member, entry.Index)))];

        using (code.Gap().Block($"private static {shape.TypeName} {shape.Property}Create({Runtime}.BoundValues values)"))
        {
            code.Line($"{shape.TypeName} model = {construct}{ActionEmitter.Initializer(required)};");
            if (shape.HasWith)
            {
                code.Lines(members[MemberAccess.Init].Select(static entry => Assign(entry.Member, entry.Index, value => $"model = model with {{ {entry.Name} = {value} }};")));
            }
            else if (members[MemberAccess.Init].Any())
            {
                var inits = members[MemberAccess.Init].Select(static entry => (entry.Name, (string?)Value(entry.Member, entry.Index, entry.Member.CanRead ? $"model.{entry.Name}" : null)));
                code.Line("// An initializer cannot skip a member, so the first instance gives the defaults.")
                    .Line($"model = {construct}{ActionEmitter.Initializer([.. required, .. inits])};");
            }

            code.Lines(members[MemberAccess.Set].Select(static entry => Assign(entry.Member, entry.Index, value => $"model.{entry.Name} = {value};")));
            code.Lines(members[MemberAccess.Fill].Select(static entry => $"values.Fill({entry.Index}, model.{entry.Name});"));
            code.Line("return model;");
        }
    }
}
