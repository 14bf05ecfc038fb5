using System.Globalization;
using System.Text;
using System.Text.Encodings.Web;
using UrlFramework.Infrastructure;
using UrlFramework.Rendering;
using UrlFramework.Routing;
using UrlFramework.Shared;

namespace UrlFramework.Templates;

/// <summary>Renders one action's pages: the template first, then its layouts around it, all before the first byte is sent.</summary>
internal sealed class PageWriter(Site site, ActionEntry action)
{
    private const int MaxLayouts = 16;

    private readonly TemplateSet _templates = action.Controller.Table.Templates;
    private readonly string _extension = action.Controller.TemplateExtension;
    private readonly bool _servesFragments = !action.Has(TableFlags.NoAjax);
    private readonly HtmlEncoder _encoder = site.Services.GetService<HtmlEncoder>() ?? HtmlEncoder.Default;

    public bool Exists => _templates.Find(action.Template, _extension) >= 0;

    public Task WriteAsync(ActionController controller, object? model, string? name, int status)
    {
        var ajax = _servesFragments && controller.IsAjax;
        var index = ajax ? Find(name is null || name == action.Template ? action.AjaxTemplate : TemplateNames.Ajax(name)) : -1;
        if (index < 0)
        {
            name ??= action.Template;
            index = Find(name) is >= 0 and var found ? found : _templates.Require(name, _extension);
        }

        return RenderAsync(controller, index, model, status, ajax);
    }

    public Task WriteErrorAsync(ActionController controller, object? model, int status)
    {
        var own = action.Template + TemplateNames.ErrorSuffix;
        if ((Find(own) >= 0 ? own : Find(TemplateNames.Error) >= 0 ? TemplateNames.Error : null) is { } name)
        {
            return WriteAsync(controller, model, name, status);
        }

        controller.Response.StatusCode = status;
        return Task.CompletedTask;
    }

    // A controller of another engine can still use shared Razor pages, such as the error page.
    private int Find(string name) => _templates.Find(name, _extension) is >= 0 and var index ? index : _templates.Find(name, TemplateNames.RazorExtension);

    private async Task RenderAsync(ActionController controller, int index, object? model, int status, bool ajax)
    {
        var run = new PageRun(controller, _templates);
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
            FlashMessages.Unread(controller.HttpContext);
            throw;
        }

        if (_servesFragments)
        {
            controller.Response.Headers.Append("Vary", AjaxRequest.Vary);
        }

        if (ajax)
        {
            OutputCacheCheck.RequireKey(controller.HttpContext, AjaxRequest.Vary);
        }

        await ResponseBody.SendAsync(controller.Response, status, ResponseBody.Html, body);
    }

    // A library's page can name a layout that only the app has.
    private TemplateSet OwnerOf(string layout, TemplateSet nearest) =>
        nearest.Find(layout, TemplateNames.RazorExtension) >= 0 ? nearest : OtherOwnerOf(layout) ?? nearest;

    private TemplateSet? OtherOwnerOf(string layout) =>
        site.Mounts.Select(static mount => mount.Table.Templates).FirstOrDefault(templates => templates.Find(layout, TemplateNames.RazorExtension) >= 0);

    /// <summary>Renders one template and returns the layout that it asks for.</summary>
    private async ValueTask<string?> RenderRazorAsync(PageRun run, int index, object? model, string? layout, BodyBuffer output)
    {
        var template = run.Create(index, model);
        template.Layout = layout;
        await template.RenderAsync(output, _encoder, run.Controller.HttpContext.RequestAborted);
        return template.Layout;
    }

    private async ValueTask<string?> RenderOtherAsync(PageRun run, int index, object? model, string? layout, BodyBuffer output)
    {
        var page = new TemplatePage(run.Controller, _templates, index, model) { Layout = layout };
        using var text = new StringWriter(CultureInfo.CurrentCulture);
        await site.Engine(action.Controller).RenderAsync(page, text);
        Encoding.UTF8.GetBytes(text.ToString(), output);
        return page.Layout;
    }
}
