using Microsoft.AspNetCore.Mvc.ViewFeatures;

namespace UrlFramework.Mvc;

/// <summary>Saves one request's <c>TempData</c>, as MVC's filter does for its own actions.</summary>
internal sealed class TempDataSaver(HttpContext context)
{
    private bool _isSettled;

    public static ITempDataDictionary TempDataOf(HttpContext context) =>
        context.RequestServices.GetRequiredService<ITempDataDictionaryFactory>().GetTempData(context);

    /// <summary>A cookie must be set before the response starts, and a session changed before its middleware commits it.</summary>
    public static async Task RunAsync(HttpContext context, RequestDelegate next)
    {
        var saver = new TempDataSaver(context);
        context.Response.OnStarting(saver.SaveAsync);
        try
        {
            await next(context);
            await saver.SaveAsync();
        }
        finally
        {
            // A request that threw saves nothing, so the messages that it read are not lost.
            saver._isSettled = true;
        }
    }

    private Task SaveAsync()
    {
        if (_isSettled)
        {
            return Task.CompletedTask;
        }

        _isSettled = true;
        var tempData = TempDataOf(context);

        // A redirect shows nothing, so what it read waits for the next request.
        if (context.Response is { StatusCode: >= 300 and < 400, Headers.Location.Count: > 0 })
        {
            tempData.Keep();
        }

        tempData.Save();
        return Task.CompletedTask;
    }
}
