namespace UrlFramework.Table;

/// <summary>What one assembly publishes. It never changes once read, and every host in the process shares it.</summary>
/// <param name="controllers">The controllers, in the order of their tables.</param>
/// <param name="customConstraints">The texts of the constraints that an app must register.</param>
/// <param name="needRegistration">The actions whose template engine or renderer an app must register.</param>
/// <param name="hosts">The hosts that its actions are limited to.</param>
internal sealed class Publication(ControllerEntry[] controllers, string[] customConstraints, ActionEntry[] needRegistration, string[] hosts)
{
    public ReadOnlySpan<ControllerEntry> Controllers => controllers;

    public ReadOnlySpan<string> CustomConstraints => customConstraints;

    public ReadOnlySpan<ActionEntry> NeedRegistration => needRegistration;

    public ReadOnlySpan<string> Hosts => hosts;

    /// <summary>Whether the attributes of any action name its API versions.</summary>
    public required bool NamesVersions { get; init; }

    /// <summary>Each set of HTTP methods that a route takes, once.</summary>
    public required RouteMethods[] MethodSets { get; init; }

    public IEnumerable<ActionEntry> Actions => controllers.SelectMany(static controller => controller.Actions);

    public IEnumerable<RouteEntry> Routes => Actions.SelectMany(static action => action.Routes);

    public ILookup<string, ActionEntry> ByRouteName =>
        field ??= Actions.ToLookup(static action => action.RouteName, StringComparer.OrdinalIgnoreCase);

    private Dictionary<string, ControllerEntry> ByTypeName =>
        field ??= controllers.ToDictionary(static controller => controller.TypeName, StringComparer.Ordinal);

    public ControllerEntry Controller(string typeName) => ByTypeName[typeName];
}
