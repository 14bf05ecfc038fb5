using System.Collections.Concurrent;
using Microsoft.AspNetCore.Routing.Patterns;
using UrlFramework.Routing;

namespace UrlFramework.Urls;

/// <summary>Finds the routes that could take a URL from another. Most routes have none, and their links skip the check.</summary>
internal sealed class RivalIndex(IEnumerable<(RouteEntry Route, RoutePattern Pattern)> routes)
{
    private const string NoLiteral = "";

    private readonly ILookup<string, Entry> _byFirstSegment = routes
        .Select(static route => new Entry(route.Route, route.Pattern))
        .ToLookup(static entry => FirstLiteral(entry.Pattern) ?? NoLiteral, StringComparer.OrdinalIgnoreCase);

    private readonly ConcurrentDictionary<Mount, ConcurrentDictionary<RouteEntry, Rival[]>> _known = new();

    public static string? FirstLiteral(RoutePattern pattern) => pattern.PathSegments is [var first, ..] ? Literal(first) : null;

    public static bool IsCatchAll(RoutePatternPathSegment segment) => segment.Parts is [RoutePatternParameterPart { IsCatchAll: true }];

    /// <summary>A segment without the names of its parameters.</summary>
    public static string Outline(RoutePatternPathSegment segment) => string.Concat(segment.Parts.Select(static part => part switch
    {
        RoutePatternLiteralPart literal => literal.Content,
        RoutePatternParameterPart parameter => $"{{{string.Join(':', parameter.ParameterPolicies.Select(static policy => policy.Content))}}}",
        _ => ".",
    }));

    /// <summary>The rivals of a route in a mount, or within its own table if the mount is null.</summary>
    public Rival[] Of(RouteEntry route, Mount? mount) => mount is null
        ? Find(new Entry(route, route.Pattern))
        : _known.GetOrAdd(mount, static _ => new()).GetOrAdd(route, static (route, state) => state.Index.Find(new Entry(route, state.Mount.Full(route))), (Index: this, Mount: mount));

    private static string? Literal(RoutePatternPathSegment segment) => segment.Parts is [RoutePatternLiteralPart literal] ? literal.Content : null;

    // The digits of the platform's precedence: a lower one wins, and so does the end of a shorter route.
    private static int Digit(RoutePattern pattern, int index) => index >= pattern.PathSegments.Count ? 0 : pattern.PathSegments[index].Parts switch
    {
        [RoutePatternParameterPart parameter] => (parameter.IsCatchAll ? 5 : 3) - (parameter.ParameterPolicies.Count > 0 ? 1 : 0),
        [_] => 1,
        _ => 2,
    };

    // A link to an action that takes every method is followed with GET.
    private static bool SharesMethod(RouteEntry own, RouteEntry other) => other.Methods.Length == 0
        || (own.Methods.Length == 0 ? other.Methods.Contains(HttpMethods.Get) : own.Methods.Intersect(other.Methods).Any(static method => method != HttpMethods.Head));

    private static bool MayMatchBoth(Entry own, Entry other)
    {
        var (mine, theirs) = (own.Pattern.PathSegments, other.Pattern.PathSegments);
        for (var i = 0; i < Math.Min(mine.Count, theirs.Count) && !IsCatchAll(mine[i]) && !IsCatchAll(theirs[i]); i++)
        {
            var excluded = Literal(mine[i]) is { } literal
                ? !SegmentMatcher.Matches(theirs[i], literal, other.Route.Action.Controller.Table.Constraints) && !HasCustomConstraint(theirs[i])
                : Literal(theirs[i]) is { } text && mine[i].Parts is [RoutePatternParameterPart parameter]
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

    private static Rival? AsRival(Entry own, Entry other)
    {
        var offset = own.Pattern.PathSegments.Count - own.Route.Pattern.PathSegments.Count;
        var length = Math.Max(own.Pattern.PathSegments.Count, other.Pattern.PathSegments.Count);
        var parting = 0;
        while (parting < length && Digit(own.Pattern, parting) == Digit(other.Pattern, parting))
        {
            parting++;
        }

        // At equal precedence, a route that names its methods and one that takes all share their URL on purpose.
        var wins = other.Route.Order != own.Route.Order ? other.Route.Order < own.Route.Order
            : parting < length ? Digit(other.Pattern, parting) < Digit(own.Pattern, parting)
            : other.Route != own.Route && (own.Route.Methods.Length == 0) == (other.Route.Methods.Length == 0);
        return wins && SharesMethod(own.Route, other.Route) && MayMatchBoth(own, other) && !other.Route.Action.HasSelectors
            ? new Rival(other.Route, other.Pattern, offset, Math.Max(parting - offset, 0))
            : null;
    }

    private Rival[] Find(Entry own)
    {
        var candidates = FirstLiteral(own.Pattern) is { } first ? _byFirstSegment[first].Concat(_byFirstSegment[NoLiteral]) : _byFirstSegment.SelectMany(static group => group);
        var count = own.Route.Pattern.PathSegments.Count;
        var open = IsCatchAll(own.Pattern.PathSegments[^1]);
        var least = count - own.Route.Pattern.PathSegments.Reverse().TakeWhile(static segment =>
            segment.Parts is [RoutePatternParameterPart { IsOptional: true } or RoutePatternParameterPart { Default: not null }]).Count();
        return [.. candidates.Select(other => AsRival(own, other)).OfType<Rival>().Where(rival => open || Enumerable.Range(least, count - least + 1).Any(rival.Fits))];
    }

    private sealed record Entry(RouteEntry Route, RoutePattern Pattern);
}
