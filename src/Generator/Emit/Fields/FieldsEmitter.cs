using UrlFramework.Generators.Model;
using static UrlFramework.Generators.Emit.CSharp;

namespace UrlFramework.Generators.Emit;

/// <summary>Writes <c>Fields</c> for each form, and a property for each field of each model.</summary>
/// <remarks>
/// They extend the runtime's types, so two assemblies that use one model can pass its fields to each other, and each sees only its
/// own extensions.
/// </remarks>
internal static class FieldsEmitter
{
    private const string Calls = FullRuntime + ".TypedFields";
    private const string Prefix = "UrlFrameworkFields";

    public static string Emit(FormsModel model)
    {
        var code = new CodeWriter();
        code.Suppress(["CS0612", "CS0618"], "The shapes of obsolete models are obsolete too.");
        List<FormType> forms = [.. OnePerType(model.Forms, static form => form.Type).Where(static form => CanSpell(form.Type))];
        using (OpenClass(code, Prefix, "Gives each form that the project names its typed fields."))
        {
            for (var i = 0; i < forms.Count; i++)
            {
                EmitForm(code, forms[i], ShapeName(forms[i], i));
            }
        }

        foreach (var bound in OnePerType(model.Models, static bound => bound.Type).Where(static bound => CanSpell(bound.Type)))
        {
            using (OpenClass(code, $"{Prefix}_{bound.Id}", $"The fields of <c>{Xml(bound.Type.FullName)}</c>."))
            {
                EmitModel(code, bound);
            }
        }

        using (code.GeneratedNamespace())
        using (OpenClass(code, "FormShapes", "How the type of each form is bound."))
        {
            code.Lines(forms.Select((form, i) => $"public static {Runtime}.Shape {ShapeName(form, i)} => {code.Spell.Shape(form.Shape)};"));
        }

        return code.ToString();
    }

    private static CodeWriter.Scope OpenClass(CodeWriter code, string name, string summary) =>
        code.Gap().Line($"/// <summary>{summary}</summary>").Line(Embedded).Line(GeneratedCode).Block($"internal static class {name}");

    private static string ShapeName(FormType form, int position) =>
        form.Shape is ModelShape model && model.Type == form.Type ? "Of_" + model.Id : $"{form.Type.SimpleName}{position}";

    // Types that differ only in nullable annotations or in the names of a tuple are one type to an extension.
    private static IEnumerable<T> OnePerType<T>(IEnumerable<T> items, Func<T, TypeRef> typeOf) =>
        items.GroupBy(item => new Speller().Type(typeOf(item))).Select(static same => same.First());

    // No pragma allows a type whose use is an error.
    private static bool CanSpell(TypeRef type)
    {
        var trial = new Speller();
        trial.Type(type);
        return !trial.Warnings.Contains("CS0619");
    }

    private static void EmitForm(CodeWriter code, FormType form, string shape)
    {
        using (code.Gap().Block($"extension(global::UrlFramework.Form<{code.Spell.Type(form.Type)}> form)"))
        {
            code.Line("/// <summary>The form's fields, one for each member that binds.</summary>");
            EmitProperty(code, "Fields", form.Shape, "Of", ["form", $"{Generated}.FormShapes.{shape}"]);
        }
    }

    private static void EmitModel(CodeWriter code, BoundModel model)
    {
        var fields = model.Members.Where(HasField).Select(static member => member.Field).ToList();
        var receiver = $"global::UrlFramework.FormFields<{code.Spell.Type(model.Type)}>";

        // C# lets no extension member have the name of the type that it extends.
        var namesake = fields.FindAll(static field => field.Name == "FormFields");
        EmitFields(code, $"extension({receiver} fields)", model, [.. fields.Except(namesake)]);
        EmitFields(code, $"extension<TFields>(TFields fields) where TFields : {receiver}", model, namesake);
    }

    private static bool HasField(BoundMember member) =>
        member is { Role: MemberRole.Bound, Field.Shape: not (null or OpaqueShape) } && CanSpell(member.Field.Type);

    private static void EmitFields(CodeWriter code, string header, BoundModel model, List<FieldModel> fields)
    {
        if (fields.Count == 0)
        {
            return;
        }

        using (code.Gap().Block(header))
        {
            foreach (var field in fields)
            {
                code.Gap().Line($"/// <summary><c>{Xml(model.Type.Name)}.{Xml(field.Name)}</c> in this form.</summary>");
                EmitProperty(code, field.Name, field.Shape!, "Member", ["fields", Literal(field.Name)]);
            }
        }
    }

    private static void EmitProperty(CodeWriter code, string name, Shape shape, string method, string[] arguments)
    {
        var (kind, wrap, model) = shape switch
        {
            ModelShape one => ("FormFields", "Model", one),
            ListShape { Item: ModelShape row } => ("FormRows", "Rows", row),
            MapShape { Value: ModelShape row } => ("FormRows", "Rows", row),
            _ => ("FormField", "", (ModelShape?)null),
        };
        var argument = model is null ? "" : $"<{code.Spell.Type(model.Type)}>";
        code.Line($"public global::UrlFramework.{kind}{argument} {Identifier(name)} =>");
        if (model is null)
        {
            code.List($"    {Calls}.{method}(", arguments, ");");
        }
        else
        {
            code.Line($"    {Calls}.{wrap}{argument}(").List($"        {Calls}.{method}(", arguments, "));");
        }
    }
}
