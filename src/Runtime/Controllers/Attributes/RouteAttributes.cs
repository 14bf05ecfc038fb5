namespace UrlFramework;

/// <summary>Limits the HTTP methods of every action of a controller that has no verb attribute of its own.</summary>
/// <param name="methods">The methods. GET implies HEAD.</param>
[AttributeUsage(AttributeTargets.Class)]
public sealed class AllowMethodsAttribute(params string[] methods) : Attribute
{
    /// <summary>The methods that are allowed.</summary>
    public IReadOnlyList<string> Methods { get; } = methods;
}

/// <summary>Replaces what follows <c>/controller/action/</c> in an action's URL.</summary>
/// <param name="template">A route template. The trailing slash is as written.</param>
[AttributeUsage(AttributeTargets.Method)]
public sealed class UrlParametersAttribute(string template) : Attribute
{
    /// <summary>The route template.</summary>
    public string Template { get; } = template;
}

/// <summary>Publishes an action's convention URL beside its explicit routes.</summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class KeepConventionRouteAttribute : Attribute;

/// <summary>An explicit route that passes fixed arguments to its action.</summary>
/// <param name="template">A route template, relative to the controller unless it starts with <c>/</c> or <c>~/</c>.</param>
/// <param name="arguments">A parameter's name and then its value, for each fixed argument.</param>
[AttributeUsage(AttributeTargets.Method, AllowMultiple = true)]
public sealed class RouteWithAttribute(string template, params object?[] arguments) : Attribute
{
    /// <summary>The route template.</summary>
    public string Template { get; } = template;

    /// <summary>Names and values, in turn.</summary>
    public IReadOnlyList<object?> Arguments { get; } = arguments;
}

/// <summary>Goes before the controller's part of each URL. An assembly's prefix goes before a class's.</summary>
/// <param name="template">A route template. Repeat the attribute for another set of URLs.</param>
[AttributeUsage(AttributeTargets.Assembly | AttributeTargets.Class, AllowMultiple = true)]
public sealed class UrlPrefixAttribute(string template) : Attribute
{
    /// <summary>The route template.</summary>
    public string Template { get; } = template;
}

/// <summary>Publishes only the actions that have an explicit route.</summary>
[AttributeUsage(AttributeTargets.Assembly | AttributeTargets.Class)]
public sealed class NoConventionRoutesAttribute : Attribute;

/// <summary>Leaves a library out of <c>MapUrlFramework()</c>, usually to mount it under a prefix instead.</summary>
/// <param name="routes">The library's <c>Routes</c> class.</param>
[AttributeUsage(AttributeTargets.Assembly, AllowMultiple = true)]
public sealed class ExcludeRoutesAttribute(Type routes) : Attribute
{
    /// <summary>The library's <c>Routes</c> class.</summary>
    public Type Routes { get; } = routes;
}
