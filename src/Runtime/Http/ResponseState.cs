using Microsoft.Extensions.Primitives;

namespace UrlFramework.Http;

/// <summary>Deals with what an action has done to the response by itself.</summary>
internal static class ResponseState
{
    private static readonly string[] s_describing =
    [
        "Content-Disposition", "Content-Encoding", "Content-Length", "Content-Range", "Content-Type",
        "ETag", "Expires", "Last-Modified", "Location",
    ];

    /// <summary>Whether the body has bytes that cannot be taken back, even if they have not been flushed.</summary>
    public static bool HasBegun(HttpResponse response) =>
        response.HasStarted || response.BodyWriter is { CanGetUnflushedBytes: true, UnflushedBytes: > 0 };

    /// <summary>Whether it redirects. The cookie scheme also names its login page in a 401 or 403 to a script.</summary>
    public static bool SendsElsewhere(HttpResponse response) =>
        response.StatusCode is (>= 300 and < 400) or StatusCodes.Status401Unauthorized or StatusCodes.Status403Forbidden
        && response.Headers.Location.Count > 0;

    public static bool Challenges(HttpResponse response) =>
        response.StatusCode == StatusCodes.Status401Unauthorized && response.Headers.WWWAuthenticate.Count > 0;

    /// <summary>Drops what described a response that failed. Other headers, such as middleware's, suit the next one too.</summary>
    public static void Discard(HttpResponse response, int status)
    {
        response.StatusCode = status;
        foreach (var name in s_describing)
        {
            response.Headers.Remove(name);
        }

        if (!StringValues.IsNullOrEmpty(response.Headers.CacheControl))
        {
            response.Headers.CacheControl = "no-store";
        }
    }
}
