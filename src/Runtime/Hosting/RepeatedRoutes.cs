using Microsoft.AspNetCore.Routing;
using UrlFramework.Links;
using UrlFramework.Table;

namespace UrlFramework.Hosting;

/// <summary>
/// Finds the ambiguous routes that the build cannot: it does not see where a library is mounted, or whether an API is versioned.
/// </summary>
internal static class RepeatedRoutes
{
    /// <summary>Whether it is worth building the endpoints for <see cref="Check"/>.</summary>
    public static bool MayBeIn(Site site) =>
        site.Links.Entangled || Array.Exists(site.Mounts, static mount => mount.Table.Published.NamesVersions);

    /// <summary>Throws if two routes tie for a request.</summary>
    public static void Check(Site site)
    {
        Dictionary<Request, RouteEndpoint> taken = [];
        foreach (var endpoint in site.Services.GetRequiredService<EndpointDataSource>().Endpoints.OfType<RouteEndpoint>())
        {
            if (PlacedRoute.Of(endpoint) is not { } route)
            {
                continue;
            }

            var path = Patterns.Outline(route.Pattern);
            var requests = from method in route.Route.Methods.DefaultIfEmpty()
                           where method != HttpMethods.Head || route.Route.Verbs.HasOwnHead
                           from host in route.Hosts.DefaultIfEmpty()
                           from type in route.ContentTypes.DefaultIfEmpty()
                           select new Request(path, route.Order, method, host, type);
            foreach (var request in requests)
            {
                if (!taken.TryAdd(request, endpoint) && !(ApiVersions.Select(taken[request]) && ApiVersions.Select(endpoint)))
                {
                    CheckPair(PlacedRoute.Of(taken[request])!, route);
                }
            }
        }
    }

    // Any other tie within a mount was reported by the build, and someone chose to suppress that.
    private static void CheckPair(PlacedRoute first, PlacedRoute second)
    {
        if (first.Mount != second.Mount || DifferInVersions(first, second))
        {
            throw new InvalidOperationException(Describe(first, second));
        }
    }

    private static bool DifferInVersions(PlacedRoute first, PlacedRoute second) => first.Route.Action != second.Route.Action
        && (ApiVersions.AreNamedBy(first.Route.Action) || ApiVersions.AreNamedBy(second.Route.Action));

    private static string Describe(PlacedRoute first, PlacedRoute second)
    {
        if (DifferInVersions(first, second))
        {
            return $"{first.Route.Action.DisplayName} and {second.Route.Action.DisplayName} are both mapped at " +
                $"'{second.Pattern.RawText}', where only a version could tell them apart. " +
                "Map both in a versioned API, as with app.NewVersionedApi().MapUrlFramework().";
        }

        var (table, prefix) = (second.Mount!.Table.Name, second.Mount.Prefix?.RawText ?? "/");
        return first.Route == second.Route
            ? $"{table} is mounted twice at '{prefix}', so each of its URLs would be ambiguous. " +
                "MapUrlFramework() already maps every referenced library: remove one call, use another prefix, " +
                $"or add [assembly: ExcludeRoutes(typeof({table}))]."
            : $"{first.Route.Action.DisplayName} and {second.Route.Action.DisplayName} are both mapped at " +
                $"'{second.Pattern.RawText}', so a request for it would be ambiguous. " +
                $"Mount {first.Mount!.Table.Name} or {table} under another prefix.";
    }

    private sealed record Request(string Path, int Order, string? Method, string? Host, string? ContentType);
}
