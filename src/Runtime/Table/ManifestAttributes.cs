using System.ComponentModel;

namespace UrlFramework.Infrastructure;

/// <summary>Tells the generator of a referencing project that this assembly has controllers.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
[AttributeUsage(AttributeTargets.Assembly)]
public sealed class RouteSourceAttribute(Type routes, int format) : Attribute
{
    /// <summary>The assembly's <c>Routes</c> class.</summary>
    public Type Routes { get; } = routes;

    /// <summary>The version of the format that its tables are in.</summary>
    public int Format { get; } = format;
}

/// <summary>Tells the analyzers of a referencing project what some controllers publish.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
[AttributeUsage(AttributeTargets.Assembly, AllowMultiple = true)]
public sealed class RouteManifestAttribute(string table) : Attribute
{
    /// <summary>Their tables, with a line end between them.</summary>
    public string Table { get; } = table;
}
