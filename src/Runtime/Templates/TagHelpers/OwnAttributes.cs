using System.Globalization;
using System.Net;
using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UrlFramework.Templates;

/// <summary>Reads the attributes that the user, or an earlier helper, gave an element.</summary>
internal static class OwnAttributes
{
    /// <summary>Whether the attribute is there, or was turned off as by <c>required="@false"</c>.</summary>
    public static bool HasOwn(this TagHelperOutput output, string name, TagHelperContext context) =>
        (output.Attributes.Count > 0 && output.Attributes.ContainsName(name))
        || (context.AllAttributes.Count > 1 && context.AllAttributes[name]?.Value is false);

    /// <summary>The value as a browser will read it, or null if the attribute is not there.</summary>
    public static string? Own(this TagHelperOutput output, string name) => output.Attributes[name]?.Text();

    /// <summary>The value as a browser will read it.</summary>
    public static string Text(this TagHelperAttribute attribute)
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
