namespace Shop.Models;

/// <summary>One input of a form, for the template <c>shared/_field</c>.</summary>
public sealed record Field(string Name, string Label, string Type, string? Autocomplete, string Text, IReadOnlyList<string> Errors);

public static class FormFields
{
    /// <summary>The field with its errors and its text as typed. A password is never sent back.</summary>
    public static Field Field<T>(this Form<T> form, string name, string label, string type = "text", string? autocomplete = null) =>
        new(name, label, type, autocomplete, type == "password" ? "" : form.Raw[name], form.Errors[name]);
}
