using UrlFramework.Generators.Reading;

namespace UrlFramework.Generators.Analyzers;

/// <summary>The names of the routes and actions in a project's source.</summary>
internal sealed record DeclaredNames(HashSet<string> Routes, HashSet<string> Actions)
{
    private static readonly ReadingCache<string, DeclaredNames> s_cache = new();

    /// <summary>Visits every controller unless only bodies have changed. Ask it only for a name that the tables lack.</summary>
    public static DeclaredNames Of(AnalyzedProject project, CancellationToken cancellation) =>
        s_cache.Get(project.Key, () => Read(project, cancellation), _ => project.Outline.Everything());

    private static DeclaredNames Read(AnalyzedProject project, CancellationToken cancellation)
    {
        var names = new DeclaredNames(new(StringComparer.OrdinalIgnoreCase), new(StringComparer.OrdinalIgnoreCase));
        foreach (var type in project.Compilation.Assembly.GlobalNamespace.AllTypes())
        {
            cancellation.ThrowIfCancellationRequested();
            foreach (var action in project.Head(type)?.Actions ?? [])
            {
                names.Routes.Add(action.RouteName);
                names.Actions.Add(action.Name.Name);
            }
        }

        return names;
    }
}
