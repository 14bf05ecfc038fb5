using System.ComponentModel;

namespace UrlFramework.Infrastructure;

/// <summary>An assembly's generated <c>Routes</c> class.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IRouteSource
{
    /// <summary>That assembly's routes.</summary>
    static abstract RouteTable Table { get; }
}
