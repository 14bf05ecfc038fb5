using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Checks;

namespace UrlFramework.Generators.Reading;

/// <summary>The routes and HTTP methods that an action's attributes declare.</summary>
internal sealed class RouteDeclarations
{
    private readonly List<AttributeData> _verbs;
    private readonly List<string> _inherited;

    public RouteDeclarations(ControllerScope scope, IMethodSymbol method, List<AttributeData> attributes, List<string> classMethods)
    {
        _inherited = classMethods;
        _verbs = attributes.Count == 0 ? [] : method.Lineage().Nearest(static attribute => MethodsOf(attribute).Any());
        Explicit = attributes.Count == 0 ? [] : [.. method.Lineage().Nearest(static attribute => TemplateOf(attribute) is not null).Select(static attribute => new WrittenTemplate(TemplateOf(attribute)!, attribute))];
        Tail = attributes.Find(Symbols.Ours, "UrlParameters") is { } tail && tail.Text() is { } text ? new WrittenTemplate(text, tail) : null;
        KeepsConvention = attributes.Has(Symbols.Ours, "KeepConventionRoute");
        Name = attributes.Find(Symbols.Ours, "RouteName").Text()
            ?? Explicit.Select(static route => route.Attribute!).Concat(_verbs).Select(static attribute => attribute.Named("Name") as string).FirstOrDefault(static name => name is not null);

        if (_verbs.SelectMany(MethodsOf).Concat(classMethods).FirstOrDefault(static name => name.Length == 0 || !name.All(static c => c < 128 && (char.IsLetterOrDigit(c) || c is '-' or '_'))) is { } bad)
        {
            scope.Fail(Rules.CannotServe, scope.At(method), $"'{bad}' is not an HTTP method. Give each method as an argument of its own, such as \"GET\", \"POST\".");
        }
    }

    public List<WrittenTemplate> Explicit { get; }

    /// <summary>The template of <c>[UrlParameters]</c>.</summary>
    public WrittenTemplate? Tail { get; }

    public bool KeepsConvention { get; }

    public string? Name { get; }

    public bool HasAny => Explicit.Count > 0 || Tail is not null || KeepsConvention;

    public static bool IsRouting(AttributeData attribute) => attribute.Is(Symbols.Mvc, "Route") || attribute.Is(Symbols.Mvc, "AcceptVerbs") || VerbOf(attribute) is not null;

    /// <summary>The methods of one route, in upper case; none for all.</summary>
    public List<string> Methods(AttributeData? declaredBy)
    {
        var bare = _verbs.Where(static verb => TemplateOf(verb) is null).SelectMany(MethodsOf).ToList();
        var own = declaredBy is null ? [] : MethodsOf(declaredBy).ToList();

        // A verb with no template of its own belongs to the routes that name no method; if there are none, to all.
        var hasTaker = KeepsConvention || Tail is not null || Explicit.Exists(static route => !MethodsOf(route.Attribute!).Any());
        var methods = own.Count > 0 ? hasTaker ? own : own.Concat(bare)
            : bare.Count > 0 ? bare
            : _verbs.Count > 0 ? _verbs.SelectMany(MethodsOf)
            : _inherited;
        return [.. methods.Select(static name => name.ToUpperInvariant()).Distinct()];
    }

    private static string? VerbOf(AttributeData attribute) =>
        attribute.AttributeClass is { Name: "HttpGetAttribute" or "HttpPostAttribute" or "HttpPutAttribute" or "HttpDeleteAttribute" or "HttpPatchAttribute" or "HttpHeadAttribute" or "HttpOptionsAttribute" } type
        && type.IsIn(Symbols.Mvc)
            ? type.Name.Substring("Http".Length, type.Name.Length - "HttpAttribute".Length)
            : null;

    private static IEnumerable<string> MethodsOf(AttributeData attribute) => VerbOf(attribute) is { } verb ? [verb] : attribute.Is(Symbols.Mvc, "AcceptVerbs") ? attribute.Texts() : [];

    private static string? TemplateOf(AttributeData attribute) =>
        attribute.Is(Symbols.Mvc, "AcceptVerbs") ? attribute.Named("Route") as string
        : IsRouting(attribute) || attribute.Is(Symbols.Ours, "RouteWith") ? attribute.Text()
        : null;
}
