using Microsoft.AspNetCore.Http.Features;

namespace UrlFramework.Flash;

/// <summary>What flash messages need to know of one host.</summary>
internal sealed class FlashSite(FlashOptions options, IServiceProvider services) : IDisposable
{
    /// <summary>The part of the output cache's key that sets apart a visitor for whom messages may be waiting.</summary>
    public const string CacheKeyName = "UrlFramework.Flash";

    private FlashProtection? _protection;
    private object? _protectionLock;

    // Made on first use, and not registered as a service, so that trimming can drop Data Protection when flash is unused.
    private FlashProtection Protection => Volatile.Read(ref _protection)
        ?? LazyInitializer.EnsureInitialized(ref _protection, ref _protectionLock, () => new FlashProtection(services));

    public IFlashStore Store(HttpContext context) =>
        options.UseSession ? new SessionFlashStore(context) : new CookieFlashStore(context, options.CookieName, this);

    public byte[] Protect(byte[] payload) => Protection.Protector.Protect(payload);

    public byte[] Unprotect(byte[] payload) => Protection.Protector.Unprotect(payload);

    /// <summary>
    /// Whether messages may be waiting, as far as can be told without decrypting, and perhaps before the session is there.
    /// </summary>
    public bool MayHaveMessages(HttpContext context)
    {
        var cookies = context.Request.Headers.Cookie;
        if (cookies.Count == 0)
        {
            return false;
        }

        if (!options.UseSession)
        {
            return cookies.Any(header => header?.Contains(options.CookieName, StringComparison.Ordinal) == true);
        }

        return context.Features.Get<ISessionFeature>() is null || new SessionFlashStore(context).Load() is not null;
    }

    public void Dispose() => _protection?.Dispose();
}
