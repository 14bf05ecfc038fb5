using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Razor.TagHelpers;
using UrlFramework.Templates;

namespace UrlFramework.TagHelpers;

/// <summary><c>&lt;textarea field="f.Notes"&gt;</c> gets its name, id, text, limits and error state.</summary>
[HtmlTargetElement("textarea", Attributes = "field")]
public sealed class TextAreaTagHelper : FieldTagHelper
{
    /// <inheritdoc/>
    public override void Process(TagHelperContext context, TagHelperOutput output)
    {
        var field = RequireField(context);
        var area = Open(context, output);
        area.Add("name", field.Name);
        area.Add("id", field.Id);
        area.AddFlag("required", field.IsRequired);
        FieldMarkup.AddLengths(area, field);
        FieldMarkup.AddErrorState(area, field);

        // A browser drops the first line end in a textarea, so the text's own is safe behind this one.
        var start = area.BeginContent();
        Host.Page.Output.Write("\n");
        Host.Page.Output.WriteEncoded(field.Traits.DataType == DataType.Password ? "" : field.Text);
        area.EndContent(start);
    }
}
