using UrlFramework.Http;

namespace UrlFramework.Responses;

/// <summary>Sends a stream that an action returned as its bytes, and disposes it.</summary>
internal sealed class StreamResult(Stream stream) : IResult
{
    public Task ExecuteAsync(HttpContext httpContext)
    {
        // A stream that the action has just filled stands at its end.
        if (stream.CanSeek && stream.Position == stream.Length)
        {
            stream.Position = 0;
        }

        var response = httpContext.Response;
        response.ContentType = ChosenType.Of(response, response.Headers) ?? "application/octet-stream";
        response.ContentLength = stream.CanSeek ? stream.Length - stream.Position : response.ContentLength;
        return SendAsync(httpContext);
    }

    private async Task SendAsync(HttpContext context)
    {
        await using var source = stream;
        if (ResponseBody.IsForbidden(context.Response.StatusCode))
        {
            context.Response.ContentLength = null;
            return;
        }

        try
        {
            if (!HttpMethods.IsHead(context.Request.Method))
            {
                await source.CopyToAsync(context.Response.Body, context.RequestAborted);
            }
        }
        catch (OperationCanceledException) when (context.RequestAborted.IsCancellationRequested)
        {
            // The client hung up, so there is nobody to tell.
        }
    }
}
