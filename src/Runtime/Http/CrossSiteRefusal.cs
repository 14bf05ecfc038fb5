using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace UrlFramework.Http;

/// <summary>Answers a request from another site with 403, and tells the developer how to let that site in.</summary>
internal static partial class CrossSiteRefusal
{
    public const string AnyOrigin =
        "The CORS policy allows any origin, as AllowAnyOrigin does, and that lets other sites read but not change data. "
        + "List your front end in the policy with WithOrigins. " + ForTokens;

    public const string NoPolicy =
        "The endpoint has no CORS policy; one that is given only to UseCors is not known to it. "
        + "List your front end with WithOrigins, not AllowAnyOrigin, in the default policy of AddCors or in one that [EnableCors] names, "
        + "or add it to UrlFrameworkOptions.TrustedOrigins. " + ForTokens;

    public const string OtherOrigin = "The CORS policy does not list this origin. If it is yours, add it with WithOrigins. " + ForTokens;

    public const string OtherMethod = "The CORS policy lists this origin but not this method. Add the method with WithMethods.";

    public const string OnlyTrusted = "A request with _method may come only from an origin in UrlFrameworkOptions.TrustedOrigins.";

    private const string ForTokens =
        "If clients sign in with a token and never with a cookie, you can mark the controller [AllowCrossSite] instead.";

    private const string Cause = "The request came from another site, which may not change data here.";

    /// <summary>Logs the advice. The client gets it only in Development, because it describes the app's settings.</summary>
    public static Task WriteAsync(HttpContext context, string advice)
    {
        var services = context.RequestServices;
        if (services.GetService<ILoggerFactory>()?.CreateLogger("UrlFramework.CrossSite") is { } logger)
        {
            LogRefusal(logger, context.Request.Method, context.Request.Path, Sender(context.Request), advice);
        }

        var isDevelopment = services.GetService<IHostEnvironment>()?.IsDevelopment() == true;
        return new Problem(StatusCodes.Status403Forbidden, isDevelopment ? $"{Cause} {advice}" : Cause).ExecuteAsync(context);
    }

    // The header is the client's text, so only a well-formed origin goes into the log.
    private static string Sender(HttpRequest request) =>
        Uri.TryCreate(request.Headers.Origin, UriKind.Absolute, out var origin) && origin.Host.Length > 0
            ? origin.GetComponents(UriComponents.SchemeAndServer, UriFormat.UriEscaped)
            : "another site";

    [LoggerMessage(1, LogLevel.Warning, "{Method} {Path} was refused, because a browser sent it for {Origin}. {Advice}")]
    private static partial void LogRefusal(ILogger logger, string method, PathString path, string origin, string advice);
}
