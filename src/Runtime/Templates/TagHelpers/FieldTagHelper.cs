using Microsoft.AspNetCore.Razor.TagHelpers;
using UrlFramework.Binding;
using UrlFramework.Templates;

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
    private protected static IReadOnlyList<(string Value, string Label)> ChoicesOf(FormField field)
    {
        var wording = FieldWording.In(null);
        return field.Traits.Kind == FieldKind.Boolean
            ? [("true", wording.Translate("Yes")), ("false", wording.Translate("No"))]
            : field.ChoicesIn(null);
    }

    /// <summary>The hidden field that says that nothing is chosen, if the field needs one.</summary>
    private protected string? EmptyField(OwnAttributes own, FormField field) => field.NeedsEmptyField ? HiddenField(own, field, "") : null;

    /// <summary>Stands in for a control that sends nothing when it is off. It goes wherever that control would.</summary>
    private protected string HiddenField(OwnAttributes own, FormField field, string value)
    {
        var encoder = Host.Page.Output.Encoder;
        var name = encoder.Encode(own.Text("name") ?? field.Name);
        var form = own.Text("form") is { } id ? $" form=\"{encoder.Encode(id)}\"" : "";
        var disabled = own.Text("disabled") is null ? "" : " disabled";
        return $"""<input type="hidden" name="{name}" value="{value}"{form}{disabled}>""";
    }

    private protected FormField RequireField(TagHelperContext context) =>
        Field ?? throw new InvalidOperationException($"The field of <{context.TagName}> is null.");
}
