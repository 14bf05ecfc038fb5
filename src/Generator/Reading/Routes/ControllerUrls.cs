using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Model;
using UrlFramework.Generators.Routing;

namespace UrlFramework.Generators.Reading;

/// <summary>A template that an attribute gives, with the attribute to blame for it.</summary>
internal sealed record WrittenTemplate(string Text, AttributeData? Attribute);

/// <summary>One way that a controller's URLs start.</summary>
/// <param name="Segments">Its prefixes and the controller's part.</param>
/// <param name="NamesAction">Whether it has the token <c>[action]</c>, so that a convention URL must not add the name again.</param>
/// <param name="Order">The order of the class's route, for actions that give none.</param>
internal sealed record RouteStart(List<Segment> Segments, bool NamesAction = false, int Order = 0)
{
    public bool Carries(ActionParameter parameter) =>
        Segments.Exists(segment => segment.Parts.Any(part => part.IsParameter && parameter.Is(part.Text)));
}

/// <summary>What a controller's class, its assembly and its parent resource say about its URLs.</summary>
internal sealed class ControllerUrls
{
    private readonly ControllerScope _scope;
    private readonly List<WrittenTemplate> _assemblyPrefixes;
    private readonly List<WrittenTemplate> _classPrefixes;
    private readonly List<WrittenTemplate> _routes;
    private readonly ControllerUrls? _parent;
    private List<RouteStart>? _shared;

    public ControllerUrls(ControllerScope scope)
    {
        _scope = scope;
        Names = new ControllerNames(scope);
        UsesConventions = !scope.Attributes.Concat(scope.AssemblyAttributes).Has(Symbols.Ours, "NoConventionRoutes");
        var resource = scope.Attributes.Find(Symbols.Ours, "Resource");
        IsResource = resource is not null;
        IsSingular = resource.Named("Singular") is true;
        Methods = [.. scope.Lineage.Nearest(static attribute => attribute.Is(Symbols.Ours, "AllowMethods")).SelectMany(Attributes.Texts)];

        var ofAssembly = Names.HasMvcUrls ? [] : scope.AssemblyAttributes;
        _assemblyPrefixes = Written(ofAssembly.Where(static attribute => attribute.Is(Symbols.Ours, "UrlPrefix")));
        _classPrefixes = Written(scope.Lineage.Nearest(static attribute => attribute.Is(Symbols.Ours, "UrlPrefix")));
        _routes = Written(scope.Lineage.Nearest(static attribute => attribute.Is(Symbols.Mvc, "Route")));
        if (Resources.ParentOf(scope) is { } parent)
        {
            _parent = new ControllerUrls(new ControllerScope(scope.Compilation, parent));
        }

        ParentKeys = IsResource ? Resources.KeysAbove(scope, _parent) : [];
    }

    public ControllerNames Names { get; }

    public bool UsesConventions { get; }

    /// <summary>Whether an action with no route of its own has the URLs of MVC's default route.</summary>
    public bool HasMvcDefaultRoute => Names.HasMvcUrls && _routes.Count == 0;

    public bool IsResource { get; }

    /// <summary>Whether it is a resource that has no members, and so no key.</summary>
    public bool IsSingular { get; }

    /// <summary>The keys of the resources that it is nested in, the outermost first.</summary>
    public List<ParentKey> ParentKeys { get; }

    /// <summary>The methods of an action that names none; empty for all.</summary>
    public List<string> Methods { get; }

    /// <summary>The parameter that picks one member of a resource.</summary>
    public Part Key => field ??= Resources.KeyOf(new ControllerScope(_scope.Compilation, _scope.Type), this);

    private bool HasTokens =>
        _assemblyPrefixes.Concat(_classPrefixes).Concat(_routes).Any(static template => template.Text.Contains('['))
        || _parent?.HasTokens == true;

    private int ErrorCount => _scope.ErrorCount + (_parent?.ErrorCount ?? 0);

    /// <summary>Each way that an action's URLs start; none if a template is malformed.</summary>
    public List<RouteStart> Starts(string action, List<ActionParameter> parameters)
    {
        if (_shared is not null)
        {
            return _shared;
        }

        var errorsBefore = ErrorCount;
        var keys = ParentKeys.ConvertAll(key => Segment.Of(key.For(parameters)));
        var (outers, inners, paths) = (AssemblyPrefixes(action), ClassPrefixes(action), Paths(action, Names.UrlArea, keys));
        List<RouteStart> starts =
        [
            .. from outer in outers
               from inner in inners
               from path in paths
               select path with { Segments = [.. outer.Segments, .. inner.Segments, .. path.Segments] },
        ];

        // A parent's malformed template is reported when the parent is read.
        if (ErrorCount > errorsBefore)
        {
            _scope.FailQuietly();
        }
        else if (!HasTokens && keys.Count == 0)
        {
            _shared = starts;
        }

        return starts;
    }

    /// <summary>What stands before an action's own template. In MVC that is never the controller's name.</summary>
    public List<RouteStart> BeforeTemplate(string action, List<RouteStart> starts) => HasMvcDefaultRoute ? ClassPrefixes(action) : starts;

    /// <summary>A template's segments; null after reporting that it is malformed.</summary>
    public List<Segment>? Parse(WrittenTemplate template, string action, ISymbol owner)
    {
        string? Token(string name) => name switch { "controller" => Names.UrlName, "action" => action, "area" => Names.UrlArea, _ => null };

        var parsed = TemplateParser.Parse(TemplateTokens.Replace(template.Text, Token, out var tokenError));
        if ((tokenError ?? parsed.Error ?? Unusable(parsed.Segments)) is { } error)
        {
            _scope.Fail(new Fault(RouteCause.MalformedTemplate, _scope.PlaceOf(template.Attribute, owner), template.Text, error));
            return null;
        }

        return parsed.Segments;
    }

    /// <summary>The segments of a name, which is text and never template syntax.</summary>
    public List<Segment> Literals(string name, ISymbol owner)
    {
        var pieces = name.Split(['/'], StringSplitOptions.RemoveEmptyEntries);
        List<Segment> segments = [.. pieces.Select(static text => Segment.Of(new Part(text, IsParameter: false)))];
        if ((name.Contains('?') ? "a path cannot hold a '?'" : Unusable(segments)) is { } error)
        {
            _scope.Fail(new Fault(RouteCause.MalformedName, _scope.PlaceOf(owner), name.Trim('/'), error));
        }

        return segments;
    }

    private static List<WrittenTemplate> Written(IEnumerable<AttributeData> attributes) =>
        [.. attributes.Where(static each => each.Text() is not null).Select(static each => new WrittenTemplate(each.Text()!, each))];

    private static string? Unusable(List<Segment> segments) => segments.Select(Unusable).FirstOrDefault(static error => error is not null);

    // What ASP.NET Core parses, and then fails on or never matches.
    private static string? Unusable(Segment segment)
    {
        if (segment.Literal is "." or "..")
        {
            return $"clients and servers remove the segment '{segment.Literal}'";
        }

        if (segment.Parts.Any(static part => !part.IsParameter && part.Text.Contains('\0')))
        {
            return "servers refuse a NUL character";
        }

        var constraints = segment.Parts.SelectMany(static part => part.Constraints);
        return constraints.Select(ConstraintRules.Check).FirstOrDefault(static error => error is not null);
    }

    // A nested resource has the prefixes and the area of its parent, unless it has its own.
    private List<RouteStart> AssemblyPrefixes(string action) =>
        _assemblyPrefixes.Count == 0 && _parent is not null ? _parent.AssemblyPrefixes(action) : Parsed(_assemblyPrefixes, action);

    private List<RouteStart> ClassPrefixes(string action) =>
        _classPrefixes.Count == 0 && _parent is not null ? _parent.ClassPrefixes(action) : Parsed(_classPrefixes, action);

    /// <summary>What follows the prefixes: the controller's own part, after the member URL of its parent if it has one.</summary>
    private List<RouteStart> Paths(string action, string? area, List<Segment> keys)
    {
        var name = _parent is null ? $"{area}/{Names.UrlName}" : Names.UrlName;
        var own = _routes.Count > 0 ? Parsed(_routes, action) : [new(Literals(name, _scope.Type))];
        if (_parent is null)
        {
            return own;
        }

        var outerCount = _parent.ParentKeys.Count;
        return
        [
            .. from above in _parent.Paths(action, area ?? _parent.Names.UrlArea, keys.GetRange(0, outerCount))
               from below in own
               select below with { Segments = [.. above.Segments, .. keys.Skip(outerCount), .. below.Segments] },
        ];
    }

    private List<RouteStart> Parsed(List<WrittenTemplate> templates, string action)
    {
        List<RouteStart> starts = templates.Count == 0 ? [new([])] : [];
        foreach (var template in templates)
        {
            if (Parse(template, action, _scope.Type) is { } segments)
            {
                var namesAction = template.Text.IndexOf("[action]", StringComparison.OrdinalIgnoreCase) >= 0;
                starts.Add(new RouteStart(segments, namesAction, template.Attribute.Named("Order") as int? ?? 0));
            }
        }

        return starts;
    }
}
