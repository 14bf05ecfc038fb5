namespace UrlFramework.Generators.Model;

/// <summary>A file that is, or has a say in, a template. Editing a Razor file's markup leaves this unchanged.</summary>
/// <param name="ProjectPath">Its path within the project, with forward slashes.</param>
/// <param name="DiskPath">Its full path, with forward slashes. For a linked file this says nothing of its place in the project.</param>
/// <param name="Namespace">Its <c>@namespace</c> directive, if any.</param>
/// <param name="Inherits">Its <c>@inherits</c> directive, if any.</param>
/// <param name="Source">Its text, if it is for another engine.</param>
internal sealed record TemplateFile(string ProjectPath, string DiskPath, string? Namespace, string? Inherits, string? Source);

/// <summary>A template.</summary>
/// <param name="File">Its path below <c>Templates/</c>.</param>
/// <param name="ProjectPath">Its path within the project.</param>
/// <param name="ClassName">The full name of the class that Razor compiles it to; null for another engine's.</param>
/// <param name="Inherits">The <c>@inherits</c> directive that applies to it, if any.</param>
/// <param name="Source">Its text, if it is for another engine.</param>
internal sealed record TemplateModel(string File, string ProjectPath, string? ClassName, string? Inherits, string? Source)
{
    /// <summary>False if its base class is known to need more than <c>new</c>.</summary>
    public bool CanCreate => Inherits is null || !(Inherits.Contains("RazorSlice") || Inherits.Contains("RazorLayoutSlice"));
}
