using System.Globalization;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.ViewEngines;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.Extensions.Primitives;

namespace UrlFramework.Mvc;

/// <summary>One rendering of a view by MVC, with the <c>ModelState</c> that MVC's own binding would have left.</summary>
internal sealed class MvcView(ActionContext context)
{
    private IServiceProvider Services => context.HttpContext.RequestServices;

    /// <summary>Adds what was sent for simple parameters, which is how a search box keeps its text.</summary>
    public void AddParameters(string[] keys)
    {
        foreach (var key in keys)
        {
            AddField(key, [.. SentFor(key).OfType<string>()], []);
        }
    }

    public void AddField(string path, IReadOnlyList<string> texts, IReadOnlyList<string> errors)
    {
        if (texts.Count > 0)
        {
            context.ModelState.SetModelValue(path, new ValueProviderResult(new StringValues([.. texts])));
            context.ModelState[path]!.ValidationState = ModelValidationState.Valid;
        }

        foreach (var message in errors)
        {
            context.ModelState.AddModelError(path, message);
        }
    }

    public Task RenderAsync(string name, object? model, ViewValues values)
    {
        var viewData = new ViewDataDictionary(Services.GetRequiredService<IModelMetadataProvider>(), context.ModelState) { Model = model };
        foreach (var (key, value) in values)
        {
            viewData[key] = value;
        }

        var isPartial = Path.GetFileName(name).StartsWith('_');
        var view = Locate(name, isPartial);
        var tempData = TempDataSaver.TempDataOf(context.HttpContext);
        ActionResult result = isPartial
            ? new PartialViewResult { ViewName = view, ViewData = viewData, TempData = tempData }
            : new ViewResult { ViewName = view, ViewData = viewData, TempData = tempData };
        return result.ExecuteResultAsync(context);
    }

    /// <summary>A name as MVC takes it. One that is spelled as a template's, such as <c>Movies/Index</c>, is a path below Views.</summary>
    private string Locate(string name, bool isPartial)
    {
        var engine = Services.GetRequiredService<ICompositeViewEngine>();
        var path = $"/Views/{name}.cshtml";
        var isPath = name.Contains('/') && !engine.FindView(context, name, !isPartial).Success;
        return isPath && engine.GetView(null, path, !isPartial).Success ? path : name;
    }

    private StringValues SentFor(string key)
    {
        var request = context.HttpContext.Request;
        if (request.RouteValues[key] is { } segment)
        {
            return Convert.ToString(segment, CultureInfo.InvariantCulture);
        }

        var form = context.HttpContext.Features.Get<IFormFeature>()?.Form;
        return form?[key] is { Count: > 0 } posted ? posted : request.Query[key];
    }
}
