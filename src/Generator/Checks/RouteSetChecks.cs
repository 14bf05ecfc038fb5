using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Analyzers;
using UrlFramework.Generators.Reading;
using UrlFramework.Generators.Routing;

namespace UrlFramework.Generators.Checks;

/// <summary>Holds the routes that <c>MapUrlFramework()</c> maps against each other: UF001, UF002, UF003 and UF011.</summary>
internal static class RouteSetChecks
{
    // Each pair of a leading parameter and a leading literal costs the matcher about 20 microseconds and 2 KB.
    private const int SlowPairs = 10_000;

    public static IEnumerable<Finding> Run(List<KnownRoute> all, CancellationToken cancellation)
    {
        var routes = all.FindAll(static route => route.Listed.Library is not { IsExcluded: true });
        return Overlaps(routes, cancellation).Concat(Names(routes)).Concat(LeadingParameters(routes)).Concat(Exclusions(routes));
    }

    /// <summary>Each route is reported once: for a certain clash if it has one, else for a possible one.</summary>
    private static IEnumerable<Finding> Overlaps(List<KnownRoute> routes, CancellationToken cancellation)
    {
        var index = new OverlapIndex(routes.ConvertAll(static route => route.Route));
        for (var i = 0; i < routes.Count; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            var route = routes[i];
            Finding? worst = null;
            foreach (var other in index.Candidates(i).Select(position => routes[position]).Where(other => IsOursToReport(route, other)))
            {
                worst = Overlap(route, other) is { } found && (worst is null || found.Rule == Rules.DuplicateRoute) ? found : worst;
                if (worst?.Rule == Rules.DuplicateRoute)
                {
                    break;
                }
            }

            if (worst is not null)
            {
                yield return worst;
            }
        }
    }

    // Naming the project's own Routes would otherwise look like it worked, with every route still published.
    private static IEnumerable<Finding> Exclusions(List<KnownRoute> routes) =>
        routes.Find(static route => route.Controller is not null)?.Controller!.Scope.Compilation is { } compilation ? LibraryReader.CheckExclusions(compilation) : [];

    // A clash within a library was reported when that was built; one with the project's own route stands on that route.
    private static bool IsOursToReport(KnownRoute route, KnownRoute other) => !ReferenceEquals(route, other)
        && (route.Listed.Library is not { } library || (other.Listed.Library is { } second && string.CompareOrdinal(library.Name, second.Name) < 0));

    private static Finding? Overlap(KnownRoute route, KnownRoute other)
    {
        var selected = Selected(route, other, "host:") & Selected(route, other, "type:");
        if (selected == false || RouteOverlap.Find(route.Route, other.Route) is not { } clash)
        {
            return null;
        }

        var both = $"{route.Action.DisplayName} ({route.Route.Pattern}) and {other.Action.DisplayName} ({other.Route.Pattern})";
        var location = route.Location ?? Location.None;
        return clash.IsCertain && selected == true
            ? new Finding(Rules.DuplicateRoute, location, $"{both} both match {clash.Method} {clash.Url}. Change one URL, or tell them apart by HTTP method or by a constraint.")
            : new Finding(Rules.PossibleDuplicateRoute, location, $"{both} may match the same {clash.Method} request, which would then fail. Give one a literal segment of its own, or suppress this if no text suits both.");
    }

    /// <summary>Whether one request can suit the hosts, or the content types, of both with equal precedence; null if unknown.</summary>
    private static bool? Selected(KnownRoute route, KnownRoute other, string kind)
    {
        string[] Of(KnownRoute known) => [.. known.Action.Selectors.Where(selector => selector.StartsWith(kind, StringComparison.Ordinal))];
        static bool AddsPort(string[] hosts, string[] bare) => hosts.Any(host => bare.Any(name => host.StartsWith(name + ":", StringComparison.Ordinal)));
        var (mine, theirs) = (Of(route), Of(other));
        return (mine.Length == 0 && theirs.Length == 0) || mine.Intersect(theirs).Any() ? true
            : mine.Length > 0 && theirs.Length > 0 && mine.Concat(theirs).Any(static selector => selector.Contains('*')) ? null
            : AddsPort(mine, theirs) || AddsPort(theirs, mine) ? null
            : false;
    }

    private static IEnumerable<Finding> Names(List<KnownRoute> routes)
    {
        foreach (var group in routes.GroupBy(static route => route.Action.RouteName, StringComparer.OrdinalIgnoreCase).Where(static group => group.Count() > 1))
        {
            foreach (var route in group.GroupBy(static route => route.Action, static (_, same) => same.First()))
            {
                if (group.FirstOrDefault(other => IsOursToReport(route, other) && !AreOverloads(route, other)) is { } rival)
                {
                    yield return new Finding(
                        Rules.DuplicateName,
                        route.Controller?.At(route.Source!) ?? Location.None,
                        $"{route.Action.DisplayName} and {rival.Action.DisplayName} both get the route name '{group.Key}'. Give one another with [RouteName].");
                }
            }
        }
    }

    private static bool AreOverloads(KnownRoute a, KnownRoute b) =>
        a.Listed.Library?.Name == b.Listed.Library?.Name && a.Action.Controller == b.Action.Controller && a.Action.Name.Equals(b.Action.Name, StringComparison.OrdinalIgnoreCase);

    private static IEnumerable<Finding> LeadingParameters(List<KnownRoute> routes)
    {
        var leading = routes.FindAll(static route => route.Route.Segments is [{ Literal: null }, ..]);
        var literals = leading.Count == 0 ? [] : routes.Select(static route => route.Route.Segments is [var first, ..] ? first.Literal : null).OfType<string>().Distinct(StringComparer.OrdinalIgnoreCase).ToList();

        // The matcher leaves a route out from under a literal that its constraints refuse.
        var pairs = leading.GroupBy(static route => route.Route.Segments[0]).Sum(group =>
        {
            var forms = SegmentSet.Forms(group.Key);
            return (long)group.Count() * literals.Count(literal => SegmentSet.Matches(forms, literal) != false);
        });
        if (pairs >= SlowPairs && leading.Find(static route => route.Location is not null) is { } first)
        {
            yield return new Finding(
                Rules.SlowMatcher,
                first.Location!,
                $"{leading.Count} routes start with a parameter beside {literals.Count} literal first segments, and ASP.NET Core's matcher copies each under each. " +
                "Start them with a literal, as in 't/{tenant}', or constrain the parameter.");
        }
    }
}
