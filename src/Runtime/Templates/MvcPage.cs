using UrlFramework.Binding;
using UrlFramework.Forms;
using UrlFramework.Http;
using UrlFramework.Infrastructure;

namespace UrlFramework.Templates;

/// <summary>Hands a page that has no template to MVC. A form's value becomes the model, and its fields the model state.</summary>
internal static class MvcPage
{
    public static Task WriteAsync(IMvcAction action, IPageContext context, object? model, string? name, int status)
    {
        var http = context.HttpContext;
        http.Response.StatusCode = status;
        CacheRule.Settle(http, http.Response.Headers);

        var bound = BoundForms.Of(http);
        if (model is IForm shown)
        {
            var prefix = bound.Find(each => each.Form == shown).Prefix ?? "";
            return action.RenderAsync(http, name, shown.State.Value, context.ViewData, shown.FieldsForMvc(prefix));
        }

        // As in MVC, any other model is shown with what the request sent, since it may hold the value that was bound.
        var fields = bound.SelectMany(static each => ((IForm)each.Form).FieldsForMvc(each.Prefix));
        return action.RenderAsync(http, name, model, context.ViewData, fields);
    }
}
