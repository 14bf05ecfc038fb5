using Microsoft.AspNetCore.Http.Features;

namespace UrlFramework.Http;

/// <summary>What is known of a request's body before it is read.</summary>
internal static class RequestBody
{
    /// <summary>Whether there may be one. Over HTTP/2 it needs no header, so only the server knows.</summary>
    public static bool IsSent(HttpRequest request) =>
        request.ContentLength > 0
        || request.Headers.TransferEncoding.Count > 0
        || request.HttpContext.Features.Get<IHttpRequestBodyDetectionFeature>()?.CanHaveBody == true;
}
