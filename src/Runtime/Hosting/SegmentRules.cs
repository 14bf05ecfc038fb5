using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Routing.Patterns;
using UrlFramework.Binding;
using UrlFramework.Table;

namespace UrlFramework.Hosting;

/// <summary>Holds a value that came in the query or the body to the constraints that it would have met as a path segment.</summary>
internal sealed class SegmentRules(ActionEndpoint endpoint) : ISegmentRules
{
    private RoutePatternParameterPart[] Placeholders =>
        field ??= [.. endpoint.Route.Action.Routes.SelectMany(static route => route.Pattern.Parameters)];

    public bool Constrains(string key) => Array.Exists(Placeholders, part => IsNamed(part, key) && !IsFree(part));

    public bool Admits(HttpContext context, string key, string text) =>
        Array.Exists(Placeholders, part => IsNamed(part, key) && Admits(context, part, text));

    private static bool IsNamed(RoutePatternParameterPart part, string key) => part.Name.Equals(key, StringComparison.OrdinalIgnoreCase);

    private static bool IsFree(RoutePatternParameterPart part) =>
        !part.IsCatchAll && part.ParameterPolicies.All(static policy => policy.ParameterPolicy is TypeConstraint);

    private bool Admits(HttpContext context, RoutePatternParameterPart part, string text)
    {
        if (part.IsCatchAll && !PathValues.StaysBelow(text))
        {
            return false;
        }

        var values = new RouteValueDictionary(context.Request.RouteValues) { [part.Name] = text };
        return part.ParameterPolicies
            .Select(endpoint.Place.Site.ConstraintOf)
            .All(constraint => constraint is null or TypeConstraint
                || constraint.Match(context, null, part.Name, values, RouteDirection.IncomingRequest));
    }
}
