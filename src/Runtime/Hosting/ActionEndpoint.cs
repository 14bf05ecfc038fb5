using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http.Metadata;
using Microsoft.AspNetCore.Routing;
using UrlFramework.Guards;
using UrlFramework.Infrastructure;
using UrlFramework.Links;
using UrlFramework.Shared;
using UrlFramework.Table;

namespace UrlFramework.Hosting;

/// <summary>
/// One route of one mount, as an ordinary endpoint. It is in that endpoint's metadata, where it gives the route's name and pattern.
/// </summary>
internal class ActionEndpoint(Mount mount, RouteEntry route) : IMountedRoute, IRouteNameMetadata, IRouteDiagnosticsMetadata
{
    private bool? _isMappedToVersion;

    public Mount Mount { get; } = mount;

    public RouteEntry Route { get; } = route;

    public LinkMount Place => Mount.Place;

    public RouteEndpoint Built { get; private set; } = null!;

    public EndpointFilters? Filters { get; private set; }

    public bool IsMappedToVersion => _isMappedToVersion ??= ApiVersions.AreMappedBy(Route.Action) && ApiVersions.Select(Built);

    public string RouteName => Route.Action.RouteName;

    string IRouteDiagnosticsMetadata.Route => Built.RoutePattern.RawText ?? "";

    /// <summary>The action's inputs and serializer context.</summary>
    public ActionCode Code => Mount.Table.CodeOf(Route.Action);

    /// <summary>What OpenAPI says of the action; null unless it answers with data.</summary>
    public ActionDocs? Docs => Mount.Table.CodeOf(Route.Action.Controller).Docs(Route.Action.Index);

    /// <summary>Made on the first request, so that an endpoint which gets none costs little.</summary>
    public ActionPipeline Pipeline => field ??= new ActionPipeline(this);

    public static ActionEndpoint? Of(Endpoint endpoint) => endpoint.Metadata.GetMetadata<ActionEndpoint>();

    public RouteEndpoint Build(RouteGroupContext? group, MountConventions conventions)
    {
        // With nothing to apply, no builder is needed; most endpoints of a large app are made this way.
        var isPlain = group is null && conventions.IsEmpty && !Route.Action.Has(TableFlags.HasMetadata);
        Built = isPlain
            ? new RouteEndpoint(InvokeAsync, Route.Pattern, Route.Order, new(Defaults(Route.Verbs.Metadata)), RouteName)
            : BuildWithConventions(group, conventions);
        return Built;
    }

    /// <summary>Applies conventions in the platform's order: the groups', the attributes, then those of the mapping call.</summary>
    private RouteEndpoint BuildWithConventions(RouteGroupContext? group, MountConventions conventions)
    {
        var action = Route.Action;
        var builder = new RouteEndpointBuilder(InvokeAsync, Place.Full(Route), Route.Order)
        {
            DisplayName = action.RouteName,
            ApplicationServices = Mount.ConventionServices,
        };

        // The builder changes the methods' metadata for CORS, so it gets its own.
        foreach (var item in Defaults(Route.Methods.Length == 0 ? null : new HttpMethodMetadata(Route.Methods)))
        {
            builder.Metadata.Add(item);
        }

        Apply(group?.Conventions, builder);
        if (action.Has(TableFlags.HasMetadata))
        {
            foreach (var attribute in Mount.Table.CodeOf(action.Controller).Metadata(action.Index))
            {
                builder.Metadata.Add(attribute);
            }
        }

        Apply(conventions.First, builder);
        Apply(conventions.Last, builder);
        Apply(group?.FinallyConventions, builder);
        builder.Metadata.OfType<IMvcAction>().FirstOrDefault()?.Adapt(builder);
        AntiforgeryCheck.TakeOver(builder.Metadata);
        Filters = builder.FilterFactories.Count > 0 ? new EndpointFilters(builder, controller => Pipeline.ActAsync(controller)) : null;
        return (RouteEndpoint)builder.Build();
    }

    private static void Apply(IReadOnlyList<Action<EndpointBuilder>>? conventions, EndpointBuilder builder)
    {
        for (var i = 0; i < conventions?.Count; i++)
        {
            conventions[i](builder);
        }
    }

    private object[] Defaults(HttpMethodMetadata? methods)
    {
        var action = Route.Action;
        var isData = action.Has(TableFlags.Json) || action.Has(TableFlags.Yaml);
        var readsBody = action.Has(TableFlags.ReadsBody);
        var items = new object[1 + (methods is null ? 0 : 1) + (isData ? 1 : 0) + (readsBody ? 1 : 0)];
        var count = 0;
        items[count++] = this;
        if (methods is not null)
        {
            items[count++] = methods;
        }

        if (isData)
        {
            items[count++] = NoCookieRedirect.Instance;
        }

        if (readsBody)
        {
            items[count] = Mount.Site.FormLimits;
        }

        return items;
    }

    private Task InvokeAsync(HttpContext context) => Pipeline.RunAsync(context);

    /// <summary>The one endpoint of a route name that has it as its endpoint name too.</summary>
    internal sealed class Named(Mount mount, RouteEntry route) : ActionEndpoint(mount, route), IEndpointNameMetadata
    {
        public string EndpointName => RouteName;
    }

    /// <summary>Makes the cookie scheme answer <c>[Authorize]</c> with 401 and 403 instead of a redirect.</summary>
    private sealed class NoCookieRedirect : IDisableCookieRedirectMetadata
    {
        public static readonly NoCookieRedirect Instance = new();
    }
}
