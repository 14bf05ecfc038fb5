using System.Diagnostics.CodeAnalysis;
using System.Text;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using UrlFramework.Generators;

namespace Generator.Tests.Templates;

/// <summary>
/// An app whose templates are compiled by Razor itself, with the imports that the build gives them. A line with the comment
/// <c>@* UF091 some words *@</c>, or in C# <c>/* UF091 some words */</c>, must get that diagnostic, and no other line any.
/// </summary>
internal sealed partial record RazorProject(string Source, params (string Name, string Text)[] Templates)
{
    public const string Inherits = "@inherits UrlFramework.ActionTemplate<TModel>\n";

    private const string BuildImports = """
        @removeTagHelper *, Microsoft.AspNetCore.Mvc.Razor
        @inject global::UrlFramework.Infrastructure.IHtmlHelper<TModel> Html
        """;

    public string Imports { get; init; } = Inherits + "@addTagHelper *, UrlFramework.Runtime\n@addTagHelper *, App";

    /// <summary>The lines of the build's list of static assets; null for none, as in an editor.</summary>
    public string[]? Assets { get; init; }

    /// <summary>MVC's views, by their path within the project.</summary>
    public (string Path, string Text)[] Views { get; init; } = [];

    public TestProject Base { get; init; } = new() { Kind = OutputKind.ConsoleApplication };

    private TestProject Project => Base with
    {
        Sources = Base.Kind == OutputKind.ConsoleApplication ? [Source, "return;"] : [Source],
        Files = new(
        [
            new("_ViewImports.cshtml", BuildImports),
            new("Templates/_ViewImports.cshtml", Imports),
            .. Templates.Select(file => KeyValuePair.Create($"Templates/{file.Name}.cshtml", file.Text)),
            .. Views.Select(file => KeyValuePair.Create(file.Path, file.Text)),
            .. Assets is null ? [] : new[] { KeyValuePair.Create("obj/UrlFramework.assets.txt", string.Join('\n', Assets)) },
        ]),
        Properties = new(Base.Properties) { ["RazorLangVersion"] = "10.0" },
    };

    public AnalyzerOptions Options =>
        new(Project.Options.AdditionalFiles, new WithTargetPaths(Project.Options.AnalyzerConfigOptionsProvider));

    public async Task<BuiltProject> CheckAsync()
    {
        var options = Options;
        ISourceGenerator[] generators = [new UrlFrameworkGenerator().AsSourceGenerator(), RealRazor.Create()];
        var driver = CSharpGeneratorDriver
            .Create(generators, options.AdditionalFiles, TestProject.ParseOptions, options.AnalyzerConfigOptionsProvider)
            .RunGeneratorsAndUpdateCompilation(Project.Compile(), out var output, out var generated);
        var analyzed = await output.WithAnalyzers(TestProject.Analyzers, options).GetAllDiagnosticsAsync();
        var found = generated.Concat(analyzed).Where(diagnostic => diagnostic.Severity != DiagnosticSeverity.Hidden).ToList();

        var marks = Project.Files.SelectMany(file => Marks(MemoryOptions.ProjectDir + file.Key, file.Value))
            .Concat(Marks("Source0.cs", Source))
            .ToList();
        var report = $"Expected:\n{string.Join("\n", marks)}\nReported:\n{string.Join("\n", found)}";
        Assert.True(marks.Select(mark => mark.Place).Order().SequenceEqual(found.Select(MarkedSource.Place).Order()), report);
        Assert.True(marks.All(mark => found.Exists(one => one.Place() == mark.Place && one.Text().Contains(mark.Words))), report);
        return new BuiltProject(Project, driver, output, found);
    }

    private static IEnumerable<(string Place, string Words)> Marks(string path, string text) => text.Split('\n')
        .SelectMany((line, i) => Mark().Matches(line).Select(match => ($"{path}:{i + 1} {match.Groups[1]}", match.Groups[2].Value.Trim())));

    [GeneratedRegex(@"[@/]\* ((?:UF|CS)\d+)(.*?)\*[@/]")]
    private static partial Regex Mark();

    private sealed class WithTargetPaths(AnalyzerConfigOptionsProvider inner) : AnalyzerConfigOptionsProvider
    {
        public override AnalyzerConfigOptions GlobalOptions => inner.GlobalOptions;

        public override AnalyzerConfigOptions GetOptions(SyntaxTree tree) => inner.GetOptions(tree);

        public override AnalyzerConfigOptions GetOptions(AdditionalText textFile) =>
            new TargetPath(textFile.Path[MemoryOptions.ProjectDir.Length..]);
    }

    private sealed class TargetPath(string path) : AnalyzerConfigOptions
    {
        public override bool TryGetValue(string key, [NotNullWhen(true)] out string? value)
        {
            value = key == "build_metadata.AdditionalFiles.TargetPath" ? Convert.ToBase64String(Encoding.UTF8.GetBytes(path)) : null;
            return value is not null;
        }
    }
}
