using Microsoft.AspNetCore.OutputCaching;

namespace UrlFramework.Http;

/// <summary>The output cache ignores <c>Vary</c>, so any client could make it show a fragment, or JSON, to everyone as the page.</summary>
internal static class OutputCacheCheck
{
    /// <summary>Keeps the response out of the cache, unless the cache's key has every header that chose it.</summary>
    public static void RequireKey(HttpContext context, string vary)
    {
        if (context.Features.Get<IOutputCacheFeature>()?.Context is { } cache
            && vary.Split(", ").Except(cache.CacheVaryByRules.HeaderNames, StringComparer.OrdinalIgnoreCase).Any())
        {
            cache.AllowCacheStorage = false;
        }
    }
}
