using Microsoft.CodeAnalysis;

namespace Generator.Tests.Caching;

/// <summary>Keeps one generator running over a project while its files are edited, as an editor does.</summary>
internal sealed class Editor
{
    private readonly TestProject _project;
    private GeneratorDriver _driver;

    /// <summary>Opens a project, and the one that it references if a source for that is given.</summary>
    public Editor(TestProject project, string? library = null)
    {
        _project = project;
        _driver = project.Driver();
        Compilation = project.Compile();
        if (library is not null)
        {
            var empty = (new TestProject() with { AssemblyName = "Library" }).Compile();
            var referenced = empty.AddSyntaxTrees(project.Parse(library, "Library.cs"));
            Compilation = Compilation.AddReferences(referenced.ToMetadataReference());
        }

        Run(Compilation);
    }

    public Compilation Compilation { get; private set; }

    /// <summary>The files of both projects.</summary>
    public IEnumerable<SyntaxTree> Files => Compilation.SyntaxTrees.Concat(Library?.Compilation.SyntaxTrees ?? []);

    public CompilationReference? Library => Compilation.References.OfType<CompilationReference>().SingleOrDefault();

    public GeneratorRunResult Result => _driver.GetRunResult().Results[0];

    /// <summary>All that a run gives: its files, and its diagnostics with their places.</summary>
    public static List<string> Output(GeneratorRunResult run) =>
    [
        .. run.GeneratedSources.Select(source => $"{source.HintName}\n{source.SourceText}").Order(StringComparer.Ordinal),
        .. run.Diagnostics.Select(diagnostic => $"{diagnostic} {diagnostic.Location.SourceSpan}").Order(StringComparer.Ordinal),
    ];

    public bool Has(string text) => Files.Any(tree => Holds(tree, text));

    public Editor Replace(string before, string after)
    {
        var tree = Files.First(tree => Holds(tree, before));
        return Write(tree, tree.ToString().Replace(before, after, StringComparison.Ordinal));
    }

    public Editor Write(SyntaxTree file, string text)
    {
        var edited = _project.Parse(text, file.FilePath);
        return Run(Compilation.ContainsSyntaxTree(file)
            ? Compilation.ReplaceSyntaxTree(file, edited)
            : Compilation.ReplaceReference(Library!, Library!.Compilation.ReplaceSyntaxTree(file, edited).ToMetadataReference()));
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
