using Microsoft.AspNetCore.Routing.Patterns;
using UrlFramework.Table;

namespace UrlFramework.Links;

/// <summary>Tells whether the matcher would prefer another route for some URL of one's own.</summary>
internal static class Rivalry
{
    /// <summary>The other route as a rival; null if it can take nothing.</summary>
    public static Rival? Between(PlacedRoute own, PlacedRoute other)
    {
        var length = own.Pattern.PathSegments.Count;
        var isSibling = own.Mount is not null && own.Mount == other.Mount;
        var isItself = own.Route == other.Route && length == other.Pattern.PathSegments.Count;
        if (isSibling || isItself || !SharesMethod(own.Route.Methods, other.Route.Methods) || !MayMatchBoth(own.Pattern, other.Pattern))
        {
            return null;
        }

        if (!Wins(other, own) || !Shares(own.Hosts, other.Hosts) || !Shares(own.ContentTypes, other.ContentTypes))
        {
            return null;
        }

        var prefixLength = length - own.Route.Pattern.PathSegments.Count;
        return new Rival(other.Route, other.Pattern, Math.Max(Parting(own.Pattern, other.Pattern) - prefixLength, 0));
    }

    private static bool Wins(PlacedRoute other, PlacedRoute own)
    {
        if (other.Precedes(own) || own.Precedes(other))
        {
            return other.Precedes(own);
        }

        if (other.Rank != own.Rank)
        {
            return other.Rank > own.Rank && !SharesUrl(own, other);
        }

        // Equals make the request fail, which loses the link too, unless one has HEAD only by its GET or a version tells them apart.
        var givesWay = own.Route.Methods is ["HEAD"] && !other.Route.Verbs.HasOwnHead;
        return !givesWay && !own.IsVersioned && !other.IsVersioned;
    }

    /// <summary>The first segment at which two patterns differ in precedence, which has one decimal digit for each.</summary>
    private static int Parting(RoutePattern own, RoutePattern other)
    {
        var (mine, theirs) = (own.InboundPrecedence, other.InboundPrecedence);
        var segment = 0;
        while (mine != 0 && decimal.Truncate(mine) == decimal.Truncate(theirs))
        {
            mine = mine % 1 * 10;
            theirs = theirs % 1 * 10;
            segment++;
        }

        return segment;
    }

    private static bool SharesMethod(string[] own, string[] other)
    {
        if (other.Length == 0)
        {
            return true;
        }

        // A link to an action that takes every method is followed with GET. HEAD counts only where it stands alone.
        return own.Length == 0
            ? other.Contains(HttpMethods.Get)
            : own.Intersect(other).Any(method => method != HttpMethods.Head || own.Length == 1);
    }

    private static bool Shares(string[] own, string[] other) => other.Length == 0 || own.Intersect(other).Any();

    /// <summary>Whether one takes some methods of the other's URL on purpose, as an overload does.</summary>
    private static bool SharesUrl(PlacedRoute own, PlacedRoute other)
    {
        var (mine, theirs) = (own.Route.Action, other.Route.Action);
        var areOverloads = mine.Controller == theirs.Controller && mine.Name == theirs.Name;
        return areOverloads || Patterns.Outline(own.Pattern) == Patterns.Outline(other.Pattern);
    }

    private static bool MayMatchBoth(RoutePattern own, RoutePattern other) => own.PathSegments.Zip(other.PathSegments)
        .TakeWhile(static pair => !Patterns.IsCatchAll(pair.First) && !Patterns.IsCatchAll(pair.Second))
        .All(static pair => MayMatchBoth(pair.First, pair.Second));

    private static bool MayMatchBoth(RoutePatternPathSegment own, RoutePatternPathSegment other)
    {
        if (Patterns.Literal(own) is { } mine)
        {
            return HasCustomConstraint(other) || SegmentMatcher.Matches(other, mine);
        }

        if (Patterns.Literal(other) is not { } theirs || own.Parts is not [RoutePatternParameterPart parameter])
        {
            return true;
        }

        var types = parameter.ParameterPolicies.Select(static policy => policy.ParameterPolicy).OfType<TypeConstraint>();
        return types.All(type => type.MatchesLiteral(parameter.Name, theirs));
    }

    private static bool HasCustomConstraint(RoutePatternPathSegment segment) => segment.Parts.OfType<RoutePatternParameterPart>()
        .SelectMany(static part => part.ParameterPolicies)
        .Any(static policy => policy.Content is not null);
}
