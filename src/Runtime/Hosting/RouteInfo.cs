using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Routing;
using UrlFramework.Hosting;
using UrlFramework.Infrastructure;
using UrlFramework.Shared;
using UrlFramework.Table;
using UrlFramework.Templates;

namespace UrlFramework;

/// <summary>One published route of the running app.</summary>
public sealed class RouteInfo
{
    private RouteInfo(RouteEndpoint endpoint, ActionEntry action, TemplateSet templates)
    {
        Endpoint = endpoint;
        Methods = endpoint.Metadata.GetMetadata<IHttpMethodMetadata>()?.HttpMethods ?? [];
        Pattern = endpoint.RoutePattern.RawText ?? "";
        Name = action.RouteName;
        Action = action.DisplayName;
        var mayRender = action.Has(TableFlags.Page) || action.Has(TableFlags.Auto);
        var page = PageWriter.OwnerOfPage(action, templates).Template;
        Template = mayRender && templates.FindFile(page, action.Controller.TemplateExtension) is not null ? page : null;
        Guards = endpoint.Metadata.GetMetadata<IAllowAnonymous>() is not null
            ? []
            : [.. endpoint.Metadata.Select(Label).OfType<string>().Distinct()];
    }

    /// <summary>The HTTP methods, or none if it takes all.</summary>
    public IReadOnlyList<string> Methods { get; }

    /// <summary>The route template, with the prefix that it is mounted under.</summary>
    public string Pattern { get; }

    /// <summary>The route name.</summary>
    public string Name { get; }

    /// <summary>The controller's full name and the method's, such as <c>Shop.CartController.Edit</c>.</summary>
    public string Action { get; }

    /// <summary>The template of the action's page, or null if it renders none.</summary>
    public string? Template { get; }

    /// <summary>What a user must satisfy, such as <c>login</c>, <c>group(staff)</c> or <c>authorize(policy=Admin)</c>.</summary>
    public IReadOnlyList<string> Guards { get; }

    /// <summary>The endpoint, with all its metadata.</summary>
    public RouteEndpoint Endpoint { get; }

    /// <summary>Lists the routes of an app that has started, sorted by pattern.</summary>
    /// <param name="services">The app's services, or a request's.</param>
    public static IReadOnlyList<RouteInfo> List(IServiceProvider services) =>
    [
        .. services.GetRequiredService<EndpointDataSource>().Endpoints
            .OfType<RouteEndpoint>()
            .Select(Of)
            .OfType<RouteInfo>()
            .OrderBy(static route => route.Pattern, StringComparer.Ordinal),
    ];

    private static RouteInfo? Of(RouteEndpoint endpoint) =>
        ActionEndpoint.Of(endpoint) is { } own ? new RouteInfo(endpoint, own.Route.Action, own.Mount.Table.Templates) : null;

    private static string? Label(object metadata) => metadata switch
    {
        GuardAttribute guard => guard.Label,
        IAuthorizeData data => GuardLabels.Authorize(data.Policy, data.Roles, data.AuthenticationSchemes),
        AuthorizationPolicy or IAuthorizationRequirementData => GuardLabels.Authorize(null, null, null),
        _ => null,
    };
}
