using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Model;
using UrlFramework.Generators.Reading;
using UrlFramework.Shared;

namespace UrlFramework.Generators.Analyzers;

/// <summary>Checks that a page of <c>UseErrorPages()</c>, and the layout around it, can take a <c>ProblemDetails</c>.</summary>
internal static class ErrorPageCheck
{
    private static readonly Regex s_name = new(@"^errors/([45]\d\d|default)\.cshtml$", RegexOptions.IgnoreCase);

    public static IEnumerable<Diagnostic> Run(AnalyzedProject project, CompiledTemplate page)
    {
        var compilation = project.Compilation;
        if (!s_name.IsMatch(page.Template.Model.File)
            || compilation.GetTypeByMetadataName(Symbols.Mvc + ".ProblemDetails") is not { } problem)
        {
            yield break;
        }

        var given = new GivenModel(problem, IsNothing: false);
        foreach (var template in new[] { page, DefaultLayoutOf(page, project.Templates) })
        {
            // An app without UseErrorPages() may have templates of these names for its own actions.
            if (template?.ModelType is { } wanted && !given.Fits(wanted, compilation) && compilation.SyntaxTrees.Any(UsesErrorPages))
            {
                var path = template.Template.Model.ProjectPath;
                yield return project.Diagnose(TemplateCause.ErrorPageModel, page.AtDirective("@model"), path, wanted.Short());
            }
        }
    }

    private static CompiledTemplate? DefaultLayoutOf(CompiledTemplate page, ProjectTemplates templates) =>
        Mentions(page.Declaration, "Layout")
            ? null
            : templates.Compiled(templates.Catalog.Find(TemplateNames.Layout, TemplateNames.RazorExtension));

    private static bool UsesErrorPages(SyntaxTree tree) => Mentions(tree.GetRoot(), "UseErrorPages");

    private static bool Mentions(SyntaxNode code, string name) => code.DescendantTokens().Any(token => token.Text == name);
}
