using System.Collections.Concurrent;
using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using RazorSlices;
using UrlFramework.Shared;
using UrlFramework.Templates;

namespace UrlFramework.Infrastructure;

/// <summary>The templates compiled into one assembly. The generator writes the subclass.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class TemplateSet
{
    private const int MaxRememberedNames = 100_000;

    private static readonly ConcurrentQueue<Lazy<TemplateSet>> s_published = new();

    /// <summary>The templates of each assembly that has run, whether or not a host has mounted it.</summary>
    internal static IEnumerable<TemplateSet> Published => s_published.Select(static set => set.Value);

    internal string? AssemblyName => field ??= GetType().Assembly.GetName().Name;

    private Catalog Current => field?.Generation == HotReload.Generation ? field : field = new Catalog(Files());

    /// <summary>The template of a name, or null. Answers are remembered, which saves building the file's name for each page.</summary>
    internal TemplateFile? FindFile(string name, string extension = TemplateNames.RazorExtension)
    {
        var catalog = Current;
        if (catalog.Found.TryGetValue(name, out var known) && known.Extension == extension)
        {
            return known.File;
        }

        var index = catalog.Index.Find(name, extension);
        var file = index < 0 ? null : new TemplateFile(this, index, catalog.Files[index]);

        // The memory is bounded, because an app may build names from its data.
        if (Interlocked.Increment(ref catalog.Lookups) < MaxRememberedNames)
        {
            catalog.Found.TryAdd(name, new Match(extension, file));
        }

        return file;
    }

    /// <inheritdoc cref="Load"/>
    internal object Open(TemplateFile file) => Load(file.Index);

    /// <summary>Offers an assembly's templates to <see cref="ITemplateRenderer"/> and to other assemblies' pages.</summary>
    protected static void Publish(Func<TemplateSet> create) => s_published.Enqueue(new Lazy<TemplateSet>(create));

    /// <summary>Makes a Razor template, with its <c>@inject</c> properties and hot reload.</summary>
    protected static object Razor<[DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicProperties)] T>(Func<T> create)
        where T : ActionTemplate => RazorSliceFactory.Create(create);

    /// <summary>Takes a template of the wrong base class, so that the build fails with UF013 alone.</summary>
    protected static object Razor(Func<object> create) => throw new InvalidOperationException(
        "A template does not inherit ActionTemplate. " +
        "Put '@inherits UrlFramework.ActionTemplate<TModel>' in Templates/_ViewImports.cshtml.");

    /// <summary>Each template's path below <c>Templates/</c>.</summary>
    protected abstract string[] Files();

    /// <summary>A new Razor template, or the text of a template for another engine.</summary>
    protected abstract object Load(int index);

    private sealed record Match(string Extension, TemplateFile? File);

    private sealed class Catalog(string[] files)
    {
        public long Lookups;

        public int Generation { get; } = HotReload.Generation;

        public string[] Files { get; } = files;

        public TemplateIndex Index { get; } = new(files);

        public ConcurrentDictionary<string, Match> Found { get; } = new(StringComparer.Ordinal);
    }
}
