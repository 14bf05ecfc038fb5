using Microsoft.AspNetCore.Mvc.Controllers;
using Microsoft.AspNetCore.Mvc.Infrastructure;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Routing.Constraints;
using Microsoft.AspNetCore.Routing.Patterns;

namespace UrlFramework.Mvc;

/// <summary>Gives a route what MVC's routes have: the values by which <c>asp-action</c> finds it, and a place for <c>id</c>.</summary>
internal static class MvcPattern
{
    private const string Id = "id";

    public static RoutePattern From(RoutePattern own, ControllerActionDescriptor action, bool hasDefaultRoute, IServiceProvider services)
    {
        var pattern = hasDefaultRoute ? WithId(own, action) : own;
        RouteValueDictionary policies = [];

        // Routing prefers a segment with a constraint. Each id gets one, so that a typed id does not outrank an overload's plain one.
        if (hasDefaultRoute && pattern.GetParameter(Id) is { ParameterPolicies.Count: 0 })
        {
            policies[Id] = new MinLengthRouteConstraint(1);
        }

        // MVC leaves a final /Index and /Home out of a link.
        var endsInDefault = EndsIn(pattern, "Index") || (EndsIn(pattern, "Home") && Is(action.ActionName, "Index"));
        if (hasDefaultRoute && endsInDefault)
        {
            policies["action"] = new LinksOnlyWithId(takesId: pattern.GetParameter(Id) is not null);
        }

        var names = NamesOf(action, services).Where(name => pattern.GetParameter(name.Key) is null).ToList();
        var defaults = new RouteValueDictionary(pattern.Defaults.Concat(names.Where(static name => name.Value is not null)));
        var named = RoutePatternFactory.Pattern(pattern.RawText, defaults, policies, pattern.PathSegments);
        var transformer = services.GetRequiredService<RoutePatternTransformer>();
        return transformer.SubstituteRequiredValues(named, new RouteValueDictionary(names)) ?? named;
    }

    /// <summary>The action's route values, and null for each that only others have, such as the <c>page</c> of Razor Pages.</summary>
    private static RouteValueDictionary NamesOf(ControllerActionDescriptor action, IServiceProvider services)
    {
        var names = new RouteValueDictionary(action.RouteValues);
        foreach (var other in services.GetRequiredService<IActionDescriptorCollectionProvider>().ActionDescriptors.Items)
        {
            foreach (var key in other.RouteValues.Keys)
            {
                names.TryAdd(key, null);
            }
        }

        return names;
    }

    // Each action gets an optional id, because a form on /Movies/Edit/3 posts to that URL even if its action takes no id.
    private static RoutePattern WithId(RoutePattern pattern, ControllerActionDescriptor action)
    {
        if (pattern.GetParameter(Id) is not null || !EndsIn(pattern, action.ActionName))
        {
            return pattern;
        }

        var id = RoutePatternFactory.Segment(RoutePatternFactory.ParameterPart(Id, null, RoutePatternParameterKind.Optional));
        return RoutePatternFactory.Pattern($"{pattern.RawText}/{{{Id}?}}", pattern.PathSegments.Append(id));
    }

    /// <summary>Whether this is the last of its literal segments.</summary>
    private static bool EndsIn(RoutePattern pattern, string name) =>
        Is(pattern.PathSegments.SelectMany(static each => each.Parts).OfType<RoutePatternLiteralPart>().LastOrDefault()?.Content, name);

    private static bool Is(string? text, string name) => name.Equals(text, StringComparison.OrdinalIgnoreCase);

    /// <summary>Leaves a link to a shorter route of the action, unless this one has an id to carry.</summary>
    private sealed class LinksOnlyWithId(bool takesId) : IRouteConstraint
    {
        public bool Match(
            HttpContext? httpContext, IRouter? route, string routeKey, RouteValueDictionary values, RouteDirection routeDirection) =>
            routeDirection == RouteDirection.IncomingRequest || (takesId && values[Id] is not (null or ""));
    }
}
