using System.Collections.Concurrent;
using Microsoft.AspNetCore.Routing.Patterns;
using UrlFramework.Table;

namespace UrlFramework.Links;

/// <summary>Finds the routes that could take a URL from another. Most routes have none, and their links skip the check.</summary>
internal sealed class RivalIndex(IEnumerable<PlacedRoute> routes)
{
    // No literal segment holds a slash.
    private const string NoLiteral = "/";

    private readonly ILookup<string, PlacedRoute> _byFirstSegment =
        routes.ToLookup(static route => FirstSegment(route.Pattern), StringComparer.OrdinalIgnoreCase);

    private readonly ConcurrentDictionary<(RouteEntry Route, LinkMount Mount), Rival[]> _known = new();

    /// <summary>The rivals of a route within its own table.</summary>
    public Rival[] Of(RouteEntry route) => Find(new PlacedRoute(route, route.Pattern));

    /// <summary>The rivals of a mounted route in the other mounts.</summary>
    public Rival[] Of(RouteEntry route, LinkMount mount) =>
        _known.GetOrAdd((route, mount), static (key, index) => index.Find(key.Route, key.Mount), this);

    private static string FirstSegment(RoutePattern pattern) => Patterns.FirstLiteral(pattern) ?? NoLiteral;

    /// <summary>Whether a rival can match a path of any length that a pattern's links have.</summary>
    private static bool SharesLength(RoutePattern pattern, Rival rival)
    {
        var least = Patterns.LeastSegments(pattern);
        var most = pattern.PathSegments.Count;
        return Patterns.IsCatchAll(pattern.PathSegments[^1]) || Enumerable.Range(least, most - least + 1).Any(rival.Fits);
    }

    private Rival[] Find(RouteEntry route, LinkMount mount)
    {
        var alike = _byFirstSegment[FirstSegment(mount.Prefix ?? route.Pattern)];
        return alike.FirstOrDefault(placed => placed.Route == route && placed.Mount == mount) is { } own ? Find(own) : [];
    }

    private Rival[] Find(PlacedRoute own)
    {
        var candidates = Patterns.FirstLiteral(own.Pattern) is { } first
            ? _byFirstSegment[first].Concat(_byFirstSegment[NoLiteral])
            : _byFirstSegment.SelectMany(static group => group);
        var rivals = candidates.Select(other => Rivalry.Between(own, other)).OfType<Rival>();
        return [.. rivals.Where(rival => SharesLength(own.Pattern, rival))];
    }
}
