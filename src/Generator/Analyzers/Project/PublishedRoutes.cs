using UrlFramework.Generators.Reading;
using UrlFramework.Generators.Routing;

namespace UrlFramework.Generators.Analyzers;

/// <summary>
/// The actions in the tables that the generator wrote. In an editor the project's own tables can be older than its source,
/// so a name that they lack is looked for in the source before it is reported.
/// </summary>
internal sealed class PublishedRoutes(AnalyzedProject project)
{
    private static readonly ReadingCache<(string Owner, int Position), List<PublishedAction>> s_actions = new();

    public List<PublishedAction> Own => field ??= [.. Read(project.Key, LibraryReader.Tables(project.Compilation.Assembly))];

    /// <summary>The actions of each referenced library, and whether <c>MapUrlFramework()</c> maps it.</summary>
    public List<(PublishedAction Action, bool IsMapped)> OfLibraries => field ??=
    [
        .. from library in LibraryReader.Read(project.Compilation)
           from action in Read(library.Name, library.Tables)
           select (action, !library.IsExcluded),
    ];

    private static IEnumerable<PublishedAction> Read(string owner, IEnumerable<string> tables) => tables.SelectMany((table, position) =>
        s_actions.Get((owner, position), () => PublishedAction.Read(table), _ => Fingerprint.Empty.With(table)));
}
