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

    /// <summary>Rewrites the element's own <c>value</c> as binding reads it, and gives that text; null if it has none.</summary>
    private protected static string? TakeValue(TagHelperContext context, TagHelperOutput output, FormField field)
    {
        if (context.AllAttributes["value"] is not { } own)
        {
            return output.Own("value");
        }

        // Razor leaves out an attribute whose value is null or false.
        var written = output.Attributes["value"] ?? own;
        var value = field.ChoiceText(written.Value is IHtmlContent ? written.Text() : written.Value);
        output.Attributes.SetAttribute("value", value);
        return value;
    }

    /// <summary>The hidden field that says that nothing is chosen, if the field needs one.</summary>
    private protected string? EmptyField(TagHelperOutput output, FormField field) =>
        field.Node.NeedsEmptyField() ? HiddenField(output, field, "") : null;

    /// <summary>Stands in for a control that sends nothing when it is off. It goes wherever that control would.</summary>
    private protected string HiddenField(TagHelperOutput output, FormField field, string value) => FieldMarkup.Hidden(
        Host.Page.Output, output.Own("name") ?? field.Name, value, output.Own("form"), output.Own("disabled") is not null);

    private protected FormField RequireField(TagHelperContext context) =>
        Field ?? throw new InvalidOperationException($"The field of <{context.TagName}> is null.");

    /// <summary>The field of a control, which the form around it is told of.</summary>
    private protected FormField ShowField(TagHelperContext context)
    {
        var field = RequireField(context);
        if (Host.Page.Form is { IsPosted: true } form)
        {
            form.Show(field.Node);
        }

        return field;
    }

    /// <summary>Notes a control that does not send back what the server would expect for its text.</summary>
    private protected void NoteControl(TagHelperOutput output, FormField field, string[]? control)
    {
        // A form that is shown again no longer has the stored value that called for the note, so the posted page's note is repeated.
        if ((field.Node.Recorded?.Control ?? control) is { } noted)
        {
            Note(output, field, PageNotes.Write(PageNotes.Control, noted));
        }
    }

    /// <summary>Notes what a checkbox or a multiple select offers, unless the form around it will see that for itself.</summary>
    private protected void NoteBoxes(TagHelperOutput output, FormField field, IEnumerable<string> values)
    {
        if (Host.Page.Form is null && output.Own("disabled") is null)
        {
            Note(output, field, PageNotes.Write(PageNotes.Boxes, values));
        }
    }

    private protected void WriteTextArea(TagHelperContext context, TagHelperOutput output, FormField field)
    {
        NoteControl(output, field, FieldMarkup.IsLossy(InputTypes.TextArea, field) ? [InputTypes.TextArea] : null);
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

    /// <summary>Puts a note at the form's end, or beside a control that joins a form elsewhere.</summary>
    private void Note(TagHelperOutput output, FormField field, string note)
    {
        var page = Host.Page;
        var (name, formId) = (output.Own("name") ?? field.Name, output.Own("form"));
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
