using System.Globalization;
using UrlFramework.Generators.Model;
using UrlFramework.Generators.Routing;

namespace UrlFramework.Generators.Checks;

/// <summary>Warns of routes that make ASP.NET Core's matcher large, and names those to constrain.</summary>
internal static class MatcherSize
{
    // A copy costs about 20 microseconds and 2 KB at startup.
    private const int SlowCopies = 10_000;
    private const int MaxNamed = 5;

    public static IEnumerable<Fault> Check(List<ListedRoute> routes)
    {
        var estimate = new MatcherEstimate(routes.ConvertAll(static route => route.Route));
        if (estimate.Total < SlowCopies)
        {
            yield break;
        }

        var culprits = estimate.Copied
            .GroupBy(copied => Start(routes[copied.Route].Route, copied.Segment))
            .OrderByDescending(static same => same.Sum(static copied => copied.Count))
            .Select(same => (Start: same.Key, Routes: same.Select(copied => routes[copied.Route]).ToList()))
            .ToList();
        if (culprits.SelectMany(static culprit => culprit.Routes).FirstOrDefault(static route => route.Place is not null) is { } own)
        {
            var named = culprits.Take(MaxNamed).Select(static culprit => $"{culprit.Start} ({Actions(culprit.Routes)})");
            var total = estimate.Total.ToString("N0", CultureInfo.InvariantCulture);
            yield return new Fault(RouteCause.SlowMatcher, own.Place!, total, string.Join("; ", named));
        }
    }

    /// <summary>A route's pattern up to and including one segment.</summary>
    private static string Start(RouteModel route, int segment) =>
        string.Concat(route.Segments.Take(segment + 1).Select(static each => "/" + each.ToText(forTable: false)));

    private static string Actions(List<ListedRoute> routes) =>
        routes.Count == 1 ? routes[0].Action.DisplayName : $"{routes[0].Action.DisplayName} +{routes.Count - 1}";
}
