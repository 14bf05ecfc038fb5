using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Routing.Patterns;
using UrlFramework.Table;

namespace UrlFramework.Links;

/// <summary>A route with all that the matcher selects it by: as its table declares it, or as one mount publishes it.</summary>
internal sealed class PlacedRoute(RouteEntry route, RoutePattern pattern)
{
    private PlacedRoute(RouteEndpoint endpoint, IMountedRoute mounted)
        : this(mounted.Route, endpoint.RoutePattern)
    {
        Mount = mounted.Place;
        Order = endpoint.Order;
        IsVersioned = ApiVersions.Select(endpoint);
        Hosts = [.. endpoint.Metadata.GetMetadata<IHostMetadata>()?.Hosts.Select(static host => host.ToLowerInvariant()) ?? []];
    }

    public RouteEntry Route { get; } = route;

    public RoutePattern Pattern { get; } = pattern;

    public LinkMount? Mount { get; }

    public int Order { get; } = route.Order;

    /// <summary>Whether a request's API version tells it from its equals.</summary>
    public bool IsVersioned { get; } = ApiVersions.AreNamedBy(route.Action);

    /// <summary>The hosts that it is limited to, or none.</summary>
    public string[] Hosts => field ??= Route.Action.Hosts;

    /// <summary>The content types that it is limited to, or none.</summary>
    public string[] ContentTypes => field ??= Route.Action.Selectors("type:");

    /// <summary>
    /// Among routes of equal precedence, the matcher prefers one that names its methods, then its hosts, then its content types.
    /// </summary>
    public int Rank => (Route.Methods.Length > 0 ? 4 : 0) + (Hosts.Length > 0 ? 2 : 0) + (ContentTypes.Length > 0 ? 1 : 0);

    /// <summary>Whether the matcher tries it before another, by its order or else by its pattern.</summary>
    public bool Precedes(PlacedRoute other) =>
        Order != other.Order ? Order < other.Order : Pattern.InboundPrecedence < other.Pattern.InboundPrecedence;

    /// <summary>The route of an endpoint; null if it serves no action.</summary>
    public static PlacedRoute? Of(RouteEndpoint endpoint) =>
        endpoint.Metadata.GetMetadata<IMountedRoute>() is { } mounted ? new PlacedRoute(endpoint, mounted) : null;
}
