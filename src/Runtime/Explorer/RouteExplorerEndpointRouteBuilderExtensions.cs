using System.Diagnostics.CodeAnalysis;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.Hosting;
using UrlFramework.Explorer;

namespace Microsoft.AspNetCore.Builder;

/// <summary>Maps the route explorer.</summary>
public static class RouteExplorerEndpointRouteBuilderExtensions
{
    /// <summary>
    /// In Development, serves a page that lists the app's routes and tells which action a URL reaches. In any other
    /// environment it maps nothing, because the page shows every URL and guard to whoever opens it.
    /// </summary>
    /// <param name="endpoints">The app or a group.</param>
    /// <param name="pattern">Where the page is served.</param>
    /// <returns>A builder whose conventions, such as <c>RequireAuthorization</c>, apply to the page.</returns>
    public static IEndpointConventionBuilder MapRouteExplorer(
        this IEndpointRouteBuilder endpoints, [StringSyntax("Route")] string pattern = "/_routes")
    {
        ArgumentNullException.ThrowIfNull(endpoints);
        ArgumentNullException.ThrowIfNull(pattern);
        var group = endpoints.MapGroup(pattern);
        if (endpoints.ServiceProvider.GetRequiredService<IHostEnvironment>().IsDevelopment())
        {
            group.MapMethods("", [HttpMethods.Get, HttpMethods.Head], new ExplorerPage(endpoints.ServiceProvider).WriteAsync)
                .WithDisplayName("Route explorer");
        }

        return group;
    }
}
