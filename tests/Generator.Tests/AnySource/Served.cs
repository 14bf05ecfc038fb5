using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Generator.Tests.AnySource;

internal static class Served
{
    /// <summary>Requires a build without warnings, in which generated doc comments are checked too, and these answers.</summary>
    public static async Task AnswersAsync(this TestProject project, params (string Url, string Text)[] answers)
    {
        var built = await project.BuildCleanAsync();
        var generated = built.Driver.GetRunResult().Results[0].GeneratedSources.Select(source => source.SyntaxTree).ToList();
        var documented = generated.Aggregate(built.Output, (compilation, tree) =>
            compilation.ReplaceSyntaxTree(tree, CSharpSyntaxTree.ParseText(tree.GetText(), TestProject.ParseOptions.WithDocumentationMode(DocumentationMode.Diagnose), tree.FilePath)));
        Assert.DoesNotContain(documented.GetDiagnostics(), diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning);

        await using var app = await built.ServeAsync();
        foreach (var (url, text) in answers)
        {
            Assert.Equal(text, await app.TextAsync(url));
        }
    }

    /// <summary>The same, for actions that answer with the link to themselves.</summary>
    public static Task LinkBackAsync(this TestProject project, params string[] urls) =>
        project.AnswersAsync([.. urls.Select(url => (url, url))]);
}
