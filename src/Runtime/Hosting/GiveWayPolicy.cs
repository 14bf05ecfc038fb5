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
        DropImpliedVersions(candidates);
        if (HttpMethods.IsHead(httpContext.Request.Method))
        {
            DropImpliedHeads(candidates);
        }

        if (CountMatches(candidates) > 1)
        {
            DropOtherSpellings(candidates);
        }

        return Task.CompletedTask;
    }

    private static RouteEntry? RouteOf(Endpoint endpoint) => ActionEndpoint.Of(endpoint)?.Route;

    private static void DropImpliedVersions(CandidateSet candidates)
    {
        for (var i = 0; i < candidates.Count; i++)
        {
            if (candidates.IsValidCandidate(i) && ActionEndpoint.Of(candidates[i].Endpoint) is { IsMappedToVersion: true })
            {
                DropUnmappedWithScore(candidates, candidates[i].Score);
            }
        }
    }

    private static void DropUnmappedWithScore(CandidateSet candidates, int score)
    {
        for (var i = 0; i < candidates.Count; i++)
        {
            if (candidates[i].Score == score && ActionEndpoint.Of(candidates[i].Endpoint) is { IsMappedToVersion: false })
            {
                candidates.SetValidity(i, false);
            }
        }
    }

    private static void DropImpliedHeads(CandidateSet candidates)
    {
        for (var i = 0; i < candidates.Count; i++)
        {
            var isImplied = candidates.IsValidCandidate(i) && RouteOf(candidates[i].Endpoint) is { Verbs.HasOwnHead: false };
            if (isImplied && HasOwnHeadWithScore(candidates, candidates[i].Score))
            {
                candidates.SetValidity(i, false);
            }
        }
    }

    // Equal scores are what the matcher would call ambiguous. A candidate that is not valid has a negative one.
    private static bool HasOwnHeadWithScore(CandidateSet candidates, int score)
    {
        for (var i = 0; i < candidates.Count; i++)
        {
            if (candidates[i].Score == score && RouteOf(candidates[i].Endpoint) is { Verbs.HasOwnHead: true })
            {
                return !IsRespelled(candidates[i]);
            }
        }

        return false;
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
