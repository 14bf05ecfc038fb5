using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Reading;
using UrlFramework.Shared;

namespace UrlFramework.Generators.Analyzers;

/// <summary>A Razor template of a referenced library.</summary>
/// <param name="Path">Its path within that library's project.</param>
/// <param name="Class">The class that it was compiled to.</param>
internal sealed record LibraryTemplate(string Path, INamedTypeSymbol Class);

/// <summary>The templates of referenced libraries, by name.</summary>
internal sealed class LibraryTemplates
{
    private readonly List<LibraryTemplate> _templates = [];
    private readonly TemplateIndex _index;

    public LibraryTemplates(Compilation compilation)
    {
        foreach (var (razorPath, type) in RazorClasses.In(LibraryReader.Candidates(compilation)))
        {
            var path = TemplateReader.WithoutOuterFolder(razorPath);
            if (path.StartsWith(TemplateReader.Folder, StringComparison.OrdinalIgnoreCase))
            {
                _templates.Add(new LibraryTemplate(path, type));
            }
        }

        _index = new TemplateIndex(_templates.ConvertAll(static template => template.Path.Substring(TemplateReader.Folder.Length)));
    }

    public LibraryTemplate? Find(string name) =>
        _index.Find(name, TemplateNames.RazorExtension) is >= 0 and var index ? _templates[index] : null;
}
