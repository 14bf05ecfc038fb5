using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Routing.Patterns;

namespace UrlFramework.Routing;

/// <summary>A <c>route</c> row of a table.</summary>
internal sealed class RouteEntry(ActionEntry action, RouteMethods verbs, RoutePattern pattern, int order, int slashUpTo)
{
    public ActionEntry Action { get; } = action;

    /// <summary>The HTTP methods, or none if it takes all.</summary>
    public string[] Methods => Verbs.Names;

    public RouteMethods Verbs { get; } = verbs;

    /// <summary>The pattern. A default that is no parameter's is a fixed argument.</summary>
    public RoutePattern Pattern { get; private set; } = pattern;

    public int Order { get; } = order;

    /// <summary>A link ends in a slash if it has at most this many segments.</summary>
    public int SlashUpTo { get; } = slashUpTo;

    /// <summary>The names of the fixed arguments, those fixed to null included.</summary>
    public string[] FixedNames { get; private set; } = [];

    /// <summary>Takes in a <c>fixed</c> row.</summary>
    public void Fix(string[] fields)
    {
        var (name, value) = (fields[1], fields.Length > 2 ? fields[2] : null);
        FixedNames = [.. FixedNames, name];
        if (value is not null)
        {
            var defaults = new RouteValueDictionary(Pattern.Defaults) { [name] = value };
            Pattern = RoutePatternFactory.Pattern(Pattern.RawText, defaults, parameterPolicies: null, Pattern.PathSegments);
        }
    }
}
