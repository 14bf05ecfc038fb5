namespace UrlFramework.Generators.Scaffolding;

/// <summary>The templates that all scaffolds share. Each is written only if the project lacks it.</summary>
internal static class SharedTexts
{
    public const string TagHelpers = "@addTagHelper *, UrlFramework.Runtime";

    public const string Imports = $"""
        @inherits UrlFramework.ActionTemplate<TModel>
        {TagHelpers}
        """;

    public const string Field = """
        @* One field of a form. If the <partial> tag has children, they are the options of a select. *@
        @using UrlFramework
        @model FormField
        @if (Model.Control == FieldControl.Hidden)
        {
            <input field="Model">
        }
        else if (Model.Control == FieldControl.Checkbox)
        {
            <div class="field check">
                <input field="Model">
                <label field="Model"></label>
                <p class="problem" errors="Model"></p>
            </div>
        }
        else
        {
            <div class="field">
                <label field="Model"></label>
                @if (Body.HasChildren)
                {
                    <select field="Model">@Body</select>
                }
                else if (Model.Control == FieldControl.Select)
                {
                    <select field="Model"></select>
                }
                else
                {
                    <input field="Model">
                }
                <p class="problem" errors="Model"></p>
            </div>
        }
        """;
}
