using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Routing.Constraints;
using Microsoft.AspNetCore.Routing.Matching;

namespace UrlFramework.Table;

/// <summary>A built-in constraint with its text as written, for messages.</summary>
internal sealed class NamedConstraint(string text, IRouteConstraint inner) : IRouteConstraint, IParameterLiteralNodeMatchingPolicy
{
    /// <summary>The least number of characters that a <c>length</c> constraint asks for; 0 for any other.</summary>
    public int PaddedLength => (inner as LengthRouteConstraint)?.MinLength ?? 0;

    public bool Match(
        HttpContext? httpContext, IRouter? route, string routeKey, RouteValueDictionary values, RouteDirection routeDirection) =>
        inner.Match(httpContext, route, routeKey, values, routeDirection);

    public bool MatchesLiteral(string parameterName, string literal) =>
        (inner as IParameterLiteralNodeMatchingPolicy)?.MatchesLiteral(parameterName, literal) ?? true;

    public override string ToString() => text;
}
