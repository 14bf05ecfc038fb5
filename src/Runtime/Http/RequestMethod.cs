namespace UrlFramework.Http;

/// <summary>What an HTTP method means for checks and redirects.</summary>
internal static class RequestMethod
{
    public static bool IsSafe(string method) => HttpMethods.IsGet(method) || HttpMethods.IsHead(method) || HttpMethods.IsOptions(method);

    /// <summary>Whether a client would repeat it at the target of a 302, and so delete or change whatever is there.</summary>
    public static bool IsRepeatedAfterFound(string method) => !IsSafe(method) && !HttpMethods.IsPost(method);

    /// <summary>Turns the response's 302 into 303, whoever makes it: the action, a result, a guard or an authentication scheme.</summary>
    public static void RedirectWithGet(HttpResponse response) => response.OnStarting(
        static state =>
        {
            if (state is HttpResponse { StatusCode: StatusCodes.Status302Found } found)
            {
                found.StatusCode = StatusCodes.Status303SeeOther;
            }

            return Task.CompletedTask;
        },
        response);
}
