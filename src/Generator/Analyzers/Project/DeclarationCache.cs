using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Reading;

namespace UrlFramework.Generators.Analyzers;

/// <summary>Keeps something that was read from a whole project for as long as its declarations and references stay the same.</summary>
/// <typeparam name="T">Plain data. A symbol would keep its compilation alive.</typeparam>
internal sealed class DeclarationCache<T>
{
    // A reference lives as long as the projects that have it, which a compilation does not.
    private readonly ConditionalWeakTable<MetadataReference, ConcurrentDictionary<string, Entry>> _projects = new();

    public T Get(Compilation compilation, Func<T> read)
    {
        var references = compilation.ExternalReferences;
        var declarations = compilation.SyntaxTrees.Where(static tree => !SourceFiles.IsOursOrRazor(tree))
            .Aggregate(Fingerprint.Empty, static (hash, tree) => hash.With(FileOutline.Of(tree).Declarations));

        var entries = _projects.GetOrCreateValue(references[0]);
        var name = compilation.AssemblyName ?? "";
        if (entries.TryGetValue(name, out var known) && known.Declarations == declarations && known.References.SequenceEqual(references))
        {
            return known.Value;
        }

        var value = read();
        entries[name] = new Entry(declarations, references, value);
        return value;
    }

    private sealed record Entry(Fingerprint Declarations, IReadOnlyList<MetadataReference> References, T Value);
}
