using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UrlFramework.TagHelpers;

/// <summary><c>&lt;partial name="cart/_row" model="line" /&gt;</c> renders another template, as <c>PartialAsync</c> does.</summary>
/// <remarks>The tag's children are that template's <c>Body</c>.</remarks>
[HtmlTargetElement("partial")]
public sealed class PartialTagHelper : TemplateTagHelper
{
    /// <summary>A path below <c>Templates/</c> without the extension.</summary>
    public string? Name { get; set; }

    /// <summary>The partial's model.</summary>
    public object? Model { get; set; }

    /// <inheritdoc/>
    public override async Task ProcessAsync(TagHelperContext context, TagHelperOutput output)
    {
        var name = Name ?? throw new InvalidOperationException("<partial> needs a name, such as name=\"cart/_row\".");
        if (output.Attributes.Count > 0)
        {
            throw new InvalidOperationException($"<partial name=\"{name}\"> takes only name and model, not '{output.Attributes[0].Name}'.");
        }

        // Rendering the children runs other tags, after which the template no longer knows this one.
        var direct = Host.CanWriteElement;
        var children = output.TagMode == TagMode.SelfClosing ? null : (await output.GetChildContentAsync()).GetContent();
        output.SuppressOutput();
        if (direct)
        {
            await Host.PartialAsync(name, Model, children);
        }
        else
        {
            output.Content.SetHtmlContent(await Host.CapturePartialAsync(name, Model, children));
        }
    }
}
