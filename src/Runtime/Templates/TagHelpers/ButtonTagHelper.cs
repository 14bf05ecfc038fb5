using Microsoft.AspNetCore.Razor.TagHelpers;
using UrlFramework.Templates;

namespace UrlFramework.TagHelpers;

/// <summary>
/// Lets <c>formmethod</c> be <c>put</c>, <c>patch</c> or <c>delete</c> on a button that is in no <c>&lt;form method&gt;</c>. Such a form
/// does the same for its own buttons.
/// </summary>
[HtmlTargetElement("button", Attributes = "[formmethod=put]")]
[HtmlTargetElement("button", Attributes = "[formmethod=patch]")]
[HtmlTargetElement("button", Attributes = "[formmethod=delete]")]
[HtmlTargetElement("input", Attributes = "[formmethod=put]", TagStructure = TagStructure.WithoutEndTag)]
[HtmlTargetElement("input", Attributes = "[formmethod=patch]", TagStructure = TagStructure.WithoutEndTag)]
[HtmlTargetElement("input", Attributes = "[formmethod=delete]", TagStructure = TagStructure.WithoutEndTag)]
public sealed class ButtonTagHelper : TemplateTagHelper
{
    /// <inheritdoc/>
    public override void Process(TagHelperContext context, TagHelperOutput output)
    {
        var page = Host.Page;
        if ((page.Form is not null && !output.HasOwn("form", context)) || !page.Site.Methods.CheckOverride())
        {
            return;
        }

        var method = output.Own("formmethod");
        var action = output.Own("formaction") ?? throw new InvalidOperationException(
            $"<{context.TagName} formmethod=\"{method}\"> needs a formaction, unless it stands in a <form> that has a method.");
        output.Attributes.SetAttribute("formaction", new FormTarget(method, action).Url(page));
        output.Attributes.SetAttribute("formmethod", "post");
    }
}
