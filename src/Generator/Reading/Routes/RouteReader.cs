using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Model;
using UrlFramework.Generators.Routing;

namespace UrlFramework.Generators.Reading;

/// <summary>A route, with the attribute that declares it if one does.</summary>
internal sealed record DeclaredRoute(RouteModel Route, AttributeData? Attribute);

/// <summary>Puts one action's routes together, and settles which parameters are in the path.</summary>
internal sealed class RouteReader(
    ControllerScope scope, ControllerUrls urls, IMethodSymbol method, List<ActionParameter> parameters, RouteDeclarations declared)
{
    private const int MaxSegments = 28;

    // These are values of RouteModel.SlashUpTo.
    private const int AlwaysSlash = MaxSegments;
    private const int NeverSlash = 0;

    private readonly List<DeclaredRoute> _routes = [];
    private readonly RouteChecks _checks = new(scope, method, parameters);

    private int ConventionSlash => urls.Names.TrailingSlash ? AlwaysSlash : NeverSlash;

    /// <summary>The routes, the explicit ones first.</summary>
    public List<DeclaredRoute> Read(ActionName name)
    {
        var errorsBefore = scope.ErrorCount;
        var starts = urls.Starts(name.Path, parameters);
        foreach (var written in declared.Explicit)
        {
            AddExplicit(written, starts, name);
        }

        var hasConvention = declared.Explicit.Count == 0 || declared.KeepsConvention || declared.Tail is not null;
        if (hasConvention && urls.Names.HasMvcUrls && declared.Tail is null)
        {
            starts.ForEach(start => AddAsMvc(start, name));
        }
        else if (hasConvention)
        {
            AddConventional(starts, name);
        }

        foreach (var parameter in parameters.Where(static parameter => parameter.Source == ParameterSource.Undecided))
        {
            parameter.Source = _routes.Exists(route => route.Route.Carries(parameter.Key)) ? ParameterSource.Path : ParameterSource.Query;
        }

        // A route that could not be read would make the others look incomplete.
        if (scope.ErrorCount == errorsBefore)
        {
            _checks.CheckComplete(_routes);
        }

        if (urls.IsResource && scope.ErrorCount == errorsBefore)
        {
            new ResourceChecks(scope, urls, method, parameters, _routes).Check(name);
        }

        return _routes;
    }

    private static bool IsSame(RouteModel a, RouteModel b) => a.Order == b.Order && a.Fixed.Equals(b.Fixed)
        && a.Segments.Select(TableText).SequenceEqual(b.Segments.Select(TableText));

    private static string TableText(Segment segment) => segment.ToText(forTable: true);

    /// <summary>Why segments that are each well formed make no route together; null if they do.</summary>
    private static string? Unusable(List<Segment> segments)
    {
        if (TemplateParser.CheckWhole(segments) is { } error)
        {
            return error;
        }

        if (segments.Count > MaxSegments)
        {
            return $"ASP.NET Core allows {MaxSegments} segments";
        }

        var parts = segments.SelectMany(static segment => segment.Parts);
        var odd = parts.FirstOrDefault(static part => part.IsParameter && !ParameterParser.IsPlainName(part.Text));
        return odd is null ? null : $"a parameter cannot be named {odd.Text}";
    }

    /// <summary>A segment for each parameter. Those after the last required one may be left out.</summary>
    private static IEnumerable<Segment> InOrder(List<ActionParameter> own)
    {
        var lastRequired = own.FindLastIndex(static parameter => !parameter.MayLeavePath);
        return own.Select((parameter, i) => Segment.Of(new Part(parameter.Key, IsParameter: true)
        {
            IsCatchAll = parameter.IsList,
            IsOptional = i > lastRequired && !parameter.IsList,
        }));
    }

    private void AddExplicit(WrittenTemplate written, List<RouteStart> starts, ActionName name)
    {
        if (ParseOwn(written, name) is not { } segments)
        {
            return;
        }

        var slash = written.Text switch { "" => ConventionSlash, [.., '/'] => AlwaysSlash, _ => NeverSlash };
        foreach (var start in TemplateParser.IsRooted(written.Text) ? [new RouteStart([])] : urls.BeforeTemplate(name.Path, starts))
        {
            Add(start, segments, written.Attribute, slash);
        }
    }

    /// <summary>The routes that spell the action's name: that of <c>[UrlParameters]</c>, and the one that the conventions give.</summary>
    private void AddConventional(List<RouteStart> starts, ActionName name)
    {
        var isNameless = name.Is("index") ? !urls.IsSingular : urls.IsResource && name.InResource is { HasName: false };
        var literals = isNameless ? [] : urls.Literals(name.Path, method);
        var tail = declared.Tail is null ? null : ParseOwn(declared.Tail, name);
        foreach (var start in starts)
        {
            var named = start.NamesAction ? [] : literals;
            if (declared.Tail is not null)
            {
                var slashAfterName = Math.Min(ConventionSlash, start.Segments.Count + named.Count);
                var slash = declared.Tail.Text is [.., '/'] ? AlwaysSlash : slashAfterName;
                Add(start, [.. named, .. tail ?? []], declared.Tail.Attribute, slash);
            }

            if (declared.Tail is null || (declared.KeepsConvention && declared.Explicit.Count == 0))
            {
                var own = parameters.FindAll(parameter => parameter.CanBeInPath && !start.Carries(parameter));
                Add(start, urls.IsResource ? InResource(name, named, own) : [.. named, .. InOrder(own)], null, ConventionSlash);
            }
        }
    }

    /// <summary>The route of the class, or else those of <c>{controller=Home}/{action=Index}/{id?}</c>, the shortest first.</summary>
    private void AddAsMvc(RouteStart start, ActionName name)
    {
        if (!urls.HasMvcDefaultRoute)
        {
            Add(start, [], null, NeverSlash);
            return;
        }

        var id = parameters.FindAll(each => each is { CanBeInPath: true, IsList: false } && each.Is("id") && !start.Carries(each));
        id.ForEach(static each => each.MayBeInQuery = !each.IsSourceDeclared);
        if (name.Is("index") && id.TrueForAll(static each => each.MayLeavePath))
        {
            if (urls.Names.UrlName.Equals("Home", StringComparison.OrdinalIgnoreCase))
            {
                Add(start with { Segments = start.Segments.GetRange(0, start.Segments.Count - 1) }, [], null, NeverSlash);
            }

            Add(start, [], null, NeverSlash);
        }

        Add(start, [.. urls.Literals(name.Path, method), .. InOrder(id)], null, NeverSlash);
    }

    /// <summary>
    /// The key if the action is about one member, then its name. Other parameters are in the path only if they ask to be.
    /// </summary>
    private List<Segment> InResource(ActionName name, List<Segment> named, List<ActionParameter> own)
    {
        var key = urls.IsSingular ? null : Resources.MemberOf(name, urls.Key, own);
        var asking = own.FindAll(parameter => parameter.Source == ParameterSource.Path && key?.Is(parameter.Key) != true);
        return key is null ? [.. named, .. InOrder(asking)] : [Segment.Of(key), .. named, .. InOrder(asking)];
    }

    private List<Segment>? ParseOwn(WrittenTemplate written, ActionName name)
    {
        var segments = urls.Parse(written, name.Path, method);
        _checks.CheckNames(segments ?? [], written);
        return segments;
    }

    private void Add(RouteStart start, List<Segment> rest, AttributeData? attribute, int slashUpTo)
    {
        List<Segment> segments = [.. start.Segments, .. rest];
        var fixesArguments = attribute is not null && attribute.Is(Symbols.Ours, "RouteWith");
        var route = new RouteModel(
            [.. segments.Select(segment => segment.Literal is null ? new Segment([.. segment.Parts.Select(Typed)]) : segment)],
            [.. declared.Methods(attribute)],
            attribute.Named("Order") as int? ?? start.Order,
            slashUpTo,
            fixesArguments ? [.. new FixedArguments(scope, method, parameters, attribute!).Read(segments)] : []);
        if (Unusable(segments) is { } error)
        {
            scope.Fail(new Fault(RouteCause.MalformedRoute, scope.PlaceOf(attribute, method), route.Pattern, error));
            return;
        }

        _checks.CheckTypes(route, attribute);

        // One pattern declared twice, usually for two methods, is one route.
        var same = _routes.FindIndex(other => IsSame(other.Route, route));
        if (same < 0)
        {
            _routes.Add(new DeclaredRoute(route, attribute));
            return;
        }

        var first = _routes[same].Route;
        var takesAll = first.Methods.Count == 0 || route.Methods.Count == 0;
        _routes[same] = _routes[same] with { Route = first with { Methods = takesAll ? [] : [.. first.Methods.Union(route.Methods)] } };
    }

    private Part Typed(Part part)
    {
        var parameter = part.IsParameter ? parameters.Find(each => each.CanBeInPath && each.Is(part.Text)) : null;
        if (parameter?.Simple is not { IsText: false } type)
        {
            return part;
        }

        // A written constraint such as ':int' is dropped if the parameter has that type, whose own constraint is stricter.
        var constraints = part.Constraints
            .Where(each => !type.IsPlatformConstraint || !each.Equals(type.Key, StringComparison.OrdinalIgnoreCase));

        // A type's constraint lets an empty catch-all pass, which only an optional parameter can take.
        if (part is { IsCatchAll: true, Default: null } && !parameter.IsOptional)
        {
            constraints = constraints.Union(["required"]);
        }

        return part with { Type = type, IsList = parameter.IsList, Constraints = [.. constraints] };
    }
}
