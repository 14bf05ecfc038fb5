using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Razor.TagHelpers;
using UrlFramework.Binding;
using UrlFramework.Forms;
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

    /// <summary>The element's own <c>value</c> as binding reads it, which it is then given; null if it has none.</summary>
    private protected static string? TakeValue(TagHelperContext context, TagHelperOutput output, FormField field)
    {
        if (context.AllAttributes["value"] is not { } own)
        {
            return new OwnAttributes(context, output).Text("value");
        }

        // Razor leaves out an attribute whose value is null or false.
        var written = output.Attributes["value"] ?? own;
        var value = field.ChoiceText(written.Value is IHtmlContent ? OwnAttributes.TextOf(written) : written.Value);
        output.Attributes.SetAttribute("value", value);
        return value;
    }

    /// <summary>The hidden field that says that nothing is chosen, if the field needs one.</summary>
    private protected string? EmptyField(OwnAttributes own, FormField field) => field.NeedsEmptyField ? HiddenField(own, field, "") : null;

    /// <summary>Stands in for a control that sends nothing when it is off. It goes wherever that control would.</summary>
    private protected string HiddenField(OwnAttributes own, FormField field, string value) =>
        FieldMarkup.Hidden(Host.Page.Output, own.Text("name") ?? field.Name, value, own.Text("form"), own.Text("disabled") is not null);

    private protected FormField RequireField(TagHelperContext context) =>
        Field ?? throw new InvalidOperationException($"The field of <{context.TagName}> is null.");

    /// <summary>The field of a control, which the form around it is told of.</summary>
    private protected FormField ShowField(TagHelperContext context)
    {
        var field = RequireField(context);
        if (Host.Page.Form is { IsPosted: true } form)
        {
            form.Show(field.Place);
        }

        return field;
    }

    /// <summary>Notes a control that does not send back what the server would expect for its text.</summary>
    private protected void NoteControl(TagHelperContext context, TagHelperOutput output, FormField field, string[]? control)
    {
        // A form that is shown again has the text that was sent, which its control can hold, but not the stored value.
        if ((field.Place.Node.Shown?.Control ?? control) is { } noted)
        {
            Note(context, output, field, PageNotes.Write(PageNotes.Control, noted));
        }
    }

    /// <summary>Notes what a checkbox or a multiple select offers, unless the form around it will see that for itself.</summary>
    private protected void NoteBoxes(TagHelperContext context, TagHelperOutput output, FormField field, IEnumerable<string> values)
    {
        if (Host.Page.Form is null && new OwnAttributes(context, output).Text("disabled") is null)
        {
            Note(context, output, field, PageNotes.Write(PageNotes.Boxes, values));
        }
    }

    private protected void WriteTextArea(TagHelperContext context, TagHelperOutput output, FormField field)
    {
        var isUsual = field.Traits.Kind == FieldKind.Text && field.Traits.DataType is null or DataType.MultilineText;
        NoteControl(context, output, field, !isUsual && FieldMarkup.IsLossy(InputTypes.TextArea, field) ? [InputTypes.TextArea] : null);
        var area = Open(context, output);
        area.Add("name", field.Name);
        area.Add("id", field.Id);
        area.AddFlag("required", field.IsRequired);
        area.Add("placeholder", field.Prompt);
        FieldMarkup.AddLengths(area, field);
        FieldMarkup.AddErrorState(area, field);

        // A browser drops the first line end in a textarea, so the text's own is safe behind this one.
        var start = area.BeginContent();
        Host.Page.Output.Write("\n");
        Host.Page.Output.WriteEncoded(field.Traits.DataType == DataType.Password ? "" : field.Text);
        area.EndContent(start);
    }

    /// <summary>A note goes to the form's end. That of a control which joins a form elsewhere goes beside the control.</summary>
    private void Note(TagHelperContext context, TagHelperOutput output, FormField field, string note)
    {
        var (page, own) = (Host.Page, new OwnAttributes(context, output));
        var (name, formId) = (own.Text("name") ?? field.Name, own.Text("form"));
        if (page.Form is { } form && formId is null)
        {
            form.Note(name, note);
        }
        else if (formId is not null || page.IsPartOfForm)
        {
            output.PostElement.AppendHtml(FieldMarkup.Note(page.Output, name, note, formId));
        }
    }
}
