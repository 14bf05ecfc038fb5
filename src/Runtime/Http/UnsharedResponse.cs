using Microsoft.AspNetCore.Http.Features;
using Microsoft.Extensions.Primitives;

namespace UrlFramework.Http;

/// <summary>
/// A response whose <c>Cache-Control</c> keeps it out of shared caches, whoever sets that header later. An <c>OnStarting</c> callback
/// would do for proxies, but the response caching middleware decides before it runs. So <c>public</c> is also taken back whenever
/// the headers are read.
/// </summary>
internal sealed class UnsharedResponse(IHttpResponseFeature inner) : IHttpResponseFeature
{
    private const string NoStore = "no-store";
    private const string Private = "private";
    private const string Public = "public";

    private bool _forbidsStorage;

    public IHeaderDictionary Headers
    {
        get
        {
            if (!inner.HasStarted && IsPublic(inner.Headers))
            {
                Restrict();
            }

            return inner.Headers;
        }
        set => inner.Headers = value;
    }

    public int StatusCode { get => inner.StatusCode; set => inner.StatusCode = value; }

    public string? ReasonPhrase { get => inner.ReasonPhrase; set => inner.ReasonPhrase = value; }

    [Obsolete("Use IHttpResponseBodyFeature.Stream instead.")]
    public Stream Body { get => inner.Body; set => inner.Body = value; }

    public bool HasStarted => inner.HasStarted;

    /// <summary>Makes a response <c>private</c>, unless it has started.</summary>
    /// <param name="context">The request's context.</param>
    /// <param name="forbidsStorage">Whether the visitor's own browser may not store it either.</param>
    public static void Install(HttpContext context, bool forbidsStorage)
    {
        var current = context.Features.GetRequiredFeature<IHttpResponseFeature>();
        if (current.HasStarted)
        {
            return;
        }

        if (current is not UnsharedResponse unshared)
        {
            unshared = new UnsharedResponse(current);
            context.Features.Set<IHttpResponseFeature>(unshared);
            current.OnStarting(RestrictAtStart, unshared);
        }

        if (forbidsStorage)
        {
            unshared._forbidsStorage = true;
            unshared.Restrict();
        }
    }

    /// <summary>Whether the response caching middleware would store a response with these headers.</summary>
    public static bool IsPublic(IHeaderDictionary headers) =>
        headers.CacheControl.ToString().Contains(Public, StringComparison.OrdinalIgnoreCase);

    public void OnStarting(Func<object, Task> callback, object state) => inner.OnStarting(callback, state);

    public void OnCompleted(Func<object, Task> callback, object state) => inner.OnCompleted(callback, state);

    private static Task RestrictAtStart(object response)
    {
        ((UnsharedResponse)response).Restrict();
        return Task.CompletedTask;
    }

    private static string MadePrivate(IHeaderDictionary headers)
    {
        if (StringValues.IsNullOrEmpty(headers.CacheControl))
        {
            return Private;
        }

        var directives = headers.CacheControl.ToString().Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        var kept = Array.FindAll(directives, static directive => !IsForSharedCaches(directive));
        var isUnshared = Array.Exists(kept, static directive => Is(directive, Private) || Is(directive, NoStore));
        return string.Join(", ", isUnshared ? kept : [Private, .. kept]);
    }

    private static bool IsForSharedCaches(string directive) =>
        Is(directive, Public) || directive.StartsWith("s-maxage", StringComparison.OrdinalIgnoreCase);

    private static bool Is(string directive, string name) => directive.Equals(name, StringComparison.OrdinalIgnoreCase);

    private void Restrict() => inner.Headers.CacheControl = _forbidsStorage ? NoStore : MadePrivate(inner.Headers);
}
