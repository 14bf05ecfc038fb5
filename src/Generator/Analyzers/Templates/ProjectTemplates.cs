using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using UrlFramework.Generators.Emit;

namespace UrlFramework.Generators.Analyzers;

/// <summary>A project's templates, with the classes that Razor compiled them to.</summary>
internal sealed class ProjectTemplates(Compilation compilation, AnalyzerOptions options)
{
    private readonly ConcurrentDictionary<Template, CompiledTemplate?> _compiled = new();

    public TemplateCatalog Catalog => field ??= new TemplateCatalog(options);

    public LibraryTemplates Libraries => field ??= new LibraryTemplates(compilation);

    /// <summary>Whether the generator wrote an index of them. Without one, the folder is not ours to judge.</summary>
    public bool AreOurs { get; } = compilation.Assembly.GetTypeByMetadataName("UrlFramework.Generated." + TemplatesEmitter.Set) is not null;

    /// <summary>The template's class; null if it has none, or only one that was compiled from an older text.</summary>
    public CompiledTemplate? Compiled(Template? template) =>
        template is null ? null : _compiled.GetOrAdd(template, known => CompiledTemplate.Of(known, compilation));
}
