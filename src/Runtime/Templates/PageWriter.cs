using System.Globalization;
using System.Text;
using System.Text.Encodings.Web;
using UrlFramework.Http;
using UrlFramework.Infrastructure;
using UrlFramework.Shared;
using UrlFramework.Table;
using UrlFramework.Values;

namespace UrlFramework.Templates;

/// <summary>Renders one action's pages: the template first, then its layouts around it, all before the first byte is sent.</summary>
internal sealed class PageWriter(TemplateSite site, TemplateSet templates, ActionEntry action)
{
    private const int MaxLayouts = 16;

    private readonly TemplateSet _templates = templates;
    private readonly string _extension = action.Controller.TemplateExtension;
    private readonly bool _servesFragments = !action.Has(TableFlags.NoAjax);
    private readonly HtmlEncoder _encoder = site.Encoder;

    public bool Exists => _templates.Find(action.Template, _extension) >= 0;

    public Task WriteAsync(IPageContext context, object? model, string? name, int status)
    {
        var ajax = _servesFragments && AjaxRequest.Is(context.HttpContext.Request);
        var index = ajax ? Find(name is null || name == action.Template ? action.AjaxTemplate : TemplateNames.Ajax(name)) : -1;
        if (index < 0)
        {
            name ??= action.Template;
            index = Find(name) is >= 0 and var found ? found : _templates.Require(name, _extension);
        }

        return RenderAsync(context, index, model, status, ajax);
    }

    public Task WriteErrorAsync(IPageContext context, object? model, int status)
    {
        var own = action.Template + TemplateNames.ErrorSuffix;
        if ((Find(own) >= 0 ? own : Find(TemplateNames.Error) >= 0 ? TemplateNames.Error : null) is { } name)
        {
            return WriteAsync(context, model, name, status);
        }

        context.HttpContext.Response.StatusCode = status;
        return Task.CompletedTask;
    }

    // A controller of another engine can still use shared Razor pages, such as the error page.
    private int Find(string name) => _templates.Find(name, _extension) is >= 0 and var index ? index : _templates.Find(name, TemplateNames.RazorExtension);

    private async Task RenderAsync(IPageContext context, int index, object? model, int status, bool ajax)
    {
        var run = new PageRun(context, _templates);
        var layout = _templates.Find(TemplateNames.Layout, TemplateNames.RazorExtension) >= 0 ? TemplateNames.Layout : null;

        // After a failure the buffers are left to the collector: a template's stray task may still write to them.
        var body = BodyBuffer.Rent();
        try
        {
            layout = await (_templates.IsRazor(index) ? RenderRazorAsync(run, index, model, layout, body) : RenderOtherAsync(run, index, model, layout, body));
            for (var depth = 0; layout is not null && !ajax; depth++)
            {
                if (depth == MaxLayouts)
                {
                    throw new InvalidOperationException($"The layout '{layout}' is wrapped in itself.");
                }

                var outer = BodyBuffer.Rent();
                run.Body = body.Written;
                run.Templates = OwnerOf(layout, run.Templates);
                layout = await RenderRazorAsync(run, run.Templates.Require(layout, TemplateNames.RazorExtension), model, null, outer);
                run.Body = default;
                body.Dispose();
                body = outer;
            }
        }
        catch
        {
            FlashMessages.Unread(context.HttpContext);
            throw;
        }

        if (_servesFragments)
        {
            context.HttpContext.Response.Headers.Append("Vary", AjaxRequest.Vary);
        }

        if (ajax)
        {
            OutputCacheCheck.RequireKey(context.HttpContext, AjaxRequest.Vary);
        }

        await ResponseBody.SendAsync(context.HttpContext.Response, status, ResponseBody.Html, body);
    }

    // A library's page can name a layout that only the app has.
    private TemplateSet OwnerOf(string layout, TemplateSet nearest) =>
        nearest.Find(layout, TemplateNames.RazorExtension) >= 0 ? nearest : site.OwnerOf(layout) ?? nearest;

    /// <summary>Renders one template and returns the layout that it asks for.</summary>
    private async ValueTask<string?> RenderRazorAsync(PageRun run, int index, object? model, string? layout, BodyBuffer output)
    {
        var template = run.Create(index, model);
        template.Layout = layout;
        await template.RenderAsync(output, _encoder, run.Context.HttpContext.RequestAborted);
        return template.Layout;
    }

    private async ValueTask<string?> RenderOtherAsync(PageRun run, int index, object? model, string? layout, BodyBuffer output)
    {
        var page = new TemplatePage(run.Context, _templates, index, model) { Layout = layout };
        using var text = new StringWriter(CultureInfo.CurrentCulture);
        await site.Engine(action.Controller).RenderAsync(page, text);
        Encoding.UTF8.GetBytes(text.ToString(), output);
        return page.Layout;
    }
}
