using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Routing.Patterns;

namespace UrlFramework.Table;

/// <summary>A <c>route</c> row of a table, with its <c>fixed</c> rows.</summary>
/// <param name="action">The action that it leads to.</param>
/// <param name="verbs">Its HTTP methods.</param>
/// <param name="pattern">Its pattern. A default that is no parameter's is a fixed argument.</param>
/// <param name="order">Its order among the endpoints.</param>
/// <param name="slashUpTo">A link ends in a slash if it has at most this many segments.</param>
/// <param name="fixedNames">The names of the fixed arguments, those fixed to null included.</param>
internal sealed class RouteEntry(
    ActionEntry action, RouteMethods verbs, RoutePattern pattern, int order, int slashUpTo, string[] fixedNames)
{
    private static Func<RoutePattern, RouteValueDictionary, RoutePattern>? s_withDefaults;

    public ActionEntry Action { get; } = action;

    /// <summary>The HTTP methods, or none if it takes all.</summary>
    public string[] Methods => Verbs.Names;

    public RouteMethods Verbs { get; } = verbs;

    public RoutePattern Pattern { get; } = pattern;

    public int Order { get; } = order;

    public int SlashUpTo { get; } = slashUpTo;

    public string[] FixedNames { get; } = fixedNames;

    /// <summary>Its parameters that are enums.</summary>
    public (string Name, TypeConstraint Type)[] Enums => field ??= FindEnums();

    /// <summary>The platform's factory for patterns with defaults brings regular expressions along, so only some apps enable it.</summary>
    public static void EnableFixedArguments() => s_withDefaults = static (pattern, defaults) =>
        RoutePatternFactory.Pattern(pattern.RawText, defaults, parameterPolicies: null, pattern.PathSegments);

    /// <summary>This route with the argument of one more <c>fixed</c> row. A row with no value fixes it to null.</summary>
    public RouteEntry WithFixed(string[] fields)
    {
        var name = fields[1];
        var withValue = Pattern;
        if (fields is [_, _, var value, ..])
        {
            var defaults = new RouteValueDictionary(Pattern.Defaults) { [name] = value };
            withValue = s_withDefaults!(Pattern, defaults);
        }

        return new RouteEntry(Action, Verbs, withValue, Order, SlashUpTo, [.. FixedNames, name]);
    }

    private (string Name, TypeConstraint Type)[] FindEnums()
    {
        (string, TypeConstraint)[] enums = [];
        for (var i = 0; i < Pattern.Parameters.Count; i++)
        {
            if (Pattern.Parameters[i] is { ParameterPolicies: [{ ParameterPolicy: TypeConstraint { IsEnum: true } type }, ..] } parameter)
            {
                enums = [.. enums, (parameter.Name, type)];
            }
        }

        return enums;
    }
}
