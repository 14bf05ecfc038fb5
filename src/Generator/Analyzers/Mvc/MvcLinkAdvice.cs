using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using UrlFramework.Generators.Emit;
using UrlFramework.Generators.Reading;
using UrlFramework.Generators.Routing;

namespace UrlFramework.Generators.Analyzers;

/// <summary>Says what to write in a template for the <c>asp-</c> attributes of one link or form.</summary>
internal sealed class MvcLinkAdvice(AnalyzedProject project, CompiledTemplate template, MarkupElement element)
{
    private const string Unknown = "…";
    private const string RoutePrefix = "asp-route-";

    private string UrlAttribute => element.Name switch
    {
        "form" => "action",
        "button" or "input" => "formaction",
        _ => "href",
    };

    public string Text()
    {
        if (element.Attribute("asp-page") is not null || element.Attribute("asp-page-handler") is not null)
        {
            return ByPlatform("GetPathByPage", Code("asp-page"), Code("asp-page-handler"));
        }

        if (Constant("asp-controller") is { Length: > 0 } controller && !IsOurs(controller))
        {
            return ByPlatform("GetPathByAction", Code("asp-action"), Code("asp-controller"));
        }

        var area = Constant("asp-area") is { Length: > 0 } name ? name + "." : "";
        var helper = $"{project.Routes.Name}.{area}{Constant("asp-controller") ?? "YourController"}.{Constant("asp-action") ?? Unknown}";

        // An app that has MVC can make tokens, and the actions that come from it often ask for one.
        var hasMvc = project.Compilation.GetTypeByMetadataName($"{Symbols.Ours}.MvcActionController") is not null;
        return $"{UrlAttribute}=\"@{helper}({Unknown})\"{FormAttributes(hasMvc)}";
    }

    /// <summary>The link to a Razor Page or an action of MVC's, which <c>Routes</c> does not know.</summary>
    private string ByPlatform(string method, string first, string second)
    {
        var values = element.Attributes.Where(static attribute => attribute.Name.StartsWith(RoutePrefix, StringComparison.Ordinal))
            .Select(attribute => $", {KeyOf(attribute)} = {Code(attribute)}");
        var area = element.Attribute("asp-area") is { } given ? Code(given) : "\"\"";
        var others = element.Attribute("asp-all-route-data") is null ? "" : $", {Unknown}";
        var fragment = element.Attribute("asp-fragment") is null ? "" : $"#{Constant("asp-fragment") ?? Unknown}";
        var call = $"Links.{method}(HttpContext, {first}, {second}, new {{ area = {area}{string.Concat(values)}{others} }})";
        return $"'@inject LinkGenerator Links' and {UrlAttribute}=\"@{call}{fragment}\"{FormAttributes(needsToken: true)}";
    }

    /// <summary>What MVC's helper adds to a form unasked: the method, and the token.</summary>
    private string FormAttributes(bool needsToken)
    {
        var method = element.Attribute("method");
        if (element.Name != "form" || "get".Equals(method?.Value, StringComparison.OrdinalIgnoreCase))
        {
            return "";
        }

        var lacksToken = needsToken && element.Attribute("antiforgery") is null && Constant("asp-antiforgery") != "false";
        return (method is null ? " method=\"post\"" : "") + (lacksToken ? " antiforgery" : "");
    }

    /// <summary>Whether the project or one of its libraries has a controller of ours by this name.</summary>
    private bool IsOurs(string name)
    {
        bool IsNamed(string type) => Naming.WithoutSuffix(type, "Controller").Equals(name, StringComparison.OrdinalIgnoreCase);

        var declared = project.Compilation.GetSymbolsWithName(IsNamed, SymbolFilter.Type).OfType<INamedTypeSymbol>();
        return declared.Any(type => ControllerClasses.IsController(type) && IsInArea(type))
            || project.Published.OfLibraries.Exists(entry => IsNamed(entry.Action.Controller.Split('.').Last()));
    }

    private bool IsInArea(INamedTypeSymbol type)
    {
        var area = type.AllAttributes().Find(Symbols.Mvc, "Area").Text() ?? "";
        return Constant("asp-area")?.Equals(area, StringComparison.OrdinalIgnoreCase) != false;
    }

    private string? Constant(string name) => element.Attribute(name) is { IsConstant: true } attribute ? attribute.Value : null;

    private string Code(string name) => element.Attribute(name) is { } attribute ? Code(attribute) : "null";

    private static string Code(MarkupAttribute attribute) => attribute.IsConstant ? CSharp.Literal(attribute.Value) : Unknown;

    // The attribute's name has been put in lower case, and the key keeps the case that it was written in.
    private string KeyOf(MarkupAttribute attribute)
    {
        var key = template.Text.ToString(attribute.Span).Substring(RoutePrefix.Length, attribute.Name.Length - RoutePrefix.Length);
        return SyntaxFacts.IsValidIdentifier(key) ? CSharp.Identifier(key) : Unknown;
    }
}
