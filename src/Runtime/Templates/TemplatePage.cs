using UrlFramework.Infrastructure;

namespace UrlFramework;

/// <summary>What an <see cref="ITemplateEngine"/> is asked to render.</summary>
public sealed class TemplatePage
{
    private readonly ActionController _controller;
    private readonly TemplateSet _templates;

    internal TemplatePage(ActionController controller, TemplateSet templates, int template, object? model)
    {
        _controller = controller;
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
    public HttpContext HttpContext => _controller.HttpContext;

    /// <inheritdoc cref="ActionController.ViewData"/>
    public ViewValues ViewData => _controller.ViewData;

    /// <inheritdoc cref="ActionTemplate.Layout"/>
    public string? Layout { get; set; }

    /// <inheritdoc cref="ActionController.UrlFor"/>
    public string UrlFor(string routeName, params object?[] arguments) => _controller.UrlFor(routeName, arguments);

    /// <summary>The text of another template with the same extension, for includes; null if there is none.</summary>
    /// <param name="name">A path below <c>Templates/</c>.</param>
    public string? FindSource(string name) =>
        _templates.Find(name, _controller.Pipeline.Action.Controller.TemplateExtension) is >= 0 and var index ? _templates.Source(index) : null;
}
