using UrlFramework.Infrastructure;
using UrlFramework.Shared;

namespace UrlFramework.Templates;

/// <summary>One template of one assembly.</summary>
internal readonly record struct TemplateFile(TemplateSet Set, int Index)
{
    /// <summary>The path below <c>Templates/</c>, with the extension.</summary>
    public string Name => Set.File(Index);

    public bool IsRazor => Set.IsRazor(Index);

    public string Extension => Path.GetExtension(Name).TrimStart('.');

    /// <summary>The layout that a page starts with: <c>_layout</c>, if its own assembly has one.</summary>
    public string? DefaultLayout => Find(Set, TemplateNames.Layout) is null ? null : TemplateNames.Layout;

    public static TemplateFile? Find(TemplateSet set, string name, string extension = TemplateNames.RazorExtension)
    {
        var index = set.Find(name, extension);
        return index < 0 ? null : new TemplateFile(set, index);
    }

    public static InvalidOperationException Missing(string name, string extension = TemplateNames.RazorExtension) =>
        new($"There is no template '{name}'. Create Templates/{TemplateNames.File(name, extension)}.");
}
