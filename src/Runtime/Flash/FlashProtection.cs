using Microsoft.AspNetCore.DataProtection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace UrlFramework.Flash;

/// <summary>
/// The protector of flash cookies. Registering Data Protection loads its keys when the app starts, so an app that has not
/// registered it gets a private provider with the same defaults, when flash is first used.
/// </summary>
internal sealed class FlashProtection : IDisposable
{
    // Part of the stored format: cookies made under another purpose cannot be read.
    private const string Purpose = "UrlFramework.Flash";

    private readonly ServiceProvider? _private;

    public FlashProtection(IServiceProvider app)
    {
        if (app.GetService<IDataProtectionProvider>() is not { } provider)
        {
            var services = new ServiceCollection();
            Borrow<IHostEnvironment>(app, services);
            Borrow<ILoggerFactory>(app, services);
            services.AddDataProtection();
            _private = services.BuildServiceProvider();
            provider = _private.GetRequiredService<IDataProtectionProvider>();
        }

        Protector = provider.CreateProtector(Purpose);
    }

    public IDataProtector Protector { get; }

    public void Dispose() => _private?.Dispose();

    private static void Borrow<T>(IServiceProvider app, ServiceCollection services)
        where T : class
    {
        if (app.GetService<T>() is { } service)
        {
            services.AddSingleton(service);
        }
    }
}
