using UrlFramework.Generators.Model;
using UrlFramework.Generators.Routing;

namespace UrlFramework.Generators.Checks;

/// <summary>Finds the routes that match one request with equal precedence.</summary>
internal static class RouteClashes
{
    /// <summary>Each route is reported once: for a certain clash if it has one, else for a possible one.</summary>
    public static IEnumerable<Fault> Find(List<ListedRoute> routes, CancellationToken cancellation)
    {
        var index = new OverlapIndex(routes.ConvertAll(static route => route.Route));
        for (var i = 0; i < routes.Count; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            if (Worst(routes[i], index.Candidates(i).Select(position => routes[position])) is { } fault)
            {
                yield return fault;
            }
        }
    }

    /// <summary>The clash of two routes, given their hosts and content types; null if they have none.</summary>
    public static Clash? Between(ListedRoute route, ListedRoute other)
    {
        var selected = Selectors.Overlap(route.Action.Selectors, other.Action.Selectors);
        if (selected == false || RouteOverlap.Find(Beside(route, other), Beside(other, route)) is not { } clash)
        {
            return null;
        }

        return clash with { IsCertain = clash.IsCertain && selected == true };
    }

    /// <summary>
    /// Whether a clash of two routes is reported on the first of them. Each of the project's own routes gets its report. A clash between
    /// two libraries is reported once, and one within a library was reported when that was built.
    /// </summary>
    public static bool IsReportedOn(ListedRoute route, ListedRoute other) => (route.Library, other.Library) switch
    {
        (null, _) => !ReferenceEquals(route, other),
        (_, null) => false,
        var (mine, theirs) => string.CompareOrdinal(mine.Name, theirs.Name) < 0,
    };

    /// <summary>A route as it is matched beside another. Between assemblies, an implied HEAD gives way at run time.</summary>
    private static RouteModel Beside(ListedRoute route, ListedRoute other)
    {
        var givesWay = !ReferenceEquals(route.Library, other.Library) && other.Route.HasOwnHead && route.Route.Methods.Contains("GET");
        return givesWay ? route.Route.WithoutImpliedHead() : route.Route;
    }

    private static Fault? Worst(ListedRoute route, IEnumerable<ListedRoute> candidates)
    {
        Fault? possible = null;
        foreach (var other in candidates.Where(other => IsReportedOn(route, other)))
        {
            switch (Between(route, other))
            {
                case { IsCertain: true } clash:
                    return Describe(RouteCause.Duplicate, route, other, clash);
                case { } clash:
                    possible ??= Describe(RouteCause.PossibleDuplicate, route, other, clash);
                    break;
            }
        }

        return possible;
    }

    private static Fault Describe(RouteCause cause, ListedRoute route, ListedRoute other, Clash clash) => new(
        cause,
        route.Place ?? Place.MapCall,
        route.Action.DisplayName,
        route.Route.Pattern,
        other.Action.DisplayName,
        other.Route.Pattern,
        clash.Method,
        clash.Url);
}
