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

    /// <summary>The result that a union such as <c>Results&lt;Ok, NotFound&gt;</c> holds, or else the result itself.</summary>
    public static IResult Unwrap(IResult result)
    {
        while (result is INestedHttpResult union)
        {
            result = union.Result;
        }

        return result;
    }

    private static bool IsEventStream(IResult result)
    {
        var type = Unwrap(result).GetType();
        return type.IsGenericType && type.GetGenericTypeDefinition() == typeof(ServerSentEventsResult<>);
    }
}
