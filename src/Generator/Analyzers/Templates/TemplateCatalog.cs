using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using UrlFramework.Generators.Model;
using UrlFramework.Generators.Reading;
using UrlFramework.Shared;

namespace UrlFramework.Generators.Analyzers;

/// <summary>A template and its file.</summary>
internal sealed record Template(TemplateModel Model, AdditionalText File);

/// <summary>A project's templates, by name and by file. A keystroke asks for few, so each is resolved when it is asked for.</summary>
internal sealed class TemplateCatalog
{
    private readonly Dictionary<string, AdditionalText> _texts = [];
    private readonly List<TemplateFile> _templates;
    private readonly List<TemplateFile> _imports;

    public TemplateCatalog(AnalyzerOptions options)
    {
        List<TemplateFile> found = [];
        foreach (var text in options.AdditionalFiles)
        {
            if (TemplateReader.Outline(text, options.AnalyzerConfigOptionsProvider) is { } file)
            {
                found.Add(file);
                _texts[file.ProjectPath] = text;
            }
        }

        (_templates, _imports) = TemplateReader.Separate(found);
    }

    public bool IsEmpty => _templates.Count == 0;

    private TemplateIndex ByName => field ??= new TemplateIndex(_templates.ConvertAll(TemplateReader.NameOf));

    private ILookup<string, TemplateFile> ByPath => field ??= _templates.ToLookup(template => _texts[template.ProjectPath].Path);

    /// <summary>The template with this extension, or else the Razor one.</summary>
    public Template? Find(string name, string extension)
    {
        var index = ByName.Find(name, extension);
        if (index < 0)
        {
            index = ByName.Find(name, TemplateNames.RazorExtension);
        }

        return index < 0 ? null : Resolve(_templates[index]);
    }

    public Template? Of(AdditionalText file) => ByPath[file.Path].Select(Resolve).FirstOrDefault();

    private Template Resolve(TemplateFile file) => new(TemplateReader.Resolve(file, _imports), _texts[file.ProjectPath]);
}
