using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Checks;
using UrlFramework.Generators.Routing;

namespace UrlFramework.Generators.Reading;

/// <summary>A template that an attribute gives, with the attribute to blame for it.</summary>
internal sealed record WrittenTemplate(string Text, AttributeData? Attribute);

/// <summary>One way that a controller's URLs start.</summary>
/// <param name="Segments">Its prefixes and the controller's part.</param>
/// <param name="NamesAction">Whether it has the token <c>[action]</c>, so that a convention URL must not add the name again.</param>
/// <param name="Order">The order of the class's route, for actions that give none.</param>
internal sealed record RouteStart(List<Segment> Segments, bool NamesAction = false, int Order = 0);

/// <summary>What a controller's class and assembly say about its URLs and names.</summary>
internal sealed class ControllerUrls
{
    private readonly ControllerScope _scope;
    private readonly List<WrittenTemplate> _assemblyPrefixes;
    private readonly List<WrittenTemplate> _classPrefixes;
    private readonly List<WrittenTemplate> _routes;
    private readonly string _urlName;
    private readonly string? _urlArea;
    private List<RouteStart>? _shared;

    public ControllerUrls(ControllerScope scope, List<AttributeData> assembly)
    {
        _scope = scope;
        var conventions = scope.Attributes.Concat(assembly).Where(static attribute => attribute.Is(Symbols.Ours, "UrlConventions")).ToList();
        Style = (NamingStyle)(conventions.Select(static attribute => attribute.Named("Naming") as int?).FirstOrDefault(static value => value is not null) ?? 0);
        TrailingSlash = conventions.Select(static attribute => attribute.Named("TrailingSlash") as bool?).FirstOrDefault(static value => value is not null) ?? true;
        UsesConventions = !scope.Attributes.Concat(assembly).Has(Symbols.Ours, "NoConventionRoutes");
        Methods = [.. scope.Lineage.Nearest(static attribute => attribute.Is(Symbols.Ours, "AllowMethods")).SelectMany(Attributes.Texts)];

        HelperName = Naming.WithoutSuffix(scope.Type.Name, "Controller");
        var given = scope.Type.GetAttributes().Find(Symbols.Ours, "ControllerName").Text();
        Name = given ?? Naming.Snake(HelperName);
        _urlName = scope.Attributes.Find(Symbols.Ours, "NamePrefix").Text() + (given ?? Naming.Spell(HelperName, Style));
        if (scope.Attributes.Find(Symbols.Mvc, "Area").Text() is { Length: > 0 } area)
        {
            var isCSharpName = area.Any(char.IsUpper);
            (Area, _urlArea) = isCSharpName ? (Naming.Snake(area), Naming.Spell(area, Style)) : (area, area);
            AreaHelperName = isCSharpName ? area : Naming.Pascal(area);
        }

        _assemblyPrefixes = Written(assembly.Where(static attribute => attribute.Is(Symbols.Ours, "UrlPrefix")));
        _classPrefixes = Written(scope.Lineage.Nearest(static attribute => attribute.Is(Symbols.Ours, "UrlPrefix")));
        _routes = Written(scope.Lineage.Nearest(static attribute => attribute.Is(Symbols.Mvc, "Route")));
    }

    public NamingStyle Style { get; }

    public bool TrailingSlash { get; }

    public bool UsesConventions { get; }

    /// <summary>The methods of an action that names none; empty for all.</summary>
    public List<string> Methods { get; }

    public string Name { get; }

    public string HelperName { get; }

    public string? Area { get; }

    public string? AreaHelperName { get; }

    /// <summary>Each way that the controller's URLs start; none if a template is malformed.</summary>
    public List<RouteStart> Starts(string actionUrlName)
    {
        if (_shared is not null)
        {
            return _shared;
        }

        var faults = _scope.Faults;
        RouteStart? Start(WrittenTemplate template) => Parse(template, actionUrlName, _scope.Type) is { } segments
            ? new(segments, template.Text.IndexOf("[action]", StringComparison.OrdinalIgnoreCase) >= 0, template.Attribute.Named("Order") as int? ?? 0)
            : null;
        List<RouteStart> Parsed(List<WrittenTemplate> templates) => templates.Count == 0 ? [new([])] : [.. templates.Select(Start).OfType<RouteStart>()];
        var (outers, inners) = (Parsed(_assemblyPrefixes), Parsed(_classPrefixes));
        var own = _routes.Count > 0 ? Parsed(_routes) : [new(Literals($"{_urlArea}/{_urlName}", _scope.Type))];
        List<RouteStart> starts =
            [.. from outer in outers from inner in inners from part in own select part with { Segments = [.. outer.Segments, .. inner.Segments, .. part.Segments] }];
        var isSameForAll = !_assemblyPrefixes.Concat(_classPrefixes).Concat(_routes).Any(static template => template.Text.Contains('['));
        _shared = isSameForAll && _scope.Faults == faults ? starts : null;
        return starts;
    }

    /// <summary>A template's segments; null after reporting that it is malformed.</summary>
    public List<Segment>? Parse(WrittenTemplate template, string actionUrlName, ISymbol owner)
    {
        var text = TemplateTokens.Replace(template.Text, token => token switch { "controller" => _urlName, "action" => actionUrlName, "area" => _urlArea, _ => null }, out var error);
        var parsed = TemplateParser.Parse(text);
        error ??= parsed.Error ?? parsed.Segments.Select(Check).FirstOrDefault(static fault => fault is not null);
        if (error is null)
        {
            return parsed.Segments;
        }

        _scope.Fail(Rules.MalformedTemplate, _scope.At(template.Attribute, owner), $"The route template '{template.Text}' is malformed: {error}.");
        return null;
    }

    /// <summary>The segments of a name, which is text and never template syntax.</summary>
    public List<Segment> Literals(string name, ISymbol owner)
    {
        List<Segment> segments = [.. name.Split(['/'], StringSplitOptions.RemoveEmptyEntries).Select(static text => Segment.Of(new Part(text, IsParameter: false)))];
        if ((name.Contains('?') ? "a path cannot hold a '?'" : segments.Select(Check).FirstOrDefault(static fault => fault is not null)) is { } error)
        {
            _scope.Fail(Rules.MalformedTemplate, _scope.At(owner), $"The name '{name.Trim('/')}' cannot be part of a URL: {error}.");
        }

        return segments;
    }

    private static List<WrittenTemplate> Written(IEnumerable<AttributeData> attributes) =>
        [.. attributes.Where(static attribute => attribute.Text() is not null).Select(static attribute => new WrittenTemplate(attribute.Text()!, attribute))];

    // What ASP.NET Core parses, and then fails on or never matches.
    private static string? Check(Segment segment) =>
        segment.Literal is "." or ".." ? $"clients and servers remove the segment '{segment.Literal}'"
        : segment.Parts.Any(static part => !part.IsParameter && part.Text.Contains('\0')) ? "servers refuse a NUL character"
        : segment.Parts.SelectMany(static part => part.Constraints).Select(ConstraintRules.Check).FirstOrDefault(static fault => fault is not null);
}
