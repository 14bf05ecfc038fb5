using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Routing.Patterns;
using Microsoft.Extensions.FileProviders;
using Microsoft.Extensions.Primitives;
using UrlFramework.Infrastructure;

namespace UrlFramework.Routing;

/// <summary>One table, mapped at one place in one host.</summary>
internal sealed class Mount(Site site, RouteTable table, MountConventions conventions, bool inGroup) : EndpointDataSource
{
    private List<Endpoint>? _endpoints;

    public Site Site { get; } = site;

    public RouteTable Table { get; } = table;

    /// <summary>The prefix of the groups around it, or null if they have none.</summary>
    public RoutePattern? Prefix { get; private set; }

    /// <summary>The prefix as links write it, kept when it has no parameters.</summary>
    public string? PrefixText { get; set; }

    public bool AwaitsPrefix { get; private set; } = inGroup;

    public override IReadOnlyList<Endpoint> Endpoints => _endpoints ??= Build(null);

    public override IReadOnlyList<Endpoint> GetGroupedEndpoints(RouteGroupContext context)
    {
        Prefix = context.Prefix.PathSegments.Count > 0 ? context.Prefix : null;
        AwaitsPrefix = false;
        return Build(context);
    }

    public override IChangeToken GetChangeToken() => NullChangeToken.Singleton;

    public RoutePattern Full(RouteEntry route) => Prefix is null ? route.Pattern : RoutePatternFactory.Combine(Prefix, route.Pattern);

    private List<Endpoint> Build(RouteGroupContext? group)
    {
        conventions.Applied = true;

        var actions = 0;
        foreach (var controller in Table.Controllers)
        {
            actions += controller.Actions.Count;
        }

        // An endpoint name must be unique in the app, so it goes to the first route of that name in the first mount.
        HashSet<string> named = new(actions, StringComparer.OrdinalIgnoreCase);
        for (var i = 0; Site.Mounts[i] != this; i++)
        {
            named.UnionWith(Site.Mounts[i].Table.Routes.Select(static route => route.Action.RouteName));
        }

        List<Endpoint> endpoints = new(actions);
        foreach (var controller in Table.Controllers)
        {
            foreach (var action in controller.Actions)
            {
                foreach (var route in action.Routes)
                {
                    var endpoint = named.Add(action.RouteName) ? new ActionEndpoint.Named(this, route) : new ActionEndpoint(this, route);
                    endpoints.Add(endpoint.Build(group, conventions));
                }
            }
        }

        return endpoints;
    }
}
