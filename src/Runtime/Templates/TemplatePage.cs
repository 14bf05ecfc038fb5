using UrlFramework.Templates;

namespace UrlFramework;

/// <summary>What an <see cref="ITemplateEngine"/> is asked to render.</summary>
public sealed class TemplatePage
{
    private readonly PageRun _run;
    private readonly TemplateFile _file;

    internal TemplatePage(PageRun run, TemplateFile file, object? model)
    {
        _run = run;
        _file = file;
        Model = model;
    }

    /// <summary>The file's path below <c>Templates/</c>, such as <c>cart/edit.liquid</c>.</summary>
    public string Name => _file.Name;

    /// <summary>The file's text, which was compiled into the app.</summary>
    public string Source => _file.Source;

    /// <summary>What the action returned.</summary>
    public object? Model { get; }

    /// <inheritdoc cref="ActionTemplate.HttpContext"/>
    public HttpContext HttpContext => _run.HttpContext;

    /// <inheritdoc cref="ActionController.ViewData"/>
    public ViewValues ViewData => _run.ViewData;

    /// <inheritdoc cref="ActionTemplate.Layout"/>
    public string? Layout { get; set; }

    /// <inheritdoc cref="ActionController.UrlFor"/>
    public string UrlFor(string routeName, params object?[] arguments) => _run.UrlFor(routeName, arguments);

    /// <summary>The text of another template with the same extension, for includes; null if there is none.</summary>
    /// <param name="name">A path below <c>Templates/</c>.</param>
    public string? FindSource(string name) => _file.Set.FindFile(name, _file.Extension)?.Source;
}
