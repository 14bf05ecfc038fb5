namespace UrlFramework;

/// <summary>Makes a static class a controller whose public static methods are its actions.</summary>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class ActionModuleAttribute : Attribute;

/// <summary>Replaces a controller's name in its URLs, route names and templates. Its helpers keep the class's name.</summary>
/// <param name="name">The name, used as written.</param>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class ControllerNameAttribute(string name) : Attribute
{
    /// <summary>The controller's name.</summary>
    public string Name { get; } = name;
}

/// <summary>Puts text before a controller's or an action's name, in the URL only.</summary>
/// <param name="prefix">The text, used as written.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Method)]
public sealed class NamePrefixAttribute(string prefix) : Attribute
{
    /// <summary>The text before the name.</summary>
    public string Prefix { get; } = prefix;
}

/// <summary>Replaces the name by which <c>UrlFor</c> and <c>LinkGenerator</c> find an action.</summary>
/// <param name="name">The route name.</param>
[AttributeUsage(AttributeTargets.Method)]
public sealed class RouteNameAttribute(string name) : Attribute
{
    /// <summary>The route name.</summary>
    public string Name { get; } = name;
}

/// <summary>Chooses how URLs are spelled. Route names, templates and helpers stay as they are.</summary>
[AttributeUsage(AttributeTargets.Assembly | AttributeTargets.Class)]
public sealed class UrlConventionsAttribute : Attribute
{
    /// <summary>How the words of a C# name are joined. The default is <see cref="NamingStyle.Snake"/>.</summary>
    public NamingStyle Naming { get; set; }

    /// <summary>Whether helpers end a convention URL with a slash. The default is true. Both forms match.</summary>
    public bool TrailingSlash { get; set; } = true;

    /// <summary>On the assembly, the name of the generated helper class. The default is <c>Routes</c>.</summary>
    public string? RoutesClass { get; set; }
}

/// <summary>How the words of a C# name are joined in a URL.</summary>
public enum NamingStyle
{
    /// <summary><c>HTTPResponseCode</c> is <c>http_response_code</c>.</summary>
    Snake,

    /// <summary><c>HTTPResponseCode</c> is <c>http-response-code</c>.</summary>
    Kebab,

    /// <summary>Splits only where a lower-case letter meets a capital: <c>httpresponse_code</c>.</summary>
    Legacy,
}
