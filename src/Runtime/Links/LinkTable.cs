using System.Collections.Concurrent;
using UrlFramework.Infrastructure;
using UrlFramework.Table;

namespace UrlFramework.Links;

/// <summary>The links to one assembly's actions, each made on first use. Like its routes, it is free of any host.</summary>
/// <param name="name">The full name of the assembly's <c>Routes</c> class.</param>
/// <param name="published">The assembly's routes.</param>
/// <param name="codeOf">Gives an action's inputs, whose models and validators a link must satisfy.</param>
internal sealed class LinkTable(string name, Publication published, Func<ActionEntry, ActionCode> codeOf)
{
    private ConcurrentDictionary<ActionEntry, Link>? _links;

    public string Name { get; } = name;

    public Publication Published { get; } = published;

    public RivalIndex Rivals => field ??= new RivalIndex(Published.Routes.Select(static route => new PlacedRoute(route, route.Pattern)));

    public Link To(ActionEntry action)
    {
        var links = LazyInitializer.EnsureInitialized(ref _links, static () => new());
        return links.GetOrAdd(action, static (action, table) => new Link(table, action), this);
    }

    public ActionCode CodeOf(ActionEntry action) => codeOf(action);
}
