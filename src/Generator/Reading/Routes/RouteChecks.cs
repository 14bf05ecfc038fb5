using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Model;
using UrlFramework.Generators.Routing;

namespace UrlFramework.Generators.Reading;

/// <summary>Holds an action's routes against its parameters.</summary>
internal sealed class RouteChecks(ControllerScope scope, IMethodSymbol method, List<ActionParameter> parameters)
{
    /// <summary>Every parameter of an action's own template must be one of the action's.</summary>
    public void CheckNames(List<Segment> segments, WrittenTemplate written)
    {
        var named = segments.SelectMany(static segment => segment.Parts).Where(static part => part.IsParameter).ToList();
        foreach (var part in named)
        {
            var match = parameters.Find(parameter => parameter.Is(part.Text));
            if (match is null)
            {
                scope.Fail(Unknown(part, named, written));
            }
            else if (match is { IsList: true, Source: ParameterSource.Query } && part.IsCatchAll
                && !match.Attributes.Has(Symbols.Mvc, "FromQuery"))
            {
                scope.Fail(Blame(RouteCause.CollectionInPath, written.Attribute, written.Text, part.Text));
            }
            else if (!match.CanBeInPath && match.Source != ParameterSource.Faulty)
            {
                scope.Fail(Blame(RouteCause.NotInPath, written.Attribute, written.Text, part.Text));
            }
        }
    }

    public void CheckTypes(RouteModel route, AttributeData? attribute)
    {
        foreach (var part in route.Parameters)
        {
            var parameter = parameters.Find(each => each.CanBeInPath && each.Is(part.Text));
            if (parameter is not null && Mismatch(part, parameter) is { } cause)
            {
                scope.Fail(Blame(cause, attribute, route.Pattern, part.Text, parameter.Type.Short(), part.Default ?? ""));
            }
        }
    }

    /// <summary>Every route must give each path parameter that the action requires.</summary>
    public void CheckComplete(List<DeclaredRoute> routes)
    {
        var required = parameters.Where(static each => each is { Source: ParameterSource.Path, IsOptional: false, MayBeInQuery: false });
        foreach (var parameter in required)
        {
            foreach (var (route, attribute) in routes.Where(declared => !declared.Route.Carries(parameter.Key)))
            {
                scope.Fail(Blame(RouteCause.ParameterLeftOut, attribute, route.Pattern, parameter.Key, method.Name));
            }
        }
    }

    private static RouteCause? Mismatch(Part part, ActionParameter parameter) => part switch
    {
        { IsCatchAll: false } when parameter.IsList => RouteCause.ListNeedsCatchAll,
        { IsOptional: true } when !parameter.MayLeavePath && !parameter.Type.MayBeNull() => RouteCause.OptionalButRequired,
        { Default: not null } when parameter.IsList => RouteCause.ListWithDefault,
        { Default: { } fallback } when TextSet.Of(part).Contains(fallback) == false => RouteCause.InvalidDefault,
        { Constraints.Count: > 0, IsList: false } when TextSet.Of(part).IsEmpty() => RouteCause.NeverMatches,
        _ => null,
    };

    private Fault Unknown(Part part, List<Part> named, WrittenTemplate written)
    {
        var unused = parameters.Where(parameter => parameter.CanBeInPath && !named.Exists(other => parameter.Is(other.Text)))
            .Select(static parameter => parameter.Key)
            .ToList();
        var cause = unused.Count > 0 ? RouteCause.MisspeltParameter : RouteCause.UnknownParameter;
        return Blame(cause, written.Attribute, written.Text, part.Text, method.Name, string.Join("' or '", unused))
            .WithFix(FixKeys.RouteParameter, part.Text)
            .WithFix(FixKeys.Candidates, string.Join(",", unused));
    }

    private Fault Blame(RouteCause cause, AttributeData? attribute, params EquatableArray<string> arguments) =>
        new(cause, scope.PlaceOf(attribute, method), arguments);
}
