using Microsoft.AspNetCore.OutputCaching;
using Microsoft.Extensions.Primitives;

namespace UrlFramework.Http;

/// <summary>The request feature by which something that belongs to one visitor tells that the response looked at it.</summary>
internal interface IVisitorState
{
    /// <summary>Whether the response holds or changes any of it. If not, the response only depends on there being none.</summary>
    bool IsInResponse { get; }
}

/// <summary>Keeps a response out of a cache whose key lacks something that the response depended on.</summary>
internal static class CacheRule
{
    private const string NoStore = "no-store";

    /// <summary>
    /// Keeps the response out of the output cache, which ignores <c>Vary</c>, unless its key has every one of these headers.
    /// </summary>
    public static void RequireKey(HttpContext context, string vary)
    {
        if (context.Features.Get<IOutputCacheFeature>()?.Context is not { } cache)
        {
            return;
        }

        if (vary.Split(", ").Except(cache.CacheVaryByRules.HeaderNames, StringComparer.OrdinalIgnoreCase).Any())
        {
            cache.AllowCacheStorage = false;
        }
    }

    /// <summary>Keeps the response out of every cache: the app's, a proxy's and the browser's.</summary>
    public static void KeepPrivate(HttpContext context)
    {
        if (context.Features.Get<IOutputCacheFeature>()?.Context is { } cache)
        {
            cache.AllowCacheStorage = false;
        }

        if (!context.Response.HasStarted)
        {
            context.Response.Headers.CacheControl = NoStore;
        }
    }

    /// <summary>
    /// Has the last word on a <c>Cache-Control</c> that the action or a template set. It runs before the first byte is written,
    /// because response caching decides then, ahead of any <c>OnStarting</c> callback.
    /// </summary>
    public static void Settle(HttpContext context, IHeaderDictionary headers)
    {
        if (StringValues.IsNullOrEmpty(headers.CacheControl) || context.Features.Get<IVisitorState>() is not { } state)
        {
            return;
        }

        if (state.IsInResponse)
        {
            KeepPrivate(context);
        }
        else if (!headers.IsReadOnly && !headers.CacheControl.ToString().Contains(NoStore, StringComparison.OrdinalIgnoreCase))
        {
            headers.Append("Vary", "Cookie");
        }
    }
}
