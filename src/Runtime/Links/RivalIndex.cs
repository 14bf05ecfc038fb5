using System.Collections.Concurrent;
using Microsoft.AspNetCore.Routing.Patterns;
using UrlFramework.Table;

namespace UrlFramework.Links;

/// <summary>Finds the routes that could take a URL from another. Most routes have none, and their links skip the check.</summary>
internal sealed class RivalIndex(IEnumerable<PlacedRoute> routes)
{
    // No literal segment holds a slash.
    private const string NoLiteral = "/";

    private readonly ILookup<string, PlacedRoute> _byFirstSegment = routes.ToLookup(static route => FirstSegment(route.Pattern), StringComparer.OrdinalIgnoreCase);

    private readonly ConcurrentDictionary<(RouteEntry Route, LinkMount Mount), Rival[]> _known = new();

    /// <summary>The rivals of a route within its own table.</summary>
    public Rival[] Of(RouteEntry route) => Find(new PlacedRoute(route, route.Pattern));

    /// <summary>The rivals of a mounted route in the other mounts.</summary>
    public Rival[] Of(RouteEntry route, LinkMount mount) => _known.GetOrAdd((route, mount), static (key, index) => index.Find(key.Route, key.Mount), this);

    private static string FirstSegment(RoutePattern pattern) => Patterns.FirstLiteral(pattern) ?? NoLiteral;

    // A link to an action that takes every method is followed with GET. HEAD counts only where it stands alone.
    private static bool SharesMethod(RouteEntry own, RouteEntry other) => other.Methods.Length == 0
        || (own.Methods.Length == 0 ? other.Methods.Contains(HttpMethods.Get) : own.Methods.Intersect(other.Methods).Any(method => method != HttpMethods.Head || own.Methods.Length == 1));

    private static bool Shares(string[] own, string[] other) => other.Length == 0 || own.Intersect(other).Any();

    private static bool MayMatchBoth(PlacedRoute own, PlacedRoute other)
    {
        var (mine, theirs) = (own.Pattern.PathSegments, other.Pattern.PathSegments);
        for (var i = 0; i < Math.Min(mine.Count, theirs.Count) && !Patterns.IsCatchAll(mine[i]) && !Patterns.IsCatchAll(theirs[i]); i++)
        {
            var excluded = Patterns.Literal(mine[i]) is { } literal
                ? !HasCustomConstraint(theirs[i]) && !SegmentMatcher.Matches(theirs[i], literal)
                : Patterns.Literal(theirs[i]) is { } text && mine[i].Parts is [RoutePatternParameterPart parameter]
                    && parameter.ParameterPolicies.Any(policy => (policy.ParameterPolicy as TypeConstraint)?.MatchesLiteral(parameter.Name, text) == false);
            if (excluded)
            {
                return false;
            }
        }

        return true;
    }

    private static bool HasCustomConstraint(RoutePatternPathSegment segment) =>
        segment.Parts.OfType<RoutePatternParameterPart>().SelectMany(static part => part.ParameterPolicies).Any(static policy => policy.Content is not null);

    /// <summary>Whether one takes some methods of the other's URL on purpose, as an overload does.</summary>
    private static bool SharesUrl(PlacedRoute own, PlacedRoute other) =>
        (own.Route.Action.Controller == other.Route.Action.Controller && own.Route.Action.Name == other.Route.Action.Name)
        || Patterns.Outline(own.Pattern) == Patterns.Outline(other.Pattern);

    private static Rival? AsRival(PlacedRoute own, PlacedRoute other)
    {
        var (mine, theirs) = (own.Pattern.PathSegments.Count, other.Pattern.PathSegments.Count);
        if ((own.Mount is not null && own.Mount == other.Mount) || (own.Route == other.Route && mine == theirs) || !SharesMethod(own.Route, other.Route) || !MayMatchBoth(own, other))
        {
            return null;
        }

        var (length, parting) = (Math.Max(mine, theirs), 0);
        while (parting < length && Patterns.Digit(own.Pattern, parting) == Patterns.Digit(other.Pattern, parting))
        {
            parting++;
        }

        var wins = other.Order != own.Order ? other.Order < own.Order
            : parting < length ? Patterns.Digit(other.Pattern, parting) < Patterns.Digit(own.Pattern, parting)
            : other.Rank == own.Rank || (other.Rank > own.Rank && !SharesUrl(own, other));
        return wins && Shares(own.Hosts, other.Hosts) && Shares(own.ContentTypes, other.ContentTypes)
            ? new Rival(other.Route, other.Pattern, Math.Max(parting - (mine - own.Route.Pattern.PathSegments.Count), 0))
            : null;
    }

    private Rival[] Find(RouteEntry route, LinkMount mount) =>
        _byFirstSegment[FirstSegment(mount.Prefix ?? route.Pattern)].FirstOrDefault(placed => placed.Route == route && placed.Mount == mount) is { } own ? Find(own) : [];

    private Rival[] Find(PlacedRoute own)
    {
        var candidates = Patterns.FirstLiteral(own.Pattern) is { } first ? _byFirstSegment[first].Concat(_byFirstSegment[NoLiteral]) : _byFirstSegment.SelectMany(static group => group);
        var (least, most) = (Patterns.LeastSegments(own.Pattern), own.Pattern.PathSegments.Count);
        var open = Patterns.IsCatchAll(own.Pattern.PathSegments[^1]);
        return [.. candidates.Select(other => AsRival(own, other)).OfType<Rival>().Where(rival => open || Enumerable.Range(least, most - least + 1).Any(rival.Fits))];
    }
}
