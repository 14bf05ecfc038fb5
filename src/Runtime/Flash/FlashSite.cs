namespace UrlFramework.Flash;

/// <summary>What flash messages need to know of one host.</summary>
internal sealed class FlashSite(FlashOptions options, IServiceProvider services) : IDisposable
{
    private FlashProtection? _protection;
    private object? _protectionLock;

    // Made on first use, and not registered as a service, so that trimming can drop Data Protection when flash is unused.
    private FlashProtection Protection => Volatile.Read(ref _protection)
        ?? LazyInitializer.EnsureInitialized(ref _protection, ref _protectionLock, () => new FlashProtection(services));

    public IFlashStore Store(HttpContext context) =>
        options.UseSession ? new SessionFlashStore(context) : new CookieFlashStore(context, options.CookieName, () => Protection.Protector);

    public void Dispose() => _protection?.Dispose();
}
