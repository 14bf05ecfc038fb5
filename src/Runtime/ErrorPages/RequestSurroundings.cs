using System.Globalization;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Localization;
using Microsoft.AspNetCore.Session;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Options;

namespace UrlFramework.ErrorPages;

/// <summary>Gives a request back its culture and its session, which end when the middleware that supplies them returns.</summary>
internal static class RequestSurroundings
{
    // The culture ends with this method, because an async method restores its caller's.
    public static async Task RunAsync(HttpContext context, RequestDelegate page)
    {
        if (context.Features.Get<IRequestCultureFeature>()?.RequestCulture is { } chosen)
        {
            CultureInfo.CurrentCulture = chosen.Culture;
            CultureInfo.CurrentUICulture = chosen.UICulture;
        }

        var services = context.RequestServices;
        if (context.Features.Get<ISessionFeature>() is not null || StoreOf(services) is not { } store)
        {
            await page(context);
            return;
        }

        var session = new SessionMiddleware(
            page,
            services.GetRequiredService<ILoggerFactory>(),
            services.GetRequiredService<IDataProtectionProvider>(),
            store,
            services.GetRequiredService<IOptions<SessionOptions>>());
        await session.Invoke(context);
    }

    private static ISessionStore? StoreOf(IServiceProvider services)
    {
        try
        {
            return services.GetService<ISessionStore>();
        }
        catch (InvalidOperationException)
        {
            // The app called AddSession() with no cache. UseSession() would have failed at startup, so it uses no sessions.
            return null;
        }
    }
}
