using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Http.Features;

namespace UrlFramework.Responses;

/// <summary>
/// Watches an action that returns nothing for two kinds of answer that leave no trace on the response: a scheme's refusal that
/// only sets a status, and a body written into a stream that middleware has put in place of the server's.
/// </summary>
internal sealed class AnswerWatch
{
    private readonly HttpContext _context;
    private readonly WatchedServices? _services;
    private readonly IHttpResponseBodyFeature? _swapped;
    private readonly StreamResponseBodyFeature? _watched;

    public AnswerWatch(HttpContext context, bool appAuthenticates)
    {
        _context = context;
        if (appAuthenticates)
        {
            _services = new WatchedServices(context.RequestServices);
            context.RequestServices = _services;
        }

        if (context.Features.Get<IHttpResponseBodyFeature>() is StreamResponseBodyFeature swapped)
        {
            _swapped = swapped;
            _watched = new StreamResponseBodyFeature(new WatchedStream(swapped.Stream), swapped);
            context.Features.Set<IHttpResponseBodyFeature>(_watched);
        }
    }

    public bool SawAnswer => _services?.HasRefused == true || _watched?.Stream is WatchedStream { WasWritten: true };

    public static bool AppAuthenticates(IServiceProvider services) =>
        services.GetService<IServiceProviderIsService>()?.IsService(typeof(IAuthenticationService)) ?? true;

    public static bool IsNeeded(HttpContext context, bool appAuthenticates) =>
        appAuthenticates || context.Features.Get<IHttpResponseBodyFeature>() is StreamResponseBodyFeature;

    /// <summary>Passes on what the action wrote and did not flush, and puts back what was replaced.</summary>
    public async ValueTask StopAsync()
    {
        if (_services is not null && _context.RequestServices == _services)
        {
            _context.RequestServices = _services.Inner;
        }

        if (_watched is not null && _context.Features.Get<IHttpResponseBodyFeature>() == _watched)
        {
            if (_context.Response.BodyWriter.UnflushedBytes > 0)
            {
                await _context.Response.BodyWriter.FlushAsync();
            }

            _context.Features.Set(_swapped);
        }
    }
}
