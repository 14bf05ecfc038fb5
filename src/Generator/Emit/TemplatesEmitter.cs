using UrlFramework.Generators.Model;
using UrlFramework.Generators.Reading;
using static UrlFramework.Generators.Emit.CSharp;

namespace UrlFramework.Generators.Emit;

/// <summary>Writes the index of the project's templates. No controller's file depends on it.</summary>
internal static class TemplatesEmitter
{
    public const string Set = "AssemblyTemplates";

    /// <summary>Whether a project with no controller needs an index all the same, for mail, error pages or shared partials.</summary>
    public static bool HasOwnUse(EquatableArray<TemplateModel> templates) =>
        templates.Any(static template => template.Inherits?.Contains("ActionTemplate") == true);

    public static string Emit(EquatableArray<TemplateModel> templates)
    {
        var code = new CodeWriter()
            .Suppress(["CS0436"], "A library whose internals are visible here may have a template of the same name.");
        using (code.GeneratedNamespace())
        using (code.Line("/// <summary>This project's templates, each loaded by its position in the list of files.</summary>")
            .Line(Embedded).Line(GeneratedCode).Block($"internal sealed class {Set} : {Runtime}.TemplateSet"))
        {
            using (code.Block("protected override string[] Files() =>", "];", "["))
            {
                code.Lines(templates.Select(static template => Literal(template.File) + ","));
            }

            code.Pick("object", "Load", [.. templates.Select(Load)]);
            if (templates.Count > 0)
            {
                code.Gap().Suppress(["CA2255"], "A job renders templates that no route leads to. This only adds to a list.")
                    .Line("[global::System.Runtime.CompilerServices.ModuleInitializer]")
                    .Line($"internal static void Offer() => Publish(static () => new {Set}());");
                EmitStamp(code, templates);
            }
        }

        return code.ToString();
    }

    // Hot reload recompiles only the methods whose text has changed, although a using can change what the others mean.
    private static void EmitStamp(CodeWriter code, EquatableArray<TemplateModel> templates)
    {
        var usings = templates.Select(static template => template.ImportedUsings).Where(static lines => lines.Length > 0).Distinct();
        var stamp = usings.Aggregate(0UL, static (sum, lines) => sum ^ Fingerprint.Empty.With(lines).Value);
        code.Gap().Line("// This changes with the usings of _ViewImports.cshtml, which makes hot reload restart the app.")
            .Line($"private const ulong Stamp = 0x{stamp:X16};");
    }

    private static string Load(TemplateModel template) => template switch
    {
        { Source: { } source } => Literal(source),
        { CanCreate: true } => $"Razor(static () => new global::{ClassName(template)}())",
        _ => "Razor(static () => new object())",
    };

    private static string ClassName(TemplateModel template) => string.Join(".", template.ClassName!.Split('.').Select(Identifier));
}
