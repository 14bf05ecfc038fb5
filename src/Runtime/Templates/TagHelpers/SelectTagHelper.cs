using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Razor.TagHelpers;
using UrlFramework.Forms;
using UrlFramework.Templates;

namespace UrlFramework.TagHelpers;

/// <summary><c>&lt;select field="f.Genre"&gt;</c> gets its name, id and error state, and has the field's options selected.</summary>
[HtmlTargetElement("select", Attributes = "field")]
public sealed class SelectTagHelper : FieldTagHelper
{
    /// <summary>Options to follow the element's own. Without any that has a value, an enum or a bool lists its members.</summary>
    public IEnumerable<SelectListItem>? Options { get; set; }

    /// <inheritdoc/>
    public override async Task ProcessAsync(TagHelperContext context, TagHelperOutput output)
    {
        var (field, page) = (ShowField(context), Host.Page);

        // Rendering the children runs other tags, after which the template no longer knows this one.
        var direct = Host.CanWriteElement;
        page.Select = field;
        var children = await output.GetChildContentAsync();
        page.Select = null;

        var options = new OptionList(field, page.Output);
        options.Fill(children, Options);
        var empty = EmptyField(output, field);
        var select = new Element(Host, context, output, direct);
        select.Add("name", field.Name);
        select.Add("id", field.Id);
        select.AddFlag("multiple", field.HasMany);
        select.AddFlag("required", field.IsRequired && !field.HasMany && options.HasBlank);
        FieldMarkup.AddErrorState(select, field);

        var start = select.BeginContent();
        options.Write();
        select.EndContent(start);
        if (empty is not null)
        {
            output.PostElement.AppendHtml(empty);
        }

        if (field.HasMany)
        {
            NoteBoxes(output, field, options.Offered);
        }
        else
        {
            NoteControl(output, field, options.HoldsOtherSpelling ? [BrowserText.Choice] : null);
        }
    }
}
