using Microsoft.AspNetCore.Razor.TagHelpers;
using UrlFramework.Templates;

namespace UrlFramework.TagHelpers;

/// <summary>
/// <c>errors="f.Title"</c> writes the field's messages after the element's own children. With none, the element is empty.
/// </summary>
[HtmlTargetElement(Attributes = "errors")]
public sealed class ErrorsTagHelper : TemplateTagHelper
{
    /// <summary>A member of a form's <c>Fields</c>.</summary>
    public FormField? Errors { get; set; }

    /// <inheritdoc/>
    public override void Process(TagHelperContext context, TagHelperOutput output)
    {
        var field = Errors ?? throw new InvalidOperationException($"The field in <{context.TagName} errors> is null.");
        var element = Open(context, output);
        element.Add("id", FieldMarkup.ErrorsId(field));
        var messages = field.Errors;
        if (messages.Count == 0)
        {
            element.EndEmpty();
        }
        else
        {
            element.EndAfterChildren(Host.Page.Output.Encoder.Encode(string.Join(' ', messages)));
        }
    }
}
