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
        var options = new OptionList(field, Host.Page.Output.Encoder);
        options.AddMarkup(children.GetContent(Host.Page.Output.Encoder));
        if (Options is not null)
        {
            options.AddItems(Options);
        }
        else if (!options.HasValue)
        {
            options.AddChoices(ChoicesOf(field));
        }

        var select = new Element(Host, context, output, direct);
        select.Add("name", field.Name);
        select.Add("id", field.Id);
        select.AddFlag("multiple", FieldMarkup.HasMany(field));

        // A browser takes an empty first option to mean "none yet". Without one it always has a value, and 'required' is not valid.
        select.AddFlag("required", field.IsRequired && (FieldMarkup.HasMany(field) ? field.Traits.IsList : options.HasBlank));
        FieldMarkup.AddErrorState(select, field);
        select.EndWith(options.ToString());
    }
}
