using UrlFramework.Table;

namespace UrlFramework.Links;

/// <summary>The metadata by which an endpoint tells that it serves an action, and from which mount.</summary>
internal interface IMountedRoute
{
    RouteEntry Route { get; }

    LinkMount Place { get; }
}
