using Microsoft.AspNetCore.Razor.TagHelpers;

namespace UrlFramework.TagHelpers;

/// <summary><c>&lt;textarea field="f.Notes"&gt;</c> gets its name, id, text, limits and error state.</summary>
[HtmlTargetElement("textarea", Attributes = "field")]
public sealed class TextAreaTagHelper : FieldTagHelper
{
    /// <inheritdoc/>
    public override void Process(TagHelperContext context, TagHelperOutput output) => WriteTextArea(context, output, ShowField(context));
}
