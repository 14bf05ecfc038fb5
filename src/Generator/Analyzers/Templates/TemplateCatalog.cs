using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using UrlFramework.Generators.Model;
using UrlFramework.Generators.Reading;
using UrlFramework.Shared;

namespace UrlFramework.Generators.Analyzers;

/// <summary>A template and its file.</summary>
internal sealed record Template(TemplateModel Model, AdditionalText File);

/// <summary>A project's templates, by name and by file.</summary>
internal sealed class TemplateCatalog
{
    private readonly List<Template> _templates;
    private readonly TemplateIndex _byName;
    private readonly ILookup<string, Template> _byPath;

    public TemplateCatalog(AnalyzerOptions options)
    {
        Dictionary<string, AdditionalText> texts = [];
        List<TemplateFile> found = [];
        foreach (var text in options.AdditionalFiles)
        {
            if (TemplateReader.Outline(text, options.AnalyzerConfigOptionsProvider) is { } file)
            {
                found.Add(file);
                texts[file.ProjectPath] = text;
            }
        }

        _templates = [.. TemplateReader.Resolve(found).Select(model => new Template(model, texts[model.ProjectPath]))];
        _byName = new TemplateIndex(_templates.ConvertAll(static template => template.Model.File));
        _byPath = _templates.ToLookup(static template => template.File.Path);
    }

    public bool IsEmpty => _templates.Count == 0;

    /// <summary>The template with this extension, or else the Razor one.</summary>
    public Template? Find(string name, string extension)
    {
        var index = _byName.Find(name, extension);
        if (index < 0)
        {
            index = _byName.Find(name, TemplateNames.RazorExtension);
        }

        return index < 0 ? null : _templates[index];
    }

    public Template? Of(AdditionalText file) => _byPath[file.Path].FirstOrDefault();
}
