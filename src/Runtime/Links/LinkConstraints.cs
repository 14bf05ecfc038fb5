using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Routing.Patterns;

namespace UrlFramework.Links;

/// <summary>Holds a link's values against a route's constraints.</summary>
internal static class LinkConstraints
{
    /// <summary>Whether the value of that name meets a constraint; null if it is a custom one, and no host can tell.</summary>
    public static bool? Holds(RoutePatternParameterPolicyReference policy, string name, RouteValueDictionary values)
    {
        if (policy.Content is not { } custom)
        {
            return (policy.ParameterPolicy as IRouteConstraint)?.Match(null, null, name, values, RouteDirection.UrlGeneration);
        }

        return LinkScope.Current is { } scope
            ? scope.Site.ConstraintOf(policy)?.Match(null, null, name, values, RouteDirection.UrlGeneration)
            : CustomConstraints.AllAgree(custom, name, values);
    }
}
