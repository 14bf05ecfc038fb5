namespace UrlFramework.Responses;

/// <summary>Ends a HEAD request to an action that writes server-sent events by itself, once the headers are out.</summary>
internal static class HeadOfEvents
{
    public const string MediaType = "text/event-stream";

    public static async Task RunAsync(HttpContext context, RequestDelegate serve)
    {
        var aborted = context.RequestAborted;
        using var ending = CancellationTokenSource.CreateLinkedTokenSource(aborted);
        var (isServing, hasEnded) = (true, false);
        context.RequestAborted = ending.Token;
        context.Response.OnStarting(() =>
        {
            hasEnded = isServing && context.Response.ContentType?.StartsWith(MediaType, StringComparison.OrdinalIgnoreCase) == true;
            return hasEnded ? ending.CancelAsync() : Task.CompletedTask;
        });

        try
        {
            await serve(context);
        }
        catch (OperationCanceledException) when (hasEnded)
        {
            // The headers are all that HEAD asks for.
        }
        finally
        {
            isServing = false;
            context.RequestAborted = aborted;
        }
    }
}
