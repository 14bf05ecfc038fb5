using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Reading;
using UrlFramework.Generators.Routing;

namespace UrlFramework.Generators.Analyzers;

/// <summary>
/// The actions in the tables that the generator wrote. In an editor the project's own tables can be older than its source,
/// so they tell where to look, and the source has the last word before anything is reported.
/// </summary>
internal sealed class PublishedRoutes(Compilation compilation)
{
    private const int MaxRemembered = 5_000;

    private static readonly ConcurrentDictionary<string, List<PublishedAction>> s_tables = new(StringComparer.Ordinal);

    public List<PublishedAction> Own => field ??= [.. LibraryReader.Tables(compilation.Assembly).SelectMany(Read)];

    /// <summary>The actions of each referenced library, and whether <c>MapUrlFramework()</c> maps it.</summary>
    public List<(PublishedAction Action, bool IsMapped)> OfLibraries => field ??=
    [
        .. LibraryReader.Read(compilation)
            .SelectMany(static library => library.Tables.SelectMany(Read), static (library, action) => (action, !library.IsExcluded)),
    ];

    private static List<PublishedAction> Read(string table)
    {
        if (s_tables.TryGetValue(table, out var known))
        {
            return known;
        }

        if (s_tables.Count > MaxRemembered)
        {
            s_tables.Clear();
        }

        return s_tables.GetOrAdd(table, PublishedAction.Read);
    }
}
