using Microsoft.AspNetCore.ResponseCaching;
using UrlFramework.Binding;
using UrlFramework.Http;

namespace UrlFramework.Hosting;

/// <summary>
/// Makes the response caching middleware tell requests apart by all that an action binds. By itself it goes by the path alone.
/// </summary>
internal static class ResponseCacheKey
{
    public static void Widen(HttpContext context, InputKeys keys)
    {
        if (context.Features.Get<IResponseCachingFeature>() is null)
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
    }

    /// <summary>Keeps the answer to a path with an encoded slash out of that cache, whose key takes <c>%2F</c> for <c>%252F</c>.</summary>
    public static void KeepOut(HttpContext context)
    {
        if (context.Features.Get<IResponseCachingFeature>() is not null && context.Features.Get<IVisitorState>() is null)
        {
            context.Features.Set<IVisitorState>(Unkeyed.Instance);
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

    private sealed class Unkeyed : IVisitorState
    {
        public static readonly Unkeyed Instance = new();

        public bool IsInResponse => true;
    }
}
