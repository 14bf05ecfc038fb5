using UrlFramework.Generators.Model;
using static UrlFramework.Generators.Emit.CSharp;

namespace UrlFramework.Generators.Emit;

/// <summary>Writes the index of the project's templates. No controller's file depends on it.</summary>
internal static class TemplatesEmitter
{
    public const string Set = "AssemblyTemplates";

    public static string Emit(EquatableArray<TemplateModel> templates)
    {
        var code = new CodeWriter().Suppress(["CS0436"], "A library whose internals are visible here may have a template of the same name.");
        using (code.GeneratedNamespace())
        using (code.Line("/// <summary>This project's templates, each loaded by its position in the list of files.</summary>")
            .Line(Embedded).Line(GeneratedCode).Block($"internal sealed class {Set} : {Runtime}.TemplateSet"))
        {
            using (code.Block("protected override string[] Files() =>", "];", "["))
            {
                code.Lines(templates.Select(static template => Literal(template.File) + ","));
            }

            code.Pick("object", "Load", [.. templates.Select(Load)]);
        }

        return code.ToString();
    }

    private static string Load(TemplateModel template) => template switch
    {
        { Source: { } source } => Literal(source),
        { CanCreate: true } => $"Razor(static () => new global::{string.Join(".", template.ClassName!.Split('.').Select(Identifier))}())",
        _ => "Razor(static () => new object())",
    };
}
