using UrlFramework.Generators.Model;
using static UrlFramework.Generators.Emit.CSharp;

namespace UrlFramework.Generators.Emit;

/// <summary>Writes the class that binds one model: its members, and the code that makes it, reads it and changes it.</summary>
internal static class ShapeEmitter
{
    private const string ObsoleteUse = "CS0618";

    public static string FileName(BoundModel model) => $"{ShapeCode.ClassName(model.Id)}.g.cs";

    /// <summary>The text of the model's own file.</summary>
    public static string Emit(BoundModel model)
    {
        var code = new CodeWriter();
        using (code.GeneratedNamespace())
        {
            Emit(code, model);
        }

        return code.ToString();
    }

    private static void Emit(CodeWriter code, BoundModel model)
    {
        // A trial run tells which warnings the members raise.
        var trial = new CodeWriter();
        EmitOverrides(trial, model);

        var (name, type) = (ShapeCode.ClassName(model.Id), code.Spell.Type(model.Type));
        var isObsolete = trial.Spell.Warnings.Contains(ObsoleteUse);
        var baseClass = $"{Runtime}.ModelCode<{type}>";
        code.Gap().Line($"/// <summary>Binds <c>{Xml(model.Type.FullName)}</c>.</summary>").Line(Embedded).Line(GeneratedCode);
        using (code.Block(isObsolete ? $"internal static class {name}" : $"internal sealed class {name} : {baseClass}"))
        {
            code.Gap().Line($"public static readonly {Runtime}.Shape Instance =")
                .Line($"    new {(isObsolete ? "Code" : name)}().ToShape({Rules(model)});");
            if (isObsolete)
            {
                EmitObsolete(code, model, baseClass);
            }
            else
            {
                EmitOverrides(code, model);
            }

            code.RestartStamp();
        }
    }

    private static void EmitObsolete(CodeWriter code, BoundModel model, string baseClass)
    {
        code.Spell.Allow(["CS0612"]);
        code.Gap().Line("[global::System.Obsolete] // Only obsolete code may use members whose use is an error.");
        using (code.Block($"private sealed class Code : {baseClass}"))
        {
            EmitOverrides(code, model);
        }
    }

    private static string Rules(BoundModel model) => ShapeCode.Flags(
        "ModelRules",
        ("UsesSerializer", model.UsesSerializer),
        ("OnlyJson", !model.CanCreate),
        ("NotValidated", model.SkipsValidation),
        ("Narrowed", model.IsNarrowed),
        ("Mutable", IsMutable(model)));

    private static bool IsMutable(BoundModel model) => !model.Type.IsValueType && model.Members.All(IsChangeable);

    private static bool IsChangeable(BoundMember member) =>
        member.Role != MemberRole.Bound || member.IsKey || member.HasPublicSetter || member.Access == MemberAccess.Fill;

    private static void EmitOverrides(CodeWriter code, BoundModel model)
    {
        var (spell, type) = (code.Spell, code.Spell.Type(model.Type));
        spell.Allow(model.Warnings);
        EmitMembers(code, model);
        if (model.Validators.Count > 0)
        {
            MemberEmitter.AllowValidators(code.Gap());
            var head = "protected override global::System.ComponentModel.DataAnnotations.ValidationAttribute[] Validators() =>";
            MemberEmitter.Items(code, head, model.Validators.Select(spell.New), ";");
        }

        if (model.Derived.Count > 0)
        {
            MemberEmitter.Items(code.Gap(), $"protected override {Runtime}.Shape[] Derived() =>", model.Derived.Select(spell.Shape), ";");
        }

        if (model.CanCreate)
        {
            CreateEmitter.Emit(code, model);
        }

        // Only a parameter's own model is narrowed, and that is never replaced.
        if (model is { CanCreate: true, IsNarrowed: false } && !IsMutable(model))
        {
            RemakeEmitter.Emit(code, model);
        }

        var readable = model.Members.Where(static member => member.CanRead).GroupBy(static member => member.Field.Name)
            .Select(static same => same.First()).ToList();
        if (readable.Count > 0)
        {
            var cases = readable.Select(static member => (Literal(member.Field.Name), $"model.{Identifier(member.Field.Name)}"));
            code.Switch($"protected override object? Get({type} model, string member) => member", cases, "base.Get(model, member)");
        }

        EmitSet(code, model, readable.FindAll(static member => member is { Role: MemberRole.Bound, HasPublicSetter: true }));
    }

    private static void EmitMembers(CodeWriter code, BoundModel model)
    {
        code.Gap();
        if (model.Members.Any(static member => member.Field.Validators.Count > 0))
        {
            MemberEmitter.AllowValidators(code);
        }

        if (model.NeedsProperties)
        {
            MemberEmitter.KeepProperties(code, model.Type);
        }

        using (code.Block($"protected override {Runtime}.Member[] Members() =>", "];", "["))
        {
            foreach (var member in model.Members)
            {
                MemberEmitter.Emit(code, member.Field, member, ",");
            }
        }
    }

    private static void EmitSet(CodeWriter code, BoundModel model, List<BoundMember> settable)
    {
        if (settable.Count == 0 || model.Type.IsValueType)
        {
            return;
        }

        using (code.Gap().Block($"protected override bool Set({code.Spell.Type(model.Type)} model, string member, object? value)"))
        using (code.Block("switch (member)"))
        {
            foreach (var member in settable)
            {
                // A constructor's parameter may have another type than the property that it gives.
                var target = $"model.{Identifier(member.Field.Name)}";
                var value = member.Access == MemberAccess.Constructor
                    ? $"Like({target}, value)"
                    : $"({code.Spell.Type(member.Field.Type)})value";
                code.Line($"case {Literal(member.Field.Name)}:").Line($"    {target} = {value};").Line("    return true;");
            }

            code.Line("default:").Line("    return false;");
        }
    }
}
