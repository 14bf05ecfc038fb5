using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Http.Metadata;
using Microsoft.AspNetCore.Mvc.Abstractions;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Routing.Matching;
using UrlFramework.Guards;
using UrlFramework.Http;

namespace UrlFramework.Hosting;

/// <summary>
/// Enforces a guard on an endpoint that is no action, as when a group has one in its metadata. The matcher asks once which of its
/// nodes this applies to, so only requests that could reach such an endpoint, or a dynamic one, come here.
/// </summary>
internal sealed class ForeignGuardPolicy(Site site) : MatcherPolicy, IEndpointSelectorPolicy
{
    private ConditionalWeakTable<Endpoint, Endpoint>? _guarded;

    // After the policies that choose among the candidates, or load the real endpoint of a Razor Page.
    public override int Order => int.MaxValue;

    public bool AppliesToEndpoints(IReadOnlyList<Endpoint> endpoints)
    {
        for (var i = 0; i < endpoints.Count; i++)
        {
            if (HasForeignGuard(endpoints[i]))
            {
                return true;
            }
        }

        // A dynamic endpoint, such as a fallback to a page, is replaced while matching by one that may have a guard.
        return ContainsDynamicEndpoints(endpoints);
    }

    public Task ApplyAsync(HttpContext httpContext, CandidateSet candidates)
    {
        var guarded = LazyInitializer.EnsureInitialized(ref _guarded, static () => []);
        for (var i = 0; i < candidates.Count; i++)
        {
            if (candidates.IsValidCandidate(i) && (HasForeignGuard(candidates[i].Endpoint) || HasNoRoute(candidates[i].Endpoint)))
            {
                candidates.ReplaceEndpoint(i, guarded.GetValue(candidates[i].Endpoint, Guard), candidates[i].Values);
            }
        }

        return Task.CompletedTask;
    }

    // GetMetadata would leave an entry in the cache of every endpoint.
    private static bool HasForeignGuard(Endpoint endpoint)
    {
        var hasGuard = false;
        foreach (var item in endpoint.Metadata)
        {
            if (item is ActionEndpoint)
            {
                return false;
            }

            hasGuard |= item is GuardAttribute;
        }

        return hasGuard;
    }

    private static bool HasNoRoute(Endpoint endpoint) => endpoint is not RouteEndpoint;

    /// <summary>
    /// The guards of the routes to an MVC action, unless one of them is open. MVC gives a route's conventions only to that route's own
    /// endpoints, and a fallback or a dynamic route leads to another.
    /// </summary>
    private IEnumerable<GuardAttribute> GuardsOfRoutesTo(Endpoint unrouted)
    {
        if (unrouted.Metadata.GetMetadata<ActionDescriptor>() is not { } action)
        {
            return [];
        }

        var routes = site.Services.GetRequiredService<EndpointDataSource>().Endpoints.OfType<RouteEndpoint>()
            .Select(static route => route.Metadata)
            .Where(route => route.GetMetadata<ActionDescriptor>() == action)
            .ToList();
        var areAllGuarded = routes.TrueForAll(GuardCheck.IsGuarded);
        return areAllGuarded ? routes.SelectMany(static route => route.GetOrderedMetadata<GuardAttribute>()) : [];
    }

    private Endpoint Guard(Endpoint endpoint)
    {
        var metadata = endpoint.Metadata;
        if (HasNoRoute(endpoint))
        {
            metadata = new(metadata.Union<object>(GuardsOfRoutesTo(endpoint), ReferenceEqualityComparer.Instance));
        }

        var isApi = metadata.GetMetadata<IDisableCookieRedirectMetadata>() is not null;
        var check = GuardCheck.Of(metadata, () => site.Options.Guards, _ => isApi);
        if (check is null || endpoint.RequestDelegate is not { } handler)
        {
            return endpoint;
        }

        return endpoint is RouteEndpoint route
            ? new RouteEndpoint(CheckAndRunAsync, route.RoutePattern, route.Order, metadata, route.DisplayName)
            : new Endpoint(CheckAndRunAsync, metadata, endpoint.DisplayName);

        async Task CheckAndRunAsync(HttpContext context)
        {
            if (RequestMethod.IsRepeatedAfterFound(context.Request.Method) && context.User.Identity?.IsAuthenticated != true)
            {
                RequestMethod.RedirectWithGet(context.Response);
            }

            if (await check.AdmitAsync(context))
            {
                await handler(context);
            }
        }
    }
}
