using Microsoft.AspNetCore.Razor.TagHelpers;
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
        var value = new OwnAttributes(context, output).Text("value");
        if (value is not null)
        {
            output.Attributes.RemoveAll("value");
        }

        var label = Open(context, output);
        label.Add("for", value is null ? field.Id : FieldMarkup.ChoiceId(field, value));
        return label.EndWithChildrenOrAsync(value is null ? field.Label : LabelOf(field, value));
    }

    private static string LabelOf(FormField field, string value) =>
        ChoicesOf(field).FirstOrDefault(choice => choice.Value.Equals(value, StringComparison.OrdinalIgnoreCase)).Label ?? value;
}
