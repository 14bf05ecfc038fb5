using Microsoft.AspNetCore.Connections;

namespace UrlFramework.Http;

/// <summary>Deals with a client that has gone.</summary>
internal static class Connection
{
    /// <summary>
    /// Gives up a connection that the client reset or closed during a read. Kestrel would otherwise try to drain it, and log an error.
    /// </summary>
    public static void AbortIfReset(HttpContext context, Exception? exception)
    {
        if (exception is ConnectionResetException or OperationCanceledException)
        {
            context.Abort();
        }
    }
}
