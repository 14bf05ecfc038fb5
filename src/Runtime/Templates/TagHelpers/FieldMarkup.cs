using System.Globalization;
using UrlFramework.Binding;
using UrlFramework.Forms;

namespace UrlFramework.Templates;

/// <summary>The attributes that a field's control, label and messages must agree on.</summary>
internal static class FieldMarkup
{
    public static string ErrorsId(FormField field) => field.Id + "-errors";

    /// <summary>The id of the radio button or checkbox that stands for one value. Values that differ give ids that differ.</summary>
    public static string ChoiceId(FormField field, string value) => $"{field.Id}--{Uri.EscapeDataString(value)}";

    /// <summary>Whether a control would send back another text than the server expects of the member's usual one.</summary>
    public static bool IsLossy(string type, FormField field)
    {
        var (texts, traits) = (field.Node.Texts, field.Traits);
        for (var i = 0; i < Math.Max(texts.Count, 1); i++)
        {
            var text = texts.Count == 0 ? "" : texts[i];
            if (BrowserText.Sent(type, traits, text) != BrowserText.Sent(control: null, traits, text))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The hidden field that holds a note about the field of a name.</summary>
    public static string Note(PageOutput page, string name, string note, string? formId = null) =>
        Hidden(page, name + PageNotes.Suffix, note, formId);

    public static string Hidden(PageOutput page, string name, string value, string? formId = null, bool isDisabled = false)
    {
        var encoder = page.Encoder;
        var form = formId is null ? "" : $" form=\"{encoder.Encode(formId)}\"";
        var disabled = isDisabled ? " disabled" : "";
        return $"""<input type="hidden" name="{encoder.Encode(name)}" value="{encoder.Encode(value)}"{form}{disabled}>""";
    }

    public static void AddErrorState(in Element control, FormField field)
    {
        if (field.Errors.Count > 0)
        {
            control.Add("aria-invalid", "true");
            control.Add("aria-describedby", ErrorsId(field));
        }
    }

    public static void AddLengths(in Element control, FormField field)
    {
        control.Add("minlength", field.Traits.MinLength?.ToString(CultureInfo.InvariantCulture));
        control.Add("maxlength", field.Traits.MaxLength?.ToString(CultureInfo.InvariantCulture));
    }
}
