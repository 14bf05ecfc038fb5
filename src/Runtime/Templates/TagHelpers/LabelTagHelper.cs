using Microsoft.AspNetCore.Razor.TagHelpers;
using UrlFramework.Forms;
using UrlFramework.Templates;

namespace UrlFramework.TagHelpers;

/// <summary>
/// <c>&lt;label field="f.Title"&gt;</c> points at the field's control, and has the field's label unless it has text of its own.
/// With <c>value</c>, it is the label of the radio button or checkbox that has that value.
/// </summary>
[HtmlTargetElement("label", Attributes = "field")]
public sealed class LabelTagHelper : FieldTagHelper
{
    /// <inheritdoc/>
    public override Task ProcessAsync(TagHelperContext context, TagHelperOutput output)
    {
        var field = RequireField(context);
        var value = TakeValue(context, output, field);
        if (value is not null)
        {
            output.Attributes.RemoveAll("value");
        }
        else if (field.Traits.IsHidden)
        {
            return WriteOwnTextAsync(context, output, field);
        }

        var label = Open(context, output);
        label.Add("for", value is null ? field.Id : FieldMarkup.ChoiceId(field, value));
        return label.EndWithChildrenOrAsync(value is null ? field.Label : LabelOf(field, value));
    }

    // A hidden input has no label. If the author gave the label text, the page must be showing the field as another type.
    private async Task WriteOwnTextAsync(TagHelperContext context, TagHelperOutput output, FormField field)
    {
        if ((await output.GetChildContentAsync()).IsEmptyOrWhiteSpace)
        {
            output.SuppressOutput();
        }
        else
        {
            new Element(Host, context, output, direct: false).Add("for", field.Id);
        }
    }

    private static string LabelOf(FormField field, string value) =>
        field.Node.Choices().Find(choice => choice.Value.Equals(value, StringComparison.OrdinalIgnoreCase)).Label ?? value;
}
