using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace UrlFramework.Flash;

/// <summary>What flash messages need to know of one host.</summary>
internal sealed class FlashSite(FlashOptions options, IServiceProvider services) : IDisposable
{
    /// <summary>The part of the output cache's key that sets apart a visitor for whom messages may be waiting.</summary>
    public const string CacheKeyName = "UrlFramework.Flash";

    // This is part of the stored format, since a cookie that was made under another purpose cannot be read.
    private const string Purpose = "UrlFramework.Flash";

    private IDataProtector? _protector;
    private object? _protectorLock;
    private ServiceProvider? _ownServices;

    /// <summary>Made on first use and not by the container, so that trimming can drop Data Protection when flash is unused.</summary>
    public IDataProtector Protector => LazyInitializer.EnsureInitialized(ref _protector, ref _protectorLock, CreateProtector);

    public IFlashStore Store(HttpContext context) =>
        options.UseSession ? new SessionFlashStore(context) : new CookieFlashStore(context, options.CookieName, this);

    /// <summary>Whether messages may be waiting. It decrypts nothing, and says yes if the session is not there yet.</summary>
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

    public void Dispose() => _ownServices?.Dispose();

    private IDataProtector CreateProtector()
    {
        if (services.GetService<IDataProtectionProvider>() is { } registered)
        {
            return registered.CreateProtector(Purpose);
        }

        // Adding Data Protection to the app's services would load its keys at startup, so it gets a container of its own.
        var own = new ServiceCollection();
        Borrow<IHostEnvironment>(own);
        Borrow<ILoggerFactory>(own);
        own.AddDataProtection();
        _ownServices = own.BuildServiceProvider();
        return _ownServices.GetDataProtector(Purpose);
    }

    private void Borrow<T>(ServiceCollection own)
        where T : class
    {
        if (services.GetService<T>() is { } service)
        {
            own.AddSingleton(service);
        }
    }
}
