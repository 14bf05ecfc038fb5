using UrlFramework.Http;
using UrlFramework.Infrastructure;
using UrlFramework.Shared;
using UrlFramework.Table;

namespace UrlFramework.Templates;

/// <summary>Picks one action's template for a request, and sends it once it has been rendered whole.</summary>
internal sealed class PageWriter(TemplateSite site, TemplateSet templates, ActionEntry action)
{
    private readonly string _extension = action.Controller.TemplateExtension;
    private readonly bool _servesFragments = !action.Has(TableFlags.NoAjax);

    public bool Exists => templates.Find(Owner.Template, _extension) >= 0;

    private ActionEntry Owner => OwnerOfPage(action, templates);

    /// <summary>The action whose template one renders: itself, unless it has none and may borrow another's.</summary>
    public static ActionEntry OwnerOfPage(ActionEntry action, TemplateSet templates) =>
        action.Has(TableFlags.Borrows) ? LenderTo(action, templates) ?? action : action;

    public Task WriteAsync(IPageContext context, object? model, string? given, int status)
    {
        var owner = given is null ? Owner : action;
        var name = given ?? owner.Template;
        var ajax = _servesFragments && AjaxRequest.Is(context.HttpContext.Request);
        var fragment = ajax ? FindFragment(name, owner) : null;
        if ((fragment ?? Find(name)) is { } page)
        {
            return SendAsync(context, page, model, status, ajax);
        }

        var mvc = context.HttpContext.GetEndpoint()?.Metadata.GetMetadata<IMvcAction>() ?? throw TemplateFile.Missing(name, _extension);
        if (_servesFragments && FindFragment(name, owner) is not null)
        {
            context.HttpContext.Response.Headers.Append("Vary", AjaxRequest.Vary);
        }

        return MvcPage.WriteAsync(mvc, context, model, given, status);
    }

    public Task WriteErrorAsync(IPageContext context, object? model, int status)
    {
        foreach (var name in (ReadOnlySpan<string>)[action.Template + TemplateNames.ErrorSuffix, TemplateNames.Error])
        {
            if (Find(name) is not null)
            {
                return WriteAsync(context, model, name, status);
            }
        }

        context.HttpContext.Response.StatusCode = status;
        return Task.CompletedTask;
    }

    private static ActionEntry? LenderTo(ActionEntry action, TemplateSet templates)
    {
        var extension = action.Controller.TemplateExtension;
        bool HasPage(ActionEntry each) =>
            templates.Find(each.Template, extension) >= 0 || TemplateFile.Find(templates, each.Template) is not null;

        return HasPage(action)
            ? null
            : action.Controller.Actions.FirstOrDefault(other => TemplateNames.Lends(other.Name, action.Name) && HasPage(other));
    }

    private TemplateFile? FindFragment(string name, ActionEntry owner)
    {
        if (owner != action)
        {
            return Find(action.AjaxTemplate) ?? Find(owner.AjaxTemplate);
        }

        return Find(name == action.Template ? action.AjaxTemplate : TemplateNames.Ajax(name));
    }

    // A controller of another engine can still use shared Razor pages, such as the error page.
    private TemplateFile? Find(string name) => TemplateFile.Find(templates, name, _extension) ?? TemplateFile.Find(templates, name);

    private async Task SendAsync(IPageContext context, TemplateFile page, object? model, int status, bool ajax)
    {
        var body = await PageComposer.RenderBodyAsync(new PageRun(site, context), page, model, ajax);
        if (_servesFragments)
        {
            context.HttpContext.Response.Headers.Append("Vary", AjaxRequest.Vary);
        }

        if (ajax)
        {
            CacheRule.RequireKey(context.HttpContext, AjaxRequest.Vary);
        }

        await ResponseBody.SendAsync(context.HttpContext.Response, status, ResponseBody.Html, body);
    }
}
