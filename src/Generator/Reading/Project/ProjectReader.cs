using UrlFramework.Generators.Model;

namespace UrlFramework.Generators.Reading;

/// <summary>Reads a project's declarations, and after an edit only those that the edit can have changed.</summary>
/// <remarks>A syntax provider's transform would bind every controller again on each keystroke.</remarks>
internal sealed class ProjectReader
{
    private readonly ReadingCache<string, ProjectReading> _project = new();
    private readonly ReadingCache<string, AssemblyDeclarations?> _assembly = new();
    private readonly ReadingCache<TypeKey, TypeDeclarations> _types = new();
    private bool _hasRead;

    /// <summary>The project; null if it does not reference the runtime.</summary>
    /// <remarks>Most keystrokes change no declaration. The whole is kept too, so that they need not follow each type's names.</remarks>
    public ProjectDeclarations? Read(ProjectSource source, CancellationToken cancellation)
    {
        var reading = _project.Get(source.RootNamespace, () => ReadParts(source, cancellation), read => SourcesOf(read, source));
        _hasRead = true;
        return reading.Declarations;
    }

    private ProjectReading ReadParts(ProjectSource source, CancellationToken cancellation)
    {
        var (compilation, root) = (source.Compilation, source.RootNamespace);
        if (_assembly.Get(root, () => AssemblyReader.Read(compilation, root), read => SourcesOf(read, source)) is not { } assembly)
        {
            return new ProjectReading(null, HasCallerInfo: false);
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
        var declarations = new ProjectDeclarations(
            assembly,
            [.. types.SelectMany(static type => type.Controllers).OrderBy(static each => each.Model.FullName, StringComparer.Ordinal)],
            [.. types.SelectMany(static type => type.JsonContexts).OrderBy(static each => each.FullName, StringComparer.Ordinal)],
            [.. types.SelectMany(static type => type.Faults)]);
        return new ProjectReading(declarations, types.Exists(static type => type.HasCallerInfo));
    }

    // This fingerprint takes a scan of every declaration. A command-line build reads only once, and would never use it.
    private Fingerprint? SourcesOf(ProjectReading read, ProjectSource source) =>
        _hasRead && read is { Declarations: not null, HasCallerInfo: false } ? source.Outline.Everything() : null;

    private static Fingerprint? SourcesOf(TypeDeclarations read, TypeKey key, ProjectSource source) =>
        read.HasCallerInfo ? null : source.Reach.From(new Mention(key.Name, read.IsEmpty ? Depth.Named : Depth.Served));

    private static Fingerprint SourcesOf(AssemblyDeclarations? read, ProjectSource source)
    {
        if (read is null)
        {
            return source.Outline.Settings;
        }

        // A namespace can take the helper class's name. The fault then stands in whichever file declares that namespace first.
        if (read.RoutesFaults.Count > 0)
        {
            return source.Outline.Everything();
        }

        var names = RoutesClassReader.Depends(read.Routes, source.RootNamespace);
        return source.Reach.From(names.Select(static name => new Mention(name, Depth.Named)));
    }

    private sealed record ProjectReading(ProjectDeclarations? Declarations, bool HasCallerInfo);
}
