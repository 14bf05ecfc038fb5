using System.Collections.Immutable;
using System.Composition;
using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Text;
using UrlFramework.Generators.Model;

namespace UrlFramework.CodeFixes;

/// <summary>Creates a missing template with the model that it will be given, and the imports file with the first one.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class CreateTemplateFix : CodeFixProvider
{
    private const string Imports = "Templates/_ViewImports.cshtml";

    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = ["UF007", "UF012"];

    /// <inheritdoc/>
    public override FixAllProvider? GetFixAllProvider() => null;

    /// <inheritdoc/>
    public override Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        var project = context.Document.Project;
        foreach (var diagnostic in context.Diagnostics)
        {
            if (diagnostic.Property(FixKeys.TemplatePath) is { } path && IsPlain(path) && !Has(project, path))
            {
                var model = diagnostic.Property(FixKeys.TemplateModel);
                context.Offer(diagnostic, $"Create {path}", nameof(CreateTemplateFix), () => Create(project, path, model).Solution);
            }
        }

        return Task.CompletedTask;
    }

    // The name is any text that the source gives. The file must stay in the templates folder, on every system.
    private static bool IsPlain(string path) =>
        !path.Any(static c => char.IsControl(c) || "\\:*?\"<>|".Contains(c))
            && path.Split('/').All(static part => part.Length > 0 && part[0] != '.');

    private static bool Has(Project project, string path) => project.AdditionalDocuments
        .Any(document => document.FilePath?.Replace('\\', '/').EndsWith("/" + path, StringComparison.OrdinalIgnoreCase) == true);

    private static Project Create(Project project, string path, string? model)
    {
        if (!path.EndsWith(".cshtml", StringComparison.OrdinalIgnoreCase))
        {
            return Add(project, path, "");
        }

        project = Has(project, Imports) ? project : Add(project, Imports, "@inherits UrlFramework.ActionTemplate<TModel>\n");
        return Add(project, path, model is null ? "" : $"@model {model}\n");
    }

    private static Project Add(Project project, string path, string text)
    {
        var parts = path.Split('/');
        var source = SourceText.From(text, new UTF8Encoding(false));
        return project.AddAdditionalDocument(parts.Last(), source, parts.Take(parts.Length - 1), project.PathOf(path)).Project;
    }
}
