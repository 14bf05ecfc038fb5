using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http.Metadata;
using Microsoft.AspNetCore.Routing;
using UrlFramework.Binding;
using UrlFramework.Filters;
using UrlFramework.Guards;
using UrlFramework.Shared;

namespace UrlFramework.Routing;

/// <summary>One route of one mount, as an ordinary endpoint. It is in that endpoint's metadata, where it gives the route name.</summary>
internal sealed class ActionEndpoint(Mount mount, RouteEntry route) : IRouteNameMetadata
{
    private ActionPipeline? _pipeline;

    public Mount Mount { get; } = mount;

    public RouteEntry Route { get; } = route;

    public RouteEndpoint Built { get; private set; } = null!;

    public EndpointFilters? Filters { get; private set; }

    public string RouteName => Route.Action.RouteName;

    public static ActionEndpoint? Of(Endpoint endpoint) => endpoint.Metadata.GetMetadata<ActionEndpoint>();

    /// <summary>Applies conventions in the platform's order: the groups', the attributes, then those of the mapping call.</summary>
    public RouteEndpoint Build(RouteGroupContext? group, MountConventions conventions, bool ownsName)
    {
        var action = Route.Action;
        var builder = new RouteEndpointBuilder(InvokeAsync, Mount.Full(Route), Route.Order)
        {
            DisplayName = action.RouteName,
            ApplicationServices = Mount.Site.Services,
        };
        AddDefaults(builder.Metadata, ownsName);
        var defaults = builder.Metadata.Count;

        Apply(group?.Conventions, builder);
        if (action.Has(TableFlags.HasMetadata))
        {
            foreach (var attribute in action.Controller.Code.Metadata(action.Index))
            {
                builder.Metadata.Add(attribute);
            }
        }

        Apply(conventions.First, builder);
        Apply(conventions.Last, builder);
        Apply(group?.FinallyConventions, builder);
        if (builder.Metadata.Count != defaults)
        {
            AntiforgeryCheck.TakeOver(builder.Metadata);
        }

        if (group is not null || conventions.First.Count + conventions.Last.Count > 0)
        {
            Filters = builder.FilterFactories.Count > 0 ? new EndpointFilters(builder) : null;
        }

        return Built = (RouteEndpoint)builder.Build();
    }

    private static void Apply(IReadOnlyList<Action<EndpointBuilder>>? conventions, EndpointBuilder builder)
    {
        for (var i = 0; i < conventions?.Count; i++)
        {
            conventions[i](builder);
        }
    }

    private void AddDefaults(IList<object> metadata, bool ownsName)
    {
        var action = Route.Action;
        metadata.Add(this);
        if (ownsName)
        {
            metadata.Add(new EndpointNameMetadata(RouteName));
        }

        if (Route.Methods.Length > 0)
        {
            metadata.Add(new HttpMethodMetadata(Route.Methods));
        }

        if (action.Has(TableFlags.Json) || action.Has(TableFlags.Yaml))
        {
            metadata.Add(NoCookieRedirect.Instance);
        }

        if (action.Has(TableFlags.ReadsBody))
        {
            metadata.Add(Mount.Site.Shared(static services => new FormLimits(services)));
        }
    }

    private Task InvokeAsync(HttpContext context) => (_pipeline ??= new ActionPipeline(this)).RunAsync(context);

    /// <summary>Makes the cookie scheme answer <c>[Authorize]</c> with 401 and 403 instead of a redirect.</summary>
    private sealed class NoCookieRedirect : IDisableCookieRedirectMetadata
    {
        public static readonly NoCookieRedirect Instance = new();
    }
}
