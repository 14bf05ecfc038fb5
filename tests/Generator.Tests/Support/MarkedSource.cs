using System.Globalization;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Generator.Tests.Support;

/// <summary>
/// Holds a project against the comments in it. A line that ends in <c>// UF005 some words</c> must get that diagnostic with
/// those words in its message, and no other line may get anything, from the compiler either.
/// </summary>
public static partial class MarkedSource
{
    public static Task<BuiltProject> CheckAsync(params string[] sources) => new TestProject(sources).CheckAsync();

    public static async Task<BuiltProject> CheckAsync(this TestProject project)
    {
        var marks = project.Sources.SelectMany((source, i) => Marks($"Source{i}.cs", source))
            .Concat(project.Files.SelectMany(file => Marks(MemoryOptions.ProjectDir + file.Key, file.Value))).ToList();
        var built = await project.BuildAsync();

        var report = $"Expected:\n{string.Join("\n", marks)}\nReported:\n{string.Join("\n", built.Diagnostics)}";
        Assert.True(marks.Select(mark => mark.Place).Order().SequenceEqual(built.Diagnostics.Select(Place).Order()), report);
        Assert.True(
            marks.All(mark => built.Diagnostics.Any(found => Place(found) == mark.Place && found.Text().Contains(mark.Words))), report);
        if (built.Diagnostics.Count > 0)
        {
            await (project.SkipsAnalyzers ? Task.CompletedTask : CheckLiveAsync(built));
            await CheckPragmaAsync(built);
        }

        return built;
    }

    public static string Text(this Diagnostic diagnostic) => diagnostic.GetMessage(CultureInfo.InvariantCulture);

    public static string Place(this Diagnostic diagnostic)
    {
        var span = diagnostic.Location.GetMappedLineSpan();
        return $"{span.Path}:{span.StartLinePosition.Line + 1} {diagnostic.Id}";
    }

    // An editor asks for one file's diagnostics, and shows no others while the user types.
    private static async Task CheckLiveAsync(BuiltProject built)
    {
        var analysis = built.Output.WithAnalyzers(TestProject.Analyzers, built.Project.Options);
        var ofAnalyzers = built.Diagnostics.Except(built.Driver.GetRunResult().Diagnostics);
        foreach (var file in ofAnalyzers.Where(found => found.Location.IsInSource).GroupBy(found => found.Location.SourceTree!))
        {
            var live = await analysis.GetAnalyzerSemanticDiagnosticsAsync(analysis.Compilation.GetSemanticModel(file.Key), null, default);
            Assert.Equal(file.Select(Place).Order(), live.Select(Place).Order());
        }
    }

    private static async Task CheckPragmaAsync(BuiltProject built)
    {
        static string Silenced(string source) => string.Join("\n", source.Split('\n').Select(line =>
            string.Join(", ", Mark().Matches(line).Select(match => match.Groups[1])) is { Length: > 0 } ids
                ? $"#pragma warning disable {ids}\n{line}\n#pragma warning restore {ids}"
                : line));

        var silenced = await (built.Project with { Sources = [.. built.Project.Sources.Select(Silenced)] }).BuildAsync();
        Assert.DoesNotContain(silenced.Diagnostics, diagnostic => diagnostic.Place().StartsWith("Source", StringComparison.Ordinal));
    }

    private static IEnumerable<(string Place, string Words)> Marks(string path, string text) =>
        text.Split('\n').SelectMany((line, i) =>
            Mark().Matches(line).Select(match => ($"{path}:{i + 1} {match.Groups[1]}", match.Groups[2].Value.Trim())));

    [GeneratedRegex(@"// (UF\d{3})(.*?)(?=// UF|$)")]
    private static partial Regex Mark();
}
