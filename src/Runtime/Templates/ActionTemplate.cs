using System.ComponentModel;
using Microsoft.AspNetCore.Html;
using RazorSlices;
using UrlFramework.Http;
using UrlFramework.Links;
using UrlFramework.Templates;

namespace UrlFramework;

/// <summary>What every Razor template sees. Templates inherit <see cref="ActionTemplate{TModel}"/>.</summary>
public abstract class ActionTemplate : RazorSlice
{
    private int _attributeValues;

    /// <summary>The request's context.</summary>
    public new HttpContext HttpContext => Page.Context.HttpContext;

    /// <inheritdoc cref="ActionController.ViewData"/>
    public ViewValues ViewData => Page.Context.ViewData;

    /// <inheritdoc cref="ActionController.Flash"/>
    public FlashMessages Flash => FlashMessages.For(HttpContext);

    /// <inheritdoc cref="ActionController.IsAjax"/>
    public bool IsAjax => AjaxRequest.Is(HttpContext.Request);

    /// <inheritdoc cref="ActionController.ControllerName"/>
    public string ControllerName => Page.Context.Links.Action.Controller.Name;

    /// <inheritdoc cref="ActionController.ActionName"/>
    public string ActionName => Page.Context.Links.Action.Name;

    /// <summary>
    /// The template that wraps this one, or null for none. For a page it starts as <c>_layout</c> if that exists; a layout
    /// can set it to be wrapped in turn. AJAX requests get no layout.
    /// </summary>
    public string? Layout { get; set; }

    /// <summary>In a layout, the page that it wraps.</summary>
    public PageBody Body => new(Page.Body);

    internal PageRun Page { get; private set; } = null!;

    /// <inheritdoc cref="ActionController.UrlFor"/>
    public string UrlFor(string routeName, params object?[] arguments) => Page.Context.Links.ToRoute(routeName, arguments);

    /// <inheritdoc cref="ActionController.GoAction"/>
    public string GoAction(string actionName, params object?[] arguments) => Page.Context.Links.ToAction(actionName, arguments);

    /// <inheritdoc cref="ActionController.AbsoluteUrl"/>
    public string AbsoluteUrl(string link) => ActionLinks.Absolute(HttpContext.Request, link);

    /// <summary>Renders another template here: <c>@await PartialAsync("cart/_row", line)</c>.</summary>
    /// <param name="template">A path below <c>Templates/</c> without the extension.</param>
    /// <param name="model">Its model.</param>
    public ValueTask<HtmlString> PartialAsync(string template, object? model = null) => RenderPartialAsync(Page.Partial(template, model));

    internal void Attach(PageRun page)
    {
        Page = page;
        base.HttpContext = page.Context.HttpContext;
    }

    /// <summary>Takes the model, or returns the type that it should have had.</summary>
    internal virtual Type? TrySetModel(object? model) => null;

    /// <summary>Writes the page inside its layout.</summary>
    /// <param name="body">The page.</param>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected void Write(PageBody body) => WriteLiteral(body.Utf8.Span);

    // RazorSlices 0.12.2 writes nothing for a nullable bool, or for a bool that is only part of an attribute's value.

    /// <summary>Writes <c>True</c> or <c>False</c>.</summary>
    /// <param name="value">The value.</param>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected new void Write(bool? value) => WriteLiteral(value?.ToString());

    /// <inheritdoc/>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected override void BeginWriteAttribute(string name, string prefix, int prefixOffset, string suffix, int suffixOffset, int attributeValuesCount)
    {
        _attributeValues = attributeValuesCount;
        base.BeginWriteAttribute(name, prefix, prefixOffset, suffix, suffixOffset, attributeValuesCount);
    }

    /// <summary>Writes a bool in an attribute. Alone, it turns the attribute on or off.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected new void WriteAttributeValue(string prefix, int prefixOffset, bool? value, int valueOffset, int valueLength, bool isLiteral)
    {
        if (_attributeValues == 1 && string.IsNullOrEmpty(prefix))
        {
            base.WriteAttributeValue(prefix, prefixOffset, value, valueOffset, valueLength, isLiteral);
        }
        else
        {
            WriteAttributeValue(prefix, prefixOffset, value?.ToString(), valueOffset, valueLength, isLiteral);
        }
    }
}
