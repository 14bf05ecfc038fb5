using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Razor.TagHelpers;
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
        var field = RequireField(context);

        // Rendering the children runs other tags, after which the template no longer knows this one.
        var direct = Host.CanWriteElement;
        var children = await output.GetChildContentAsync();

        var empty = EmptyField(new OwnAttributes(context, output), field);
        var select = new Element(Host, context, output, direct);
        select.Add("name", field.Name);
        select.Add("id", field.Id);
        select.AddFlag("multiple", FieldMarkup.HasMany(field));
        select.AddFlag("required", field.IsRequired && !field.Traits.IsFlags);
        FieldMarkup.AddErrorState(select, field);

        var start = select.BeginContent();
        WriteOptions(field, children);
        select.EndContent(start);
        if (empty is not null)
        {
            output.PostElement.AppendHtml(empty);
        }
    }

    private void WriteOptions(FormField field, TagHelperContent children)
    {
        var page = Host.Page.Output;
        var start = page.Buffer.Length;
        children.WriteTo(page, page.Encoder);

        var options = new OptionList(field, page);
        options.AddMarkup(page.Buffer.Cut(start));
        if (Options is not null)
        {
            options.AddItems(Options);
        }
        else if (!options.HasValue)
        {
            options.AddChoices(ChoicesOf(field));
        }
    }
}
