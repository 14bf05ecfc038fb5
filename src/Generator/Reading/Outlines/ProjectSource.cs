using Microsoft.CodeAnalysis;

namespace UrlFramework.Generators.Reading;

/// <summary>One compilation as the generator reads it.</summary>
internal sealed class ProjectSource(Compilation compilation, string? rootNamespace)
{
    public Compilation Compilation => compilation;

    public string RootNamespace => rootNamespace ?? compilation.AssemblyName ?? "";

    public ProjectOutline Outline { get; } = new(compilation, compilation.SyntaxTrees);

    public Reach Reach => field ??= new Reach(Outline);
}
