using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using Microsoft.AspNetCore.Routing;
using UrlFramework.Table;

namespace UrlFramework.Infrastructure;

/// <summary>
/// What a controller's table cannot say as text. The generator writes the subclass; each member is called when first needed.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class ControllerCode : IControllerValues
{
    /// <summary>Makes the controller for a request. The default serves a static class.</summary>
    public virtual ActionController Create(HttpContext context) => new StaticController();

    /// <summary>Calls the action at that position in the table.</summary>
    [SuppressMessage("Naming", "CA1716", Justification = "Only generated C# overrides it.")]
    public virtual Outcome Call(int action, ActionController controller, ActionArguments arguments) => throw new NotSupportedException();

    /// <summary>Calls an action that returns a task.</summary>
    public virtual ValueTask<Outcome> CallAsync(int action, ActionController controller, ActionArguments arguments) =>
        throw new NotSupportedException();

    /// <summary>An action's inputs and serializer context; null if it has neither.</summary>
    public virtual ActionCode? Action(int action) => null;

    /// <summary>What OpenAPI says of a data action. Trimming drops this from an app that does not use OpenAPI.</summary>
    public virtual ActionDocs? Docs(int action) => null;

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
        key is null
            ? (T)context.RequestServices.GetRequiredService(typeof(T))
            : (T)context.RequestServices.GetRequiredKeyedService(typeof(T), key);

    /// <summary>A service, or a fallback if it is not registered.</summary>
    protected static T ServiceOr<T>(HttpContext context, object? key, T fallback) =>
        (key is null ? context.RequestServices.GetService<T>() : context.RequestServices.GetKeyedService<T>(key)) ?? fallback;

    private sealed class StaticController : ActionController;
}
