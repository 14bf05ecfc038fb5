using Microsoft.AspNetCore.OutputCaching;
using Microsoft.Extensions.Primitives;

namespace UrlFramework.Http;

/// <summary>The request feature which tells that the response looked for something that only a visitor with a cookie can have.</summary>
internal interface IVisitorState;

/// <summary>Keeps a response out of a cache whose key lacks something that the response depended on.</summary>
internal static class CacheRule
{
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

    /// <summary>Keeps the response out of the caches that visitors share: the app's and a proxy's.</summary>
    public static void ForbidSharing(HttpContext context) => KeepOut(context, forbidsStorage: false);

    /// <summary>Keeps the response out of every cache, the browser's too.</summary>
    public static void ForbidStorage(HttpContext context) => KeepOut(context, forbidsStorage: true);

    /// <summary>
    /// Whether antiforgery was asked for this visitor's tokens. Only its internal feature shows that: it sets a cookie just
    /// once, and anyone may overwrite the headers that it sets.
    /// </summary>
    public static bool MayHoldToken(HttpContext context) => context.Features.Any(
        static feature => feature.Key is { Name: "IAntiforgeryFeature", Namespace: "Microsoft.AspNetCore.Antiforgery" });

    /// <summary>
    /// Narrows a <c>Cache-Control</c> that the action or a template set to what the response turned out to depend on. It runs before
    /// the first byte is written, because response caching decides then.
    /// </summary>
    public static void Settle(HttpContext context, IHeaderDictionary headers)
    {
        if (StringValues.IsNullOrEmpty(headers.CacheControl) || headers.IsReadOnly)
        {
            return;
        }

        if (UnsharedResponse.IsPublic(headers) && MayHoldToken(context))
        {
            ForbidStorage(context);
        }

        var mayBeStored = !headers.CacheControl.ToString().Contains("no-store", StringComparison.OrdinalIgnoreCase);
        if (mayBeStored && context.Features.Get<IVisitorState>() is not null)
        {
            headers.Append("Vary", "Cookie");
        }
    }

    private static void KeepOut(HttpContext context, bool forbidsStorage)
    {
        if (context.Features.Get<IOutputCacheFeature>()?.Context is { } cache)
        {
            cache.AllowCacheStorage = false;
        }

        UnsharedResponse.Install(context, forbidsStorage);
    }
}
