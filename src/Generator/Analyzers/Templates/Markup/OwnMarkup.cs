using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Model;
using UrlFramework.Generators.Reading;

namespace UrlFramework.Generators.Analyzers;

/// <summary>Checks the markup that our tag helpers act on: that they are turned on, and that each <c>~/</c> leads to a file.</summary>
internal sealed class OwnMarkup(AnalyzedProject project, CompiledTemplate template)
{
    private const string Root = "~/";

    private static readonly Regex s_linkName = new(@"\b(href|src|action)$");

    private bool HelpersAreOn => template.Template.Model.HasOurTagHelpers;

    public IEnumerable<Diagnostic> CheckTags(MarkupElement element)
    {
        if (HelpersAreOn)
        {
            return [];
        }

        if (element.Name == "partial")
        {
            return [project.Diagnose(TemplateCause.TagHelpersOff, template.At(element.Span), "<partial>")];
        }

        return element.Attributes.Where(attribute => NeedsHelper(element, attribute)).Select(HelpersOff);
    }

    /// <summary>Finds the attributes that are almost ours.</summary>
    public IEnumerable<Diagnostic> CheckNearMisses(MarkupElement element)
    {
        foreach (var attribute in element.Attributes)
        {
            if (MeantBy(element, attribute) is { } meant)
            {
                yield return project.Diagnose(TemplateCause.MisspeltAttribute, template.At(attribute.Span), attribute.Name, meant);
            }
            else if (attribute.Name == "options" && element.Name is "select" or "datalist" && !IsSelectOfField(element))
            {
                yield return project.Diagnose(TemplateCause.OptionsWithoutField, template.At(attribute.Span));
            }
        }
    }

    public IEnumerable<Diagnostic> CheckUrls(MarkupElement element) => element.Attributes
        .Where(static attribute => RootedUrls(attribute).Any())
        .SelectMany(attribute => CheckUrl(element, attribute));

    private static string? MeantBy(MarkupElement element, MarkupAttribute attribute) => attribute.Name switch
    {
        // A custom element may well have attributes of these names.
        _ when element.Name.Contains('-') => null,
        "error" => "errors",
        "errors-summary" or "errorsummary" or "error_summary" => "error-summary",
        "fields" when TakesField(element) => "field",
        "option" or "items" when IsSelectOfField(element) => "options",
        _ => null,
    };

    private static bool TakesField(MarkupElement element) => element.Name is "input" or "select" or "textarea" or "label";

    private static bool IsSelectOfField(MarkupElement element) => element.Name == "select" && element.Attribute("field") is not null;

    private static bool NeedsHelper(MarkupElement element, MarkupAttribute attribute) => attribute.Name switch
    {
        "field" => TakesField(element),
        "antiforgery" => element.Name == "form",
        "method" => element.Name == "form" && attribute.Value.ToLowerInvariant() is "put" or "patch" or "delete",

        // A custom element may well have attributes of these names.
        "errors" or "error-summary" => !element.Name.Contains('-'),
        _ => false,
    };

    private static bool IsSet(MarkupAttribute attribute) => attribute.Name is "srcset" or "imagesrcset";

    private static bool IsUrl(MarkupAttribute attribute) =>
        IsSet(attribute) || attribute.Name is "action" or "cite" or "data" or "formaction" or "href" or "itemid" or "poster" or "src";

    // A form's target may be a route instead of a file. So may a link, and it is taken for one if it has no extension.
    private static bool MayBeRoute(MarkupElement element, MarkupAttribute attribute, string file) =>
        attribute.Name is "action" or "formaction" or "cite" or "itemid"
        || (element.Name is "a" or "area" or "base" or "iframe" or "link" && !file.Substring(file.LastIndexOf('/') + 1).Contains('.'));

    private IEnumerable<Diagnostic> CheckUrl(MarkupElement element, MarkupAttribute attribute)
    {
        var isLink = s_linkName.IsMatch(attribute.Name);
        if (!IsUrl(attribute))
        {
            return isLink ? [project.Diagnose(TemplateCause.TildeOutsideUrl, template.At(attribute.Span), attribute.Name)] : [];
        }

        if (!HelpersAreOn)
        {
            return [isLink ? project.Diagnose(TemplateCause.UnresolvedTilde, template.At(attribute.Span)) : HelpersOff(attribute)];
        }

        return FilesIn(attribute)
            .Where(file => !MayBeRoute(element, attribute, file) && project.Assets.Lacks(file))
            .Select(file => project.Diagnose(TemplateCause.UnknownAsset, template.At(attribute.Span), file));
    }

    private static IEnumerable<string> RootedUrls(MarkupAttribute attribute)
    {
        var urls = IsSet(attribute) ? attribute.Value.Split(' ', ',', '\t', '\r', '\n') : [attribute.Value.TrimEnd()];
        return urls.Where(static url => url.StartsWith(Root, StringComparison.Ordinal));
    }

    private static IEnumerable<string> FilesIn(MarkupAttribute attribute) => RootedUrls(attribute)
        .Select(StaticAssets.FileOf)
        .Where(static file => !file.Contains(RazorSource.Code) && !file.Contains('@') && !file.Contains('&'));

    private Diagnostic HelpersOff(MarkupAttribute attribute) =>
        project.Diagnose(TemplateCause.TagHelpersOff, template.At(attribute.Span), template.Text.ToString(attribute.Span));
}
