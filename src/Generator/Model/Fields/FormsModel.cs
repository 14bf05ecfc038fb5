namespace UrlFramework.Generators.Model;

/// <summary>What a project's typed fields are made from.</summary>
/// <param name="Forms">Each <c>T</c> that the project names in a <c>Form&lt;T&gt;</c>.</param>
/// <param name="Models">The models whose fields it can reach.</param>
internal sealed record FormsModel(EquatableArray<FormType> Forms, EquatableArray<BoundModel> Models)
{
    public static FormsModel None { get; } = new([], []);
}

/// <summary>The <c>T</c> of a <c>Form&lt;T&gt;</c>, and its shape.</summary>
internal sealed record FormType(TypeRef Type, Shape Shape);

/// <summary>What a Razor file says that can lead to a form. Editing its markup leaves this unchanged.</summary>
/// <param name="Path">Its path within the project.</param>
/// <param name="Usings">The text of its <c>@using</c> directives.</param>
/// <param name="Types">The types in it that are or may hold a form, as written.</param>
internal sealed record TemplateForms(string Path, EquatableArray<string> Usings, EquatableArray<string> Types)
{
    /// <summary>Its <c>@namespace</c> directive, if any.</summary>
    public string? Namespace { get; init; }
}
