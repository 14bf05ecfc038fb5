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

    public bool Exists => templates.FindFile(Owner.Template, _extension) is not null;

    private ActionEntry Owner => OwnerOfPage(action, templates);

    /// <summary>The action whose template is rendered: the given one, unless it has none and may borrow another's.</summary>
    public static ActionEntry OwnerOfPage(ActionEntry action, TemplateSet templates) =>
        action.Has(TableFlags.Borrows) && Find(templates, action, action.Template) is null ? LenderTo(action, templates) ?? action : action;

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

    private static ActionEntry? LenderTo(ActionEntry action, TemplateSet templates) => action.Controller.Actions
        .FirstOrDefault(other => TemplateNames.Lends(other.Name, action.Name) && Find(templates, other, other.Template) is not null);

    // A controller of another engine can still use shared Razor pages, such as the error page.
    private static TemplateFile? Find(TemplateSet templates, ActionEntry action, string name) =>
        templates.FindFile(name, action.Controller.TemplateExtension) ?? templates.FindFile(name);

    private TemplateFile? FindFragment(string name, ActionEntry owner)
    {
        if (owner != action)
        {
            return Find(action.AjaxTemplate) ?? Find(owner.AjaxTemplate);
        }

        return Find(name == action.Template ? action.AjaxTemplate : TemplateNames.Ajax(name));
    }

    private TemplateFile? Find(string name) => Find(templates, action, name);

    private async Task SendAsync(IPageContext context, TemplateFile page, object? model, int status, bool ajax)
    {
        var http = context.HttpContext;
        var body = await PageComposer.RenderBodyAsync(site, http, context, page, model, ajax);
        if (_servesFragments)
        {
            http.Response.Headers.Append("Vary", AjaxRequest.Vary);
        }

        if (ajax)
        {
            CacheRule.RequireKey(http, AjaxRequest.Vary);
        }

        await ResponseBody.SendAsync(http.Response, status, ResponseBody.Html, body);
    }
}
