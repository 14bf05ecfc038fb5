using System.ComponentModel;
using Microsoft.AspNetCore.Routing;

namespace UrlFramework.Infrastructure;

/// <summary>What a controller's table cannot say as text. The generator writes the subclass; each member is called when first needed.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class ControllerCode
{
    /// <summary>Makes the controller for a request. The default serves a static class.</summary>
    public virtual ActionController Create(HttpContext context) => new StaticController();

    /// <summary>The action at that position in the table.</summary>
    public abstract ActionCode Action(int action);

    /// <summary>The attributes of an action and its class, the nearest last.</summary>
    public virtual object[] Metadata(int action) => [];

    /// <summary>The codec of a type that the table names.</summary>
    public virtual Codec? Codec(string key) => null;

    /// <summary>The shapes of the types that this controller takes as <see cref="Form{T}"/>.</summary>
    public virtual Shape[] Forms() => [];

    /// <summary>Makes a <c>regex</c> constraint.</summary>
    public virtual IRouteConstraint Regex(string pattern) => throw new NotSupportedException();

    /// <summary>A service that must be registered.</summary>
    protected static T Service<T>(HttpContext context, object? key = null) =>
        (T)(key is null ? context.RequestServices.GetRequiredService(typeof(T)) : context.RequestServices.GetRequiredKeyedService(typeof(T), key));

    /// <summary>A service, or a fallback if it is not registered.</summary>
    protected static T ServiceOr<T>(HttpContext context, object? key, T fallback) =>
        (key is null ? context.RequestServices.GetService<T>() : context.RequestServices.GetKeyedService<T>(key)) ?? fallback;

    private sealed class StaticController : ActionController;
}
