using Microsoft.AspNetCore.Http.HttpResults;
using UrlFramework.Http;

namespace UrlFramework.Responses;

/// <summary>Runs an <see cref="IResult"/> that an action returned.</summary>
internal static class ResultWriter
{
    /// <summary>Runs the result, after setting the status unless that is 0.</summary>
    public static Task ExecuteAsync(HttpContext context, IResult result, int status)
    {
        var response = context.Response;
        if (status != 0)
        {
            response.StatusCode = status;
        }

        CacheRule.Settle(context, response.Headers);
        if (HttpMethods.IsHead(context.Request.Method) && IsEventStream(result))
        {
            // The result would wait for events, however long they take, and HEAD sends none.
            response.ContentType = HeadOfEvents.MediaType;
            response.Headers.CacheControl = "no-cache,no-store";
            return Task.CompletedTask;
        }

        return result.ExecuteAsync(context);
    }

    private static bool IsEventStream(IResult result)
    {
        while (result is INestedHttpResult union)
        {
            result = union.Result;
        }

        var type = result.GetType();
        return type.IsGenericType && type.GetGenericTypeDefinition() == typeof(ServerSentEventsResult<>);
    }
}
