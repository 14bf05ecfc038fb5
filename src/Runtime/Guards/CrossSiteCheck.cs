using Microsoft.AspNetCore.Cors.Infrastructure;
using Microsoft.AspNetCore.Diagnostics;
using UrlFramework.Http;

namespace UrlFramework.Guards;

/// <summary>Refuses requests that a browser sent on behalf of another site.</summary>
internal static class CrossSiteCheck
{
    public static bool IsForeign(HttpRequest request)
    {
        if (request.Headers["Sec-Fetch-Site"] is { Count: > 0 } site)
        {
            return site != "same-origin" && site != "none";
        }

        return request.Headers.Origin is { Count: > 0 } origin && !IsThisHost(origin.ToString(), request.Host);
    }

    public static async ValueTask<bool> AdmitAsync(HttpContext context, string method, IList<string> trustedOrigins)
    {
        // The app chose this endpoint as its error page, so a refusal would only hide the real status.
        if (context.Features.Get<IExceptionHandlerFeature>() is not null || context.Features.Get<IStatusCodeReExecuteFeature>() is not null)
        {
            return true;
        }

        var origin = context.Request.Headers.Origin.ToString();
        if (IsTrusted(context.Request, trustedOrigins))
        {
            return true;
        }

        var policy = origin.Length > 0 ? await CorsPolicyAsync(context) : null;
        if (policy is not null && Names(policy, origin) && Allows(policy, method))
        {
            return true;
        }

        await CrossSiteRefusal.WriteAsync(context, AdviceFor(policy, origin));
        return false;
    }

    public static bool IsTrusted(HttpRequest request, IList<string> trustedOrigins)
    {
        var origin = request.Headers.Origin.ToString();
        return origin.Length > 0 && trustedOrigins.Any(trusted => origin.Equals(trusted.TrimEnd('/'), StringComparison.OrdinalIgnoreCase));
    }

    private static string AdviceFor(CorsPolicy? policy, string origin) => policy switch
    {
        null => CrossSiteRefusal.NoPolicy,
        _ when AllowsEverybody(policy) => CrossSiteRefusal.AnyOrigin,
        _ when policy.IsOriginAllowed(origin) => CrossSiteRefusal.OtherMethod,
        _ => CrossSiteRefusal.OtherOrigin,
    };

    // A browser sends POST without asking first, so a policy that lists no methods allows that one.
    private static bool Allows(CorsPolicy policy, string method) =>
        policy.AllowAnyMethod
        || policy.Methods.Contains(method, StringComparer.OrdinalIgnoreCase)
        || (policy.Methods.Count == 0 && HttpMethods.IsPost(method));

    // The scheme is not compared: behind a proxy that ends TLS, the app may not know its own.
    private static bool IsThisHost(string origin, HostString host)
    {
        var authority = host.ToUriComponent();
        return Uri.TryCreate(origin, UriKind.Absolute, out var sender)
            && sender.Scheme is "http" or "https"
            && Uri.TryCreate($"{sender.Scheme}://{authority}", UriKind.Absolute, out var self)
            && sender.IdnHost == self.IdnHost
            && sender.Port == self.Port;
    }

    private static bool Names(CorsPolicy policy, string origin) => !AllowsEverybody(policy) && policy.IsOriginAllowed(origin);

    // A policy that lets everybody read names nobody, whether it says so with "*" or with a predicate.
    private static bool AllowsEverybody(CorsPolicy policy) => policy.AllowAnyOrigin || policy.IsOriginAllowed("https://unnamed.invalid");

    private static async ValueTask<CorsPolicy?> CorsPolicyAsync(HttpContext context)
    {
        var metadata = context.GetEndpoint()?.Metadata.GetMetadata<ICorsMetadata>();
        return metadata switch
        {
            IDisableCorsAttribute => null,
            ICorsPolicyMetadata inline => inline.Policy,
            _ when context.RequestServices.GetService<ICorsPolicyProvider>() is { } policies =>
                await policies.GetPolicyAsync(context, (metadata as IEnableCorsAttribute)?.PolicyName),
            _ => null,
        };
    }
}
