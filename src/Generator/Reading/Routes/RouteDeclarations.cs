using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Model;

namespace UrlFramework.Generators.Reading;

/// <summary>The routes and HTTP methods that an action's attributes declare.</summary>
internal sealed class RouteDeclarations
{
    private readonly List<AttributeData> _verbs = [];
    private readonly List<string> _unstated;

    public RouteDeclarations(IMethodSymbol method, List<AttributeData> attributes, ActionName name, ControllerUrls urls)
    {
        _unstated = urls.IsResource ? Allowed(Resources.MethodsOf(name), urls.Methods) : urls.Methods;
        if (attributes.Count == 0)
        {
            return;
        }

        _verbs = method.Lineage().Nearest(static attribute => MethodsOf(attribute).Any());
        var routes = method.Lineage().Nearest(static attribute => TemplateOf(attribute) is not null);
        Explicit = routes.ConvertAll(static attribute => new WrittenTemplate(TemplateOf(attribute)!, attribute));
        Tail = attributes.Find(Symbols.Ours, "UrlParameters") is { } tail && tail.Text() is { } text
            ? new WrittenTemplate(text, tail)
            : null;
        KeepsConvention = attributes.Has(Symbols.Ours, "KeepConventionRoute");
        Name = attributes.Find(Symbols.Ours, "RouteName").Text()
            ?? routes.Concat(_verbs).Select(static attribute => attribute.Named("Name")).OfType<string>().FirstOrDefault();
    }

    public List<WrittenTemplate> Explicit { get; } = [];

    /// <summary>The template of <c>[UrlParameters]</c>.</summary>
    public WrittenTemplate? Tail { get; }

    public bool KeepsConvention { get; }

    public string? Name { get; }

    public bool HasAny => Explicit.Count > 0 || Tail is not null || KeepsConvention;

    /// <summary>Reports the methods that no request can have.</summary>
    public void Check(ControllerScope scope, IMethodSymbol method, ControllerUrls urls)
    {
        if (_verbs.SelectMany(MethodsOf).Concat(urls.Methods).FirstOrDefault(static name => !IsToken(name)) is { } bad)
        {
            scope.Fail(new Fault(ControllerCause.NotAnHttpMethod, scope.PlaceOf(method), bad));
        }
        else if (urls.IsResource && _verbs.Count == 0 && _unstated.Count == 0)
        {
            scope.Fail(new Fault(RouteCause.NoMethodLeft, scope.PlaceOf(method), method.Name));
        }
    }

    /// <summary>The methods of one route, in upper case; none for all.</summary>
    public List<string> Methods(AttributeData? declaredBy) =>
        [.. StatedMethods(declaredBy).Select(static name => name.ToUpperInvariant()).Distinct()];

    private static List<string> Allowed(List<string> methods, List<string> limit) =>
        limit.Count == 0 ? methods : [.. methods.Intersect(limit, StringComparer.OrdinalIgnoreCase)];

    private static bool IsToken(string name) =>
        name.Length > 0 && name.All(static c => c < 128 && (char.IsLetterOrDigit(c) || c is '-' or '_'));

    private static IEnumerable<string> MethodsOf(AttributeData attribute)
    {
        if (AttributeKinds.VerbOf(attribute.AttributeClass) is { } verb)
        {
            return [verb];
        }

        return attribute.Is(Symbols.Mvc, "AcceptVerbs") ? attribute.Texts() : [];
    }

    private static string? TemplateOf(AttributeData attribute)
    {
        if (attribute.Is(Symbols.Mvc, "AcceptVerbs"))
        {
            return attribute.Named("Route") as string;
        }

        var isRoute = attribute.Is(Symbols.Mvc, "Route") || attribute.Is(Symbols.Ours, "RouteWith")
            || AttributeKinds.VerbOf(attribute.AttributeClass) is not null;
        return isRoute ? attribute.Text() : null;
    }

    private IEnumerable<string> StatedMethods(AttributeData? declaredBy)
    {
        if (_verbs.Count == 0)
        {
            return _unstated;
        }

        // A verb with no template of its own belongs to the routes that name no method; if there are none, to all.
        var bare = _verbs.Where(static verb => TemplateOf(verb) is null).SelectMany(MethodsOf).ToList();
        var own = declaredBy is null ? [] : MethodsOf(declaredBy).ToList();
        if (own.Count == 0)
        {
            return bare.Count > 0 ? bare : _verbs.SelectMany(MethodsOf);
        }

        var isBareTaken = KeepsConvention || Tail is not null || Explicit.Exists(static route => !MethodsOf(route.Attribute!).Any());
        return isBareTaken ? own : own.Concat(bare);
    }
}
