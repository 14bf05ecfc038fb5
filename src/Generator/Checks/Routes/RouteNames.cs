using UrlFramework.Generators.Model;

namespace UrlFramework.Generators.Checks;

/// <summary>Finds the actions that share a route name without being overloads of one.</summary>
internal static class RouteNames
{
    public static IEnumerable<Fault> Check(List<ListedRoute> routes)
    {
        var firstOfEachAction = routes.Where(static route => ReferenceEquals(route.Route, route.Action.Routes[0]));
        foreach (var namesakes in firstOfEachAction.GroupBy(static route => route.Action.RouteName, StringComparer.OrdinalIgnoreCase))
        {
            foreach (var route in namesakes)
            {
                if (namesakes.FirstOrDefault(other => RouteClashes.IsReportedOn(route, other) && !AreOverloads(route, other)) is { } rival)
                {
                    var place = route.ActionPlace ?? Place.MapCall;
                    yield return new Fault(NameCause.RouteName, place, route.Action.DisplayName, rival.Action.DisplayName, namesakes.Key);
                }
            }
        }
    }

    private static bool AreOverloads(ListedRoute a, ListedRoute b) => a.Library?.Name == b.Library?.Name
        && a.Action.Controller == b.Action.Controller
        && a.Action.Name.Equals(b.Action.Name, StringComparison.OrdinalIgnoreCase);
}
