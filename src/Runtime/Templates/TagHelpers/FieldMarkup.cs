using System.Globalization;

namespace UrlFramework.Templates;

/// <summary>The attributes that a field's control, label and messages must agree on.</summary>
internal static class FieldMarkup
{
    public static string ErrorsId(FormField field) => field.Id + "-errors";

    /// <summary>The id of the radio button or checkbox that stands for one value. Values that differ give ids that differ.</summary>
    public static string ChoiceId(FormField field, string value) => $"{field.Id}--{Uri.EscapeDataString(value)}";

    public static bool HasMany(FormField field) => field.Traits.IsList || field.Traits.IsFlags;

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
