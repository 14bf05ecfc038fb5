using Microsoft.CodeAnalysis;

namespace Generator.Tests.Caching;

/// <summary>Keeps one generator running over a project while its files are edited, as an editor does.</summary>
internal sealed class Editor
{
    private readonly TestProject _project;
    private GeneratorDriver _driver;

    public Editor(TestProject project)
    {
        _project = project;
        _driver = project.Driver();
        Compilation = project.Compile();
        Run(Compilation);
    }

    public Compilation Compilation { get; private set; }

    public GeneratorRunResult Result => _driver.GetRunResult().Results[0];

    /// <summary>All that a run gives: its files, and its diagnostics with their places.</summary>
    public static List<string> Output(GeneratorRunResult run) =>
    [
        .. run.GeneratedSources.Select(source => $"{source.HintName}\n{source.SourceText}").Order(StringComparer.Ordinal),
        .. run.Diagnostics.Select(diagnostic => $"{diagnostic} {diagnostic.Location.SourceSpan}").Order(StringComparer.Ordinal),
    ];

    public bool Has(string text) => Compilation.SyntaxTrees.Any(tree => Holds(tree, text));

    public Editor Replace(string before, string after)
    {
        var tree = Compilation.SyntaxTrees.First(tree => Holds(tree, before));
        var edited = _project.Parse(tree.ToString().Replace(before, after, StringComparison.Ordinal), tree.FilePath);
        return Run(Compilation.ReplaceSyntaxTree(tree, edited));
    }

    public Editor Add(string path, string source) => Run(Compilation.AddSyntaxTrees(_project.Parse(source, path)));

    public Editor Remove(string path) => Run(Compilation.RemoveSyntaxTrees(Compilation.SyntaxTrees.Single(tree => tree.FilePath == path)));

    /// <summary>What a generator that has seen nothing before makes of the project as it is now.</summary>
    public GeneratorRunResult Fresh() => _project.Driver().RunGenerators(Compilation).GetRunResult().Results[0];

    private static bool Holds(SyntaxTree tree, string text) => tree.ToString().Contains(text, StringComparison.Ordinal);

    private Editor Run(Compilation compilation)
    {
        Compilation = compilation;
        _driver = _driver.RunGenerators(compilation);
        Assert.Null(Result.Exception);
        return this;
    }
}
