using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Routing.Patterns;
using Microsoft.AspNetCore.Routing.Template;
using UrlFramework.Table;

namespace UrlFramework.Links;

/// <summary>Tells whether routing would match one segment of a path.</summary>
internal static class SegmentMatcher
{
    private static readonly ConditionalWeakTable<RoutePatternPathSegment, TemplateMatcher> s_splitters = [];

    /// <summary>Splits text among the parameters of a segment such as <c>{name}.{ext}</c>, by the platform's own rules.</summary>
    public static bool Split(RoutePatternPathSegment segment, string text, RouteValueDictionary values) =>
        s_splitters.GetValue(segment, static segment => new TemplateMatcher(new RouteTemplate(RoutePatternFactory.Pattern(segment)), []))
            .TryMatch(new PathString("/" + text), values);

    /// <summary>Whether a segment takes a text. Null is the absence of a catch-all.</summary>
    public static bool Matches(RoutePatternPathSegment segment, string? text)
    {
        switch (segment.Parts)
        {
            case [RoutePatternLiteralPart literal]:
                return literal.Content.Equals(text, StringComparison.OrdinalIgnoreCase);
            case [RoutePatternParameterPart parameter]:
                return parameter.ParameterPolicies.Count == 0 || Holds(parameter, new() { [parameter.Name] = text });
            default:
                RouteValueDictionary values = [];
                return Split(segment, text!, values) && segment.Parts.OfType<RoutePatternParameterPart>()
                    .All(part => values[part.Name] is null || Holds(part, values));
        }
    }

    // A custom constraint that no app has registered yet is taken not to match, so that it refuses no link.
    private static bool Holds(RoutePatternParameterPart parameter, RouteValueDictionary values) =>
        parameter.ParameterPolicies.All(policy =>
            LinkConstraints.Holds(policy, parameter.Name, values) == true && !GivesWay(policy, values[parameter.Name]));

    private static bool GivesWay(RoutePatternParameterPolicyReference policy, object? value) =>
        policy.ParameterPolicy is TypeConstraint type && value is string text && type.IsOtherSpelling(text);
}
