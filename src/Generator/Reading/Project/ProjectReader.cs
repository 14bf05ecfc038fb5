using UrlFramework.Generators.Model;

namespace UrlFramework.Generators.Reading;

/// <summary>Reads a project's declarations, and after an edit only those that the edit can have changed.</summary>
/// <remarks>A syntax provider's transform would bind every controller again on each keystroke.</remarks>
internal sealed class ProjectReader
{
    private readonly ReadingCache<string, AssemblyDeclarations?> _assembly = new();
    private readonly ReadingCache<TypeKey, TypeDeclarations> _types = new();

    /// <summary>The project; null if it does not reference the runtime.</summary>
    public ProjectDeclarations? Read(ProjectSource source, CancellationToken cancellation)
    {
        var (compilation, root) = (source.Compilation, source.RootNamespace);
        if (_assembly.Get(root, () => AssemblyReader.Read(compilation, root), read => SourcesOf(read, source)) is not { } assembly)
        {
            return null;
        }

        var readers = new SharedReaders(compilation);
        List<TypeKey> keys = [.. source.Outline.Types.Where(static type => type.MayMatter).Select(static type => type.Key).Distinct()];
        List<TypeDeclarations> types = [];
        foreach (var key in keys)
        {
            cancellation.ThrowIfCancellationRequested();
            types.Add(_types.Get(key, () => TypeDeclarations.Read(key, readers, cancellation), read => SourcesOf(read, key, source)));
        }

        _types.KeepOnly(keys);
        types.RemoveAll(static type => type.IsEmpty);
        return new ProjectDeclarations(
            assembly,
            [.. types.SelectMany(static type => type.Controllers).OrderBy(static each => each.Model.FullName, StringComparer.Ordinal)],
            [.. types.SelectMany(static type => type.JsonContexts).OrderBy(static each => each.FullName, StringComparer.Ordinal)],
            [.. types.SelectMany(static type => type.Faults)]);
    }

    private static Fingerprint? SourcesOf(TypeDeclarations read, TypeKey key, ProjectSource source) =>
        read.HasCallerInfo ? null : source.Reach.From(new Mention(key.Name, read.IsEmpty ? Depth.Named : Depth.Served));

    private static Fingerprint SourcesOf(AssemblyDeclarations? read, ProjectSource source)
    {
        if (read is null)
        {
            return source.Outline.Settings;
        }

        // Such a fault can stand on a namespace, in whichever file declares that first.
        if (read.RoutesFaults.Count > 0)
        {
            return source.Outline.Everything();
        }

        var names = RoutesClassReader.Depends(read.Routes, source.RootNamespace);
        return source.Reach.From(names.Select(static name => new Mention(name, Depth.Named)));
    }
}
