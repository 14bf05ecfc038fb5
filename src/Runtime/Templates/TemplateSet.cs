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
    private Catalog? _catalog;

    private Catalog Current => _catalog is { } catalog && catalog.Generation == HotReload.Generation ? catalog : _catalog = new Catalog(Files());

    internal string File(int index) => Current.Files[index];

    internal bool IsRazor(int index) => File(index).EndsWith("." + TemplateNames.RazorExtension, StringComparison.OrdinalIgnoreCase);

    /// <summary>The template's position, or -1.</summary>
    internal int Find(string name, string extension)
    {
        var catalog = Current;
        if (catalog.Found.TryGetValue(name, out var known) && known.Extension == extension)
        {
            return known.Index;
        }

        // Bounded, in case an app builds names from its data.
        var index = catalog.Index.Find(name, extension);
        if (Interlocked.Increment(ref catalog.Lookups) is > 0 and < 100_000)
        {
            catalog.Found.TryAdd(name, new Match(extension, index));
        }

        return index;
    }

    internal int Require(string name, string extension) => Find(name, extension) is >= 0 and var index
        ? index
        : throw new InvalidOperationException($"There is no template '{name}'. Create Templates/{TemplateNames.File(name, extension)}.");

    internal ActionTemplate Create(int index) => (ActionTemplate)Load(index);

    internal string Source(int index) => (string)Load(index);

    /// <summary>Makes a Razor template, with its <c>@inject</c> properties and hot reload.</summary>
    protected static object Razor<[DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicProperties)] T>(Func<T> create)
        where T : ActionTemplate => RazorSliceFactory.Create(create);

    /// <summary>Takes a template of the wrong base class, so that the build fails with UF013 alone.</summary>
    protected static object Razor(Func<object> create) => throw new InvalidOperationException(
        "A template does not inherit ActionTemplate. Put '@inherits UrlFramework.ActionTemplate<TModel>' in Templates/_ViewImports.cshtml.");

    /// <summary>Each template's path below <c>Templates/</c>.</summary>
    protected abstract string[] Files();

    /// <summary>A new Razor template, or the text of a template for another engine.</summary>
    protected abstract object Load(int index);

    private sealed record Match(string Extension, int Index);

    private sealed class Catalog(string[] files)
    {
        public long Lookups;

        public int Generation { get; } = HotReload.Generation;

        public string[] Files { get; } = files;

        public TemplateIndex Index { get; } = new(files);

        public ConcurrentDictionary<string, Match> Found { get; } = new(StringComparer.Ordinal);
    }
}
