using Microsoft.AspNetCore.Mvc.Abstractions;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Routing.Patterns;

namespace UrlFramework.Mvc;

/// <summary>Finds the routes by which MVC would reach an action, had it not been moved.</summary>
internal static class FormerRoutes
{
    /// <summary>Each <c>MapControllerRoute</c> leaves one endpoint that only writes links, and that has the route's metadata.</summary>
    public static IEnumerable<RouteEndpoint> Of(ActionDescriptor action, IServiceProvider services) =>
        services.GetRequiredService<EndpointDataSource>().Endpoints.OfType<RouteEndpoint>()
            .Where(static route => route.Metadata.GetMetadata<ISuppressMatchingMetadata>()?.SuppressMatching == true)
            .Where(route => WouldServe(route.RoutePattern, action));

    private static bool WouldServe(RoutePattern route, ActionDescriptor action) =>
        action.RouteValues.All(name => Takes(route, name.Key, name.Value));

    private static bool Takes(RoutePattern route, string key, string? value)
    {
        // The default of {area} is the one area that MapAreaControllerRoute allows.
        var given = route.Defaults.GetValueOrDefault(key) as string;
        var takesAny = route.GetParameter(key) is not null && (key != "area" || given is null);
        return takesAny ? value is not null : string.Equals(given, value, StringComparison.OrdinalIgnoreCase);
    }
}
