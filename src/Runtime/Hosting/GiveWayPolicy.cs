using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Routing.Matching;
using UrlFramework.Table;

namespace UrlFramework.Hosting;

/// <summary>
/// Drops a route that matches only by implication, where another was written for the request. The HEAD that GET implies gives way
/// to another assembly's own HEAD. An enum's other spellings, such as <c>in-progress</c>, count only where no other route matches.
/// An action that has a version from its class gives way to one that is mapped to that version, as in MVC.
/// </summary>
internal sealed class GiveWayPolicy(Site site) : MatcherPolicy, IEndpointSelectorPolicy
{
    // After the policies for versions, methods, hosts and content types.
    public override int Order => 1000;

    public bool AppliesToEndpoints(IReadOnlyList<Endpoint> endpoints)
    {
        if (endpoints.Count < 2)
        {
            return false;
        }

        var hasSeveralTables = site.Mounts.Length > 1;
        for (var i = 0; i < endpoints.Count; i++)
        {
            if (ActionEndpoint.Of(endpoints[i]) is { Route: var route } action
                && (route.Enums.Length > 0 || (hasSeveralTables && route.Verbs.HasOwnHead) || action.IsMappedToVersion))
            {
                return true;
            }
        }

        return false;
    }

    public Task ApplyAsync(HttpContext httpContext, CandidateSet candidates)
    {
        DropTies(candidates, IsMappedToVersion, static loser => !loser.IsMappedToVersion);
        if (HttpMethods.IsHead(httpContext.Request.Method))
        {
            DropTies(candidates, IsOwnHead, static loser => !loser.Route.Verbs.HasOwnHead);
        }

        if (CountMatches(candidates) > 1)
        {
            DropOtherSpellings(candidates);
        }

        return Task.CompletedTask;
    }

    private static RouteEntry? RouteOf(Endpoint endpoint) => ActionEndpoint.Of(endpoint)?.Route;

    private static bool IsMappedToVersion(CandidateState candidate) => ActionEndpoint.Of(candidate.Endpoint) is { IsMappedToVersion: true };

    private static bool IsOwnHead(CandidateState candidate) =>
        RouteOf(candidate.Endpoint) is { Verbs.HasOwnHead: true } && !IsRespelled(candidate);

    /// <summary>Drops each action that loses, if it has the score of one that wins. The matcher would call those ambiguous.</summary>
    private static void DropTies(CandidateSet candidates, Func<CandidateState, bool> wins, Func<ActionEndpoint, bool> loses)
    {
        for (var winner = 0; winner < candidates.Count; winner++)
        {
            if (!candidates.IsValidCandidate(winner) || !wins(candidates[winner]))
            {
                continue;
            }

            for (var i = 0; i < candidates.Count; i++)
            {
                if (candidates[i].Score == candidates[winner].Score && ActionEndpoint.Of(candidates[i].Endpoint) is { } tied && loses(tied))
                {
                    candidates.SetValidity(i, false);
                }
            }
        }
    }

    private static int CountMatches(CandidateSet candidates)
    {
        var count = 0;
        for (var i = 0; i < candidates.Count; i++)
        {
            var isFallback = candidates[i].Endpoint is RouteEndpoint { Order: int.MaxValue };
            if (candidates.IsValidCandidate(i) && !isFallback)
            {
                count++;
            }
        }

        return count;
    }

    private static void DropOtherSpellings(CandidateSet candidates)
    {
        for (var i = 0; i < candidates.Count; i++)
        {
            if (candidates.IsValidCandidate(i) && IsRespelled(candidates[i]))
            {
                candidates.SetValidity(i, false);
            }
        }
    }

    private static bool IsRespelled(CandidateState candidate)
    {
        foreach (var (name, type) in RouteOf(candidate.Endpoint)?.Enums ?? [])
        {
            if (candidate.Values?[name] is string text && type.IsOtherSpelling(text))
            {
                return true;
            }
        }

        return false;
    }
}
