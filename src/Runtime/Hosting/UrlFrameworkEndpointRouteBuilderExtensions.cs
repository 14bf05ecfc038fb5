using Microsoft.AspNetCore.Routing;
using UrlFramework.Infrastructure;

namespace Microsoft.AspNetCore.Builder;

/// <summary>Maps the controllers of one assembly. The <c>MapUrlFramework()</c> that maps them all is generated.</summary>
public static class UrlFrameworkEndpointRouteBuilderExtensions
{
    /// <summary>Mounts one assembly's controllers here, usually on a group with a prefix.</summary>
    /// <typeparam name="TRoutes">That assembly's <c>Routes</c> class.</typeparam>
    /// <param name="endpoints">The app or a group.</param>
    /// <returns>A builder whose conventions apply to every endpoint of this mount.</returns>
    public static IEndpointConventionBuilder MapUrlFramework<TRoutes>(this IEndpointRouteBuilder endpoints)
        where TRoutes : IRouteSource => RouteTable.Map(endpoints, [TRoutes.Table]);
}
