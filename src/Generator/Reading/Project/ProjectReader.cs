using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Model;

namespace UrlFramework.Generators.Reading;

/// <summary>Reads a project's declarations, and after an edit only those that the edit can have changed.</summary>
/// <remarks>
/// A syntax provider's transform would bind every controller again on each keystroke. This remembers its last reading
/// instead. What it gives depends on the compilation alone, whichever one it saw before.
/// </remarks>
internal sealed class ProjectReader
{
    private Snapshot? _last;

    /// <summary>The project; null if it does not reference the runtime.</summary>
    public ProjectDeclarations? Read(Compilation compilation, string? rootNamespace, CancellationToken cancellation)
    {
        var before = _last;
        var outline = new ProjectOutline(compilation, rootNamespace);
        var changes = before is null ? Changes.All : outline.ChangesSince(before.Outline);
        if (changes.IsEmpty && !before!.Types.Values.Any(static type => type.DependsOnLines))
        {
            _last = before with { Outline = outline };
            return before.Project;
        }

        var root = rootNamespace ?? compilation.AssemblyName ?? "";
        var isAssemblyTouched = changes.IsAll
            || before!.Project.Assembly.RoutesFaults.Count > 0
            || RoutesClassReader.Depends(before.Project.Assembly.Routes, root).Any(changes.Touch);
        var assembly = isAssemblyTouched ? AssemblyReader.Read(compilation, root) : before!.Project.Assembly;
        if (assembly is null)
        {
            return null;
        }

        Dictionary<TypeKey, TypeDeclarations> types = [];
        foreach (var key in outline.Types.Where(static type => type.MayMatter).Select(static type => type.Key).Distinct())
        {
            cancellation.ThrowIfCancellationRequested();
            var known = changes.Touch(key.Name) ? null : before!.Find(key);
            types[key] = known is { DependsOnLines: false } ? known : TypeDeclarations.Read(key, compilation);
        }

        var controllers = types.Values.SelectMany(static type => type.Controllers);
        var project = new ProjectDeclarations(
            assembly,
            [.. controllers.OrderBy(static each => each.Model.FullName, StringComparer.Ordinal)],
            [.. types.Values.SelectMany(static type => type.JsonContexts).OrderBy(static each => each.FullName, StringComparer.Ordinal)],
            [.. types.Values.SelectMany(static type => type.Faults)]);
        _last = new Snapshot(outline, types, project);
        return project;
    }

    private sealed record Snapshot(ProjectOutline Outline, Dictionary<TypeKey, TypeDeclarations> Types, ProjectDeclarations Project)
    {
        public TypeDeclarations? Find(TypeKey key) => Types.TryGetValue(key, out var found) ? found : null;
    }
}
