namespace UrlFramework.Generators.Model;

/// <summary>A file that is, or has a say in, a template. Editing a Razor file's markup leaves this unchanged.</summary>
/// <param name="ProjectPath">Its path within the project, with forward slashes.</param>
/// <param name="RazorPath">The path that Razor knows it by, and names its class after.</param>
/// <param name="DiskPath">Its full path, with forward slashes. For a linked file this says nothing of its place in the project.</param>
internal sealed record TemplateFile(string ProjectPath, string RazorPath, string DiskPath)
{
    /// <summary>Its <c>@namespace</c> directive, if any.</summary>
    public string? Namespace { get; init; }

    /// <summary>Its <c>@inherits</c> directive, if any.</summary>
    public string? Inherits { get; init; }

    /// <summary>Its <c>@using</c> directives, one a line, if it is an import.</summary>
    public string Usings { get; init; } = "";

    /// <summary>Whether it has an <c>@addTagHelper</c> directive for the runtime.</summary>
    public bool AddsOurTagHelpers { get; init; }

    /// <summary>Its text, if it is for another engine.</summary>
    public string? Source { get; init; }
}

/// <summary>A template, with what its imports say about it.</summary>
/// <param name="File">Its path below <c>Templates/</c>.</param>
/// <param name="ProjectPath">Its path within the project.</param>
internal sealed record TemplateModel(string File, string ProjectPath)
{
    /// <summary>The full name of the class that Razor compiles it to; null for another engine's.</summary>
    public string? ClassName { get; init; }

    /// <summary>The <c>@inherits</c> directive that applies to it, if any.</summary>
    public string? Inherits { get; init; }

    /// <summary>The <c>@using</c> directives of its imports, one a line.</summary>
    public string ImportedUsings { get; init; } = "";

    public bool HasOurTagHelpers { get; init; }

    /// <summary>Its text, if it is for another engine.</summary>
    public string? Source { get; init; }

    /// <summary>False if its base class is known to need more than <c>new</c>.</summary>
    public bool CanCreate => Inherits is null || !(Inherits.Contains("RazorSlice") || Inherits.Contains("RazorLayoutSlice"));
}
