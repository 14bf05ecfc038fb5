using UrlFramework.Infrastructure;
using UrlFramework.Shared;

namespace UrlFramework.Templates;

/// <summary>One template of one assembly.</summary>
/// <param name="Set">The assembly's templates.</param>
/// <param name="Index">Its position among them.</param>
/// <param name="Name">The path below <c>Templates/</c>, with the extension.</param>
internal sealed record TemplateFile(TemplateSet Set, int Index, string Name)
{
    public bool IsRazor { get; } = Name.EndsWith("." + TemplateNames.RazorExtension, StringComparison.OrdinalIgnoreCase);

    public string Extension => Path.GetExtension(Name).TrimStart('.');

    /// <summary>The text of a template for another engine.</summary>
    public string Source => (string)Set.Open(this);

    public static InvalidOperationException Missing(string name, string extension = TemplateNames.RazorExtension) =>
        new($"There is no template '{name}'. Create Templates/{TemplateNames.File(name, extension)}.");
}
