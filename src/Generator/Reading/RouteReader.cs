using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Checks;
using UrlFramework.Generators.Routing;

namespace UrlFramework.Generators.Reading;

/// <summary>A route, with the attribute that declares it if one does.</summary>
internal sealed record DeclaredRoute(RouteModel Route, AttributeData? Attribute);

/// <summary>Puts one action's routes together, and settles which parameters are in the path.</summary>
internal sealed class RouteReader(ControllerScope scope, ControllerUrls urls, IMethodSymbol method, List<ActionParameter> parameters)
{
    private const int MaxSegments = 28;

    private readonly List<DeclaredRoute> _routes = [];
    private readonly RouteChecks _checks = new(scope, method, parameters);

    /// <summary>The routes, the explicit ones first.</summary>
    /// <param name="declared">What the action's attributes say.</param>
    /// <param name="urlName">The action's name as the URL spells it.</param>
    /// <param name="isIndex">Whether its convention URL leaves the name out.</param>
    public List<DeclaredRoute> Read(RouteDeclarations declared, string urlName, bool isIndex)
    {
        var faults = scope.Faults;
        var path = string.Join("/", Naming.Divide(urlName));
        var starts = urls.Starts(path);
        var conventionSlash = urls.TrailingSlash ? MaxSegments : 0;
        foreach (var written in declared.Explicit)
        {
            if (ParseOwn(written, path) is { } own)
            {
                var slash = written.Text.Length == 0 ? conventionSlash : written.Text is [.., '/'] ? MaxSegments : 0;
                foreach (var start in TemplateParser.IsRooted(written.Text) ? [new RouteStart([])] : starts)
                {
                    Add(start, own, declared, written.Attribute, slash);
                }
            }
        }

        if (declared.Explicit.Count == 0 || declared.KeepsConvention || declared.Tail is not null)
        {
            var literals = isIndex ? [] : urls.Literals(path, method);
            var tail = declared.Tail is null ? null : ParseOwn(declared.Tail, path);
            foreach (var start in starts)
            {
                var name = start.NamesAction ? [] : literals;
                if (declared.Tail is { Text: var text })
                {
                    var slash = text is [.., '/'] ? MaxSegments : urls.TrailingSlash ? start.Segments.Count + name.Count : 0;
                    Add(start, [.. name, .. tail ?? []], declared, declared.Tail.Attribute, slash);
                }

                if (declared.Tail is null || (declared.KeepsConvention && declared.Explicit.Count == 0))
                {
                    Add(start, [.. name, .. ConventionSegments(start.Segments)], declared, null, conventionSlash);
                }
            }
        }

        foreach (var parameter in parameters.Where(static parameter => parameter.Source == ParameterSource.Undecided))
        {
            parameter.Source = _routes.Exists(route => route.Route.Carries(parameter.Key)) ? ParameterSource.Path : ParameterSource.Query;
        }

        // A route that could not be read would make the others look incomplete.
        if (scope.Faults == faults)
        {
            _checks.CheckComplete(_routes);
        }

        return _routes;
    }

    private static string Outline(RouteModel route) => $"{route.Order}|{string.Join("/", route.Segments.Select(static segment => segment.ToText(forTable: true)))}";

    private List<Segment>? ParseOwn(WrittenTemplate written, string path)
    {
        var segments = urls.Parse(written, path, method);
        _checks.CheckNames(segments ?? [], written);
        return segments;
    }

    private List<Segment> ConventionSegments(List<Segment> start)
    {
        var own = parameters.FindAll(parameter => parameter.CanBeInPath && !start.SelectMany(static segment => segment.Parts).Any(part => part.IsParameter && parameter.Is(part.Text)));
        var lastRequired = own.FindLastIndex(static parameter => !parameter.IsOptional);
        return [.. own.Select((parameter, i) => Segment.Of(new Part(parameter.Key, IsParameter: true) { IsCatchAll = parameter.IsList, IsOptional = i > lastRequired && !parameter.IsList }))];
    }

    private void Add(RouteStart start, List<Segment> rest, RouteDeclarations declared, AttributeData? attribute, int slashUpTo)
    {
        List<Segment> segments = [.. start.Segments, .. rest];
        var error = TemplateParser.CheckWhole(segments)
            ?? (segments.Count > MaxSegments ? $"ASP.NET Core allows {MaxSegments} segments" : null)
            ?? segments.SelectMany(static segment => segment.Parts).FirstOrDefault(static part => part.IsParameter && !ParameterParser.IsPlainName(part.Text))?.Text.Insert(0, "a parameter cannot be named ");
        var route = new RouteModel(
            [.. segments.Select(segment => segment.Literal is null ? new Segment([.. segment.Parts.Select(Typed)]) : segment)],
            [.. declared.Methods(attribute)],
            attribute.Named("Order") as int? ?? start.Order,
            slashUpTo,
            attribute is not null && attribute.Is(Symbols.Ours, "RouteWith") ? [.. _checks.ReadFixed(attribute, segments)] : []);
        if (error is not null)
        {
            scope.Fail(Rules.MalformedTemplate, scope.At(attribute, method), $"The route '{route.Pattern}' is malformed: {error}.");
            return;
        }

        _checks.CheckTypes(route, attribute);

        // One pattern declared twice, usually for two methods, is one route.
        var same = _routes.Count == 0 ? -1 : _routes.FindIndex(other => other.Route.Fixed.Equals(route.Fixed) && Outline(other.Route) == Outline(route));
        if (same < 0)
        {
            _routes.Add(new DeclaredRoute(route, attribute));
        }
        else if (_routes[same].Route is var first)
        {
            _routes[same] = _routes[same] with { Route = first with { Methods = first.Methods.Count == 0 || route.Methods.Count == 0 ? [] : [.. first.Methods.Union(route.Methods)] } };
        }
    }

    private Part Typed(Part part)
    {
        if (!part.IsParameter || parameters.Find(parameter => parameter.CanBeInPath && parameter.Is(part.Text)) is not { Simple: { IsText: false } type } parameter)
        {
            return part;
        }

        // The type's own constraint is the stricter twin of a written one of the same name.
        var constraints = part.Constraints.Where(constraint => !type.IsPlatformConstraint || !constraint.Equals(type.Key, StringComparison.OrdinalIgnoreCase));

        // A type's constraint lets an empty catch-all pass, which only an optional parameter can take.
        constraints = part is { IsCatchAll: true, Default: null } && !parameter.IsOptional ? constraints.Union(["required"]) : constraints;
        return part with { Type = type, IsList = parameter.IsList, Constraints = [.. constraints] };
    }
}
