using Microsoft.AspNetCore.Razor.TagHelpers;
using UrlFramework.Binding;

namespace UrlFramework.TagHelpers;

/// <summary>The base of the helpers that take <c>field="f.Title"</c>.</summary>
public abstract class FieldTagHelper : TemplateTagHelper
{
    private protected FieldTagHelper()
    {
    }

    /// <summary>A member of a form's <c>Fields</c>.</summary>
    public FormField? Field { get; set; }

    /// <summary>The members of an enum or a bool, with their labels. Any other field has none.</summary>
    private protected static IReadOnlyList<(string Value, string Label)> ChoicesOf(FormField field) =>
        field.Traits.Kind == FieldKind.Boolean ? [("true", "Yes"), ("false", "No")] : field.ChoicesIn(null);

    private protected FormField RequireField(TagHelperContext context) =>
        Field ?? throw new InvalidOperationException($"The field of <{context.TagName}> is null.");
}
