using UrlFramework.Infrastructure;
using UrlFramework.Templates;

namespace UrlFramework;

/// <summary>What an <see cref="ITemplateEngine"/> is asked to render.</summary>
public sealed class TemplatePage
{
    private readonly IPageContext _context;
    private readonly TemplateSet _templates;

    internal TemplatePage(IPageContext context, TemplateSet templates, int template, object? model)
    {
        _context = context;
        _templates = templates;
        Name = templates.File(template);
        Source = templates.Source(template);
        Model = model;
    }

    /// <summary>The file's path below <c>Templates/</c>, such as <c>cart/edit.liquid</c>.</summary>
    public string Name { get; }

    /// <summary>The file's text, which was compiled into the app.</summary>
    public string Source { get; }

    /// <summary>What the action returned.</summary>
    public object? Model { get; }

    /// <summary>The request's context.</summary>
    public HttpContext HttpContext => _context.HttpContext;

    /// <inheritdoc cref="ActionController.ViewData"/>
    public ViewValues ViewData => _context.ViewData;

    /// <inheritdoc cref="ActionTemplate.Layout"/>
    public string? Layout { get; set; }

    /// <inheritdoc cref="ActionController.UrlFor"/>
    public string UrlFor(string routeName, params object?[] arguments) => _context.Links.ToRoute(routeName, arguments);

    /// <summary>The text of another template with the same extension, for includes; null if there is none.</summary>
    /// <param name="name">A path below <c>Templates/</c>.</param>
    public string? FindSource(string name) =>
        _templates.Find(name, _context.Links.Action.Controller.TemplateExtension) is >= 0 and var index ? _templates.Source(index) : null;
}
