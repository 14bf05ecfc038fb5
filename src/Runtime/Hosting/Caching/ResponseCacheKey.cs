using Microsoft.AspNetCore.ResponseCaching;
using UrlFramework.Binding;
using UrlFramework.Http;
using UrlFramework.Infrastructure;

namespace UrlFramework.Hosting;

/// <summary>
/// Makes the response caching middleware tell requests apart by all that an action binds. By itself it goes by the path alone.
/// </summary>
internal static class ResponseCacheKey
{
    public static void Widen(HttpContext context, InputKeys keys)
    {
        // Every request with inputs asks, and the indexer is quicker than the generic method.
        if (context.Features[typeof(IResponseCachingFeature)] is null)
        {
            return;
        }

        if (keys.ReadsQuery)
        {
            context.Features.Set<IResponseCachingFeature>(WholeQuery.Instance);
        }

        if (keys.Headers.Length > 0)
        {
            context.Response.Headers.Append("Vary", string.Join(", ", keys.Headers));
        }

        if (BindsBodyOfGet(context))
        {
            SetApartFromBodies(context);
        }
    }

    /// <summary>Keeps the answer to a path with an encoded slash out of that cache, whose key takes <c>%2F</c> for <c>%252F</c>.</summary>
    public static void KeepOut(HttpContext context)
    {
        if (context.Features.Get<IResponseCachingFeature>() is not null)
        {
            CacheRule.ForbidSharing(context);
        }
    }

    private static bool BindsBodyOfGet(HttpContext context) =>
        InputPlan.IsRead(context.Request.Method)
        && context.GetEndpoint() is { } endpoint
        && ActionEndpoint.Of(endpoint) is { } action
        && Array.Exists(action.Code.Inputs, static input => input.Source is InputSource.Form or InputSource.Json);

    // No key can hold a body. A body is bound only if it has a type, so that header tells its request from one that has none.
    private static void SetApartFromBodies(HttpContext context)
    {
        context.Response.Headers.Append("Vary", "Content-Type");
        if (RequestBody.IsSent(context.Request) || context.Request.ContentType is not null)
        {
            CacheRule.ForbidSharing(context);
        }
    }

    // A narrower list that the action sets would miss the other spellings of its keys.
    private sealed class WholeQuery : IResponseCachingFeature
    {
        public static readonly WholeQuery Instance = new();

        public string[]? VaryByQueryKeys
        {
            get => ["*"];
            set { }
        }
    }
}
