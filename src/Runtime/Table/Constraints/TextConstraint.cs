using System.Globalization;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Routing.Matching;

namespace UrlFramework.Table;

/// <summary>A constraint that needs only the text. It also lets the matcher skip literal siblings that could never match.</summary>
internal abstract class TextConstraint : IRouteConstraint, IParameterLiteralNodeMatchingPolicy
{
    public abstract bool Accepts(string text);

    public virtual bool Match(
        HttpContext? httpContext, IRouter? route, string routeKey, RouteValueDictionary values, RouteDirection routeDirection) =>
        values[routeKey] is { } value && Accepts(value as string ?? Convert.ToString(value, CultureInfo.InvariantCulture) ?? "");

    public virtual bool MatchesLiteral(string parameterName, string literal) => Accepts(literal);
}
