using System.Security.Claims;
using Microsoft.AspNetCore.Html;
using RazorSlices;
using UrlFramework.Http;
using UrlFramework.Infrastructure;
using UrlFramework.Templates;

namespace UrlFramework;

/// <summary>What every Razor template sees. Templates inherit <see cref="ActionTemplate{TModel}"/>.</summary>
public abstract partial class ActionTemplate : RazorSlice
{
    private TemplateSet _templates = null!;

    /// <summary>The request's context.</summary>
    /// <exception cref="InvalidOperationException">
    /// <see cref="ITemplateRenderer"/> runs the template, or the page has been sent.
    /// </exception>
    public new HttpContext HttpContext => Page.HttpContext;

    /// <summary>The user who sent the request. With no request, an anonymous one.</summary>
    public ClaimsPrincipal User => Page.HasRequest ? HttpContext.User : new ClaimsPrincipal(new ClaimsIdentity());

    /// <inheritdoc cref="ActionController.ViewData"/>
    public ViewValues ViewData => Page.ViewData;

    /// <inheritdoc cref="ActionController.Flash"/>
    public FlashMessages Flash => FlashMessages.Unloaded(Page.HasRequest ? HttpContext : new DefaultHttpContext());

    /// <inheritdoc cref="ActionController.IsAjax"/>
    public bool IsAjax => Page.HasRequest && AjaxRequest.Is(HttpContext.Request);

    /// <summary>The controller's name, such as <c>cart</c>. It is empty in an error page or a mail.</summary>
    public string ControllerName => Page.Action?.Links.Action.Controller.Name ?? "";

    /// <summary>The running action's name, such as <c>save_all</c>. It is empty in an error page or a mail.</summary>
    public string ActionName => Page.Action?.Links.Action.Name ?? "";

    /// <summary>
    /// The template that wraps this one, or null for none. For a page it starts as <c>_layout</c> if that exists; a layout
    /// can set it to be wrapped in turn. AJAX requests get no layout.
    /// </summary>
    public string? Layout { get; set; }

    /// <summary>In a layout, the page that it wraps. In a partial, the children of its tag.</summary>
    public PageBody Body { get; private set; }

    internal PageRun Page { get; private set; } = null!;

    /// <inheritdoc cref="ActionController.UrlFor"/>
    public string UrlFor(string routeName, params object?[] arguments) => Page.UrlFor(routeName, arguments);

    /// <inheritdoc cref="ActionController.GoAction"/>
    public string GoAction(string actionName, params object?[] arguments) => Page.Action?.Links.ToAction(actionName, arguments)
        ?? throw new InvalidOperationException("GoAction needs a running action, and an error page or a mail has none. Use Routes.");

    /// <inheritdoc cref="ActionController.AbsoluteUrl"/>
    public string AbsoluteUrl(string link) => Page.AbsoluteUrl(link);

    /// <summary>
    /// The URL of a static file, below the path base. It has the file's fingerprint if the app calls <c>MapStaticAssets</c>.
    /// </summary>
    /// <param name="path">A path below <c>wwwroot</c>, such as <c>css/site.css</c>, or a library's <c>_content/Blog/blog.css</c>.</param>
    public string Asset(string path) => Page.Site.Assets.UrlOf(path);

    /// <summary>Renders another template here: <c>@await PartialAsync("cart/_row", line)</c>.</summary>
    /// <param name="template">A path below <c>Templates/</c> without the extension.</param>
    /// <param name="model">Its model.</param>
    public ValueTask<HtmlString> PartialAsync(string template, object? model = null) => PartialAsync(template, model, children: null);

    /// <summary>Renders another template here, with the HTML of a tag's children if it has any.</summary>
    internal ValueTask<HtmlString> PartialAsync(string template, object? model, string? children)
    {
        var partial = Create(Page, Page.Site.Require(template, _templates), model, Body with { Children = children });
        partial._pushedWriters = _pushedWriters;
        return RenderPartialAsync(partial);
    }

    /// <summary>Makes a Razor template that is ready to run as a part of a page.</summary>
    internal static ActionTemplate Create(PageRun page, TemplateFile file, object? model, PageBody body)
    {
        var template = (ActionTemplate)file.Set.Open(file);
        template.Page = page;
        template.Body = body;
        template._templates = file.Set;
        if (page.HasRequest)
        {
            ((RazorSlice)template).HttpContext = page.HttpContext;
        }
        else
        {
            template.ServiceProvider = page.Services;
        }

        if (template.TrySetModel(model) is { } wanted)
        {
            var given = model is null ? "none" : $"a '{model.GetType()}'";
            throw new InvalidOperationException($"Templates/{file.Name} has the model '{wanted}', but was given {given}.");
        }

        return template;
    }

    /// <summary>Takes the model, or returns the type that it should have had.</summary>
    internal virtual Type? TrySetModel(object? model) => null;
}
