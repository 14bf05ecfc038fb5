using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.FileProviders;
using Microsoft.Extensions.Primitives;
using UrlFramework.Infrastructure;
using UrlFramework.Links;
using UrlFramework.Table;

namespace UrlFramework.Hosting;

/// <summary>The endpoints of one table, mapped at one place in one host.</summary>
internal sealed class Mount(Site site, RouteTable table, LinkMount place, MountConventions conventions, IServiceProvider services)
    : EndpointDataSource
{
    private List<Endpoint>? _endpoints;

    public Site Site { get; } = site;

    public RouteTable Table { get; } = table;

    public LinkMount Place { get; } = place;

    /// <summary>The services that conventions get. A group may add its own to the app's.</summary>
    public IServiceProvider ConventionServices { get; } = services;

    public override IReadOnlyList<Endpoint> Endpoints => _endpoints ??= Build(null);

    public override IReadOnlyList<Endpoint> GetGroupedEndpoints(RouteGroupContext context)
    {
        EndpointFilters.Expect();
        Place.SetPrefix(context.Prefix);
        return Build(context);
    }

    public override IChangeToken GetChangeToken() => NullChangeToken.Singleton;

    private List<Endpoint> Build(RouteGroupContext? group)
    {
        conventions.Applied = true;
        var controllers = Table.Published.Controllers;
        var actionCount = 0;
        foreach (var controller in controllers)
        {
            actionCount += controller.Actions.Count;
        }

        // An endpoint name must be unique in the app, so it goes to the first route of that name in the first mount.
        HashSet<string> named = new(actionCount, StringComparer.OrdinalIgnoreCase);
        for (var i = 0; Site.Mounts[i] != this; i++)
        {
            named.UnionWith(Site.Mounts[i].Table.Published.Routes.Select(static route => route.Action.RouteName));
        }

        List<Endpoint> endpoints = new(actionCount);
        foreach (var controller in controllers)
        {
            for (var i = 0; i < controller.Actions.Count; i++)
            {
                Add(controller.Actions[i], group, named, endpoints);
            }
        }

        return endpoints;
    }

    private void Add(ActionEntry action, RouteGroupContext? group, HashSet<string> named, List<Endpoint> endpoints)
    {
        for (var i = 0; i < action.Routes.Count; i++)
        {
            var route = action.Routes[i];
            var endpoint = named.Add(action.RouteName) ? new ActionEndpoint.Named(this, route) : new ActionEndpoint(this, route);
            endpoints.Add(endpoint.Build(group, conventions));
        }
    }
}
