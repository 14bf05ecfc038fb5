using Microsoft.AspNetCore.Razor.TagHelpers;
using UrlFramework.Templates;

namespace UrlFramework.TagHelpers;

/// <summary>Resolves a URL attribute that starts with <c>~/</c>, as <see cref="ActionTemplate.Asset"/> does.</summary>
/// <remarks>Razor can match only the start or the end of a value, so this runs for every set of images.</remarks>
[HtmlTargetElement(Attributes = "[action^='~/']")]
[HtmlTargetElement(Attributes = "[cite^='~/']")]
[HtmlTargetElement(Attributes = "[data^='~/']")]
[HtmlTargetElement(Attributes = "[formaction^='~/']")]
[HtmlTargetElement(Attributes = "[href^='~/']")]
[HtmlTargetElement(Attributes = "[itemid^='~/']")]
[HtmlTargetElement(Attributes = "[poster^='~/']")]
[HtmlTargetElement(Attributes = "[src^='~/']")]
[HtmlTargetElement("area", Attributes = "[href^='~/']", TagStructure = TagStructure.WithoutEndTag)]
[HtmlTargetElement("base", Attributes = "[href^='~/']", TagStructure = TagStructure.WithoutEndTag)]
[HtmlTargetElement("embed", Attributes = "[src^='~/']", TagStructure = TagStructure.WithoutEndTag)]
[HtmlTargetElement("img", Attributes = "[src^='~/']", TagStructure = TagStructure.WithoutEndTag)]
[HtmlTargetElement("img", Attributes = "srcset", TagStructure = TagStructure.WithoutEndTag)]
[HtmlTargetElement("input", Attributes = "[formaction^='~/']", TagStructure = TagStructure.WithoutEndTag)]
[HtmlTargetElement("input", Attributes = "[src^='~/']", TagStructure = TagStructure.WithoutEndTag)]
[HtmlTargetElement("link", Attributes = "[href^='~/']", TagStructure = TagStructure.WithoutEndTag)]
[HtmlTargetElement("link", Attributes = "imagesrcset", TagStructure = TagStructure.WithoutEndTag)]
[HtmlTargetElement("meta", Attributes = "[itemid^='~/']", TagStructure = TagStructure.WithoutEndTag)]
[HtmlTargetElement("source", Attributes = "[src^='~/']", TagStructure = TagStructure.WithoutEndTag)]
[HtmlTargetElement("source", Attributes = "srcset", TagStructure = TagStructure.WithoutEndTag)]
[HtmlTargetElement("track", Attributes = "[src^='~/']", TagStructure = TagStructure.WithoutEndTag)]
public sealed class UrlTagHelper : TemplateTagHelper
{
    private const string Root = "~/";

    /// <summary>It runs before the other helpers, which then see the real URL.</summary>
    public override int Order => DefaultOrder - 1;

    /// <inheritdoc/>
    public override void Process(TagHelperContext context, TagHelperOutput output)
    {
        var attributes = output.Attributes;
        for (var i = 0; i < attributes.Count; i++)
        {
            if (Resolve(attributes[i]) is { } url)
            {
                attributes[i] = new TagHelperAttribute(attributes[i].Name, url);
            }
        }
    }

    private string? Resolve(TagHelperAttribute attribute) => attribute.Name.ToLowerInvariant() switch
    {
        "action" or "cite" or "data" or "formaction" or "href" or "itemid" or "poster" or "src" => ResolveOne(attribute.Text()),
        "srcset" or "imagesrcset" => ResolveSet(attribute.Text()),
        _ => null,
    };

    private string? ResolveOne(string url) => url.StartsWith(Root, StringComparison.Ordinal) ? Host.Asset(url.TrimEnd()) : null;

    // "~/a.png 1x, ~/b.png 2x": a URL ends at a space, and a comma at its end is not part of it.
    private string? ResolveSet(string set)
    {
        if (!set.Contains(Root, StringComparison.Ordinal))
        {
            return null;
        }

        var spaced = set.Replace("," + Root, ", " + Root, StringComparison.Ordinal);
        var words = spaced.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        return string.Join(' ', words.Select(ResolveWord));
    }

    private string ResolveWord(string word)
    {
        var url = word.TrimEnd(',');
        return (ResolveOne(url) ?? url) + word[url.Length..];
    }
}
