using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Model;
using UrlFramework.Generators.Reading;

namespace UrlFramework.Generators.Analyzers;

/// <summary>Finds the markup that only MVC's tag helpers understand, and says what to write for it.</summary>
internal sealed class MvcMarkup(AnalyzedProject project, CompiledTemplate template)
{
    private const string Unknown = "…";

    public IEnumerable<Diagnostic> Check(MarkupElement element)
    {
        if (ReplacementOf(element) is { } replacement)
        {
            yield return project.Diagnose(TemplateCause.MvcElement, template.At(element.Span), element.Name, replacement);
        }

        foreach (var attribute in element.Attributes.Where(static attribute => attribute.Name.StartsWith("asp-", StringComparison.Ordinal)))
        {
            yield return project.Diagnose(FaultOf(element, attribute), template.At(attribute.Span));
        }
    }

    private static string? ReplacementOf(MarkupElement element) => element.Name switch
    {
        ['v', 'c', ':', .. var name] => $"<partial name=\"shared/_{name.Replace('-', '_')}\" />, with '@inject' in the partial,",
        "environment" when element.Attributes.Exists(static attribute => attribute.Name is "include" or "exclude" or "names") =>
            "'@inject IWebHostEnvironment Environment' and '@if (Environment.IsDevelopment())'",
        "distributed-cache" => "[OutputCache] on the action",
        "cache" when element.Attributes.Exists(IsAboutCaching) => "[OutputCache] on the action",
        _ => null,
    };

    private static bool IsAboutCaching(MarkupAttribute attribute) =>
        attribute.Name.StartsWith("expires-", StringComparison.Ordinal) || attribute.Name.StartsWith("vary-by", StringComparison.Ordinal);

    private static string ValueOf(MarkupAttribute? attribute) =>
        attribute is { IsConstant: true, Value.Length: > 0 } ? attribute.Value : Unknown;

    private Fault FaultOf(MarkupElement element, MarkupAttribute attribute)
    {
        if (attribute.Name == "asp-append-version")
        {
            return new Fault(TemplateCause.MvcVersionAttribute, Place.Project, attribute.Name);
        }

        return ReplacementOf(element, attribute) is { } replacement
            ? new Fault(TemplateCause.MvcAttribute, Place.Project, attribute.Name, replacement)
            : new Fault(TemplateCause.MvcAttributeWithoutCounterpart, Place.Project, attribute.Name);
    }

    private string? ReplacementOf(MarkupElement element, MarkupAttribute attribute) => attribute.Name.Substring("asp-".Length) switch
    {
        "for" => $"field=\"Model.Fields.{ValueOf(attribute)}\"",
        "validation-for" => $"errors=\"Model.Fields.{ValueOf(attribute)}\"",
        "validation-summary" => "<ul error-summary=\"Model.Errors\">",
        "items" => $"options=\"{ValueOf(attribute)}\"",
        "antiforgery" => "<form antiforgery>",
        "action" or "controller" or "area" or "page" or "page-handler" or "fragment" or "host" or "protocol" or "all-route-data"
            => Link(element),
        var name when name.StartsWith("route", StringComparison.Ordinal) => Link(element),
        _ => null,
    };

    private string Link(MarkupElement element) => new MvcLinkAdvice(project, template, element).Text();
}
