using System.Globalization;
using System.Net;
using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UrlFramework.Templates;

/// <summary>The attributes that the user, or an earlier helper, gave an element.</summary>
internal readonly struct OwnAttributes(TagHelperContext context, TagHelperOutput output)
{
    // Most tags have nothing but the attribute that names their field.
    private readonly bool _areNone = output.Attributes.Count == 0 && context.AllAttributes.Count <= 1;

    /// <summary>Whether the attribute is there, or was turned off as by <c>required="@false"</c>.</summary>
    public bool Has(string name) => !_areNone && (output.Attributes.ContainsName(name) || context.AllAttributes[name]?.Value is false);

    /// <summary>The value as a browser will read it, or null if the attribute is not there.</summary>
    public string? Text(string name) => _areNone || output.Attributes[name] is not { } attribute ? null : TextOf(attribute);

    public static string TextOf(TagHelperAttribute attribute)
    {
        switch (attribute.Value)
        {
            case HtmlString html:
                return WebUtility.HtmlDecode(html.Value) ?? "";
            case IHtmlContent content:
                using (var written = new StringWriter(CultureInfo.CurrentCulture))
                {
                    content.WriteTo(written, HtmlEncoder.Default);
                    return WebUtility.HtmlDecode(written.ToString());
                }

            default:
                return attribute.Value?.ToString() ?? "";
        }
    }
}
