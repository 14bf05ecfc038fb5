using UrlFramework.Guards;
using UrlFramework.Http;
using UrlFramework.Table;
using UrlFramework.Templates;

namespace UrlFramework.Hosting;

/// <summary>Routes a POST as the method that <c>_method</c> in its query names. It runs ahead of all the app's middleware.</summary>
internal sealed class MethodOverride(RequestDelegate next, IList<string> trustedOrigins)
{
    private const string Key = FormMethods.Key;

    /// <summary>The middleware for an app that has turned the override on, or the one that tells it to if it has such routes.</summary>
    public static RequestDelegate Before(RequestDelegate next, Site site)
    {
        if (site.Options.MethodOverride)
        {
            return new MethodOverride(next, site.Options.TrustedOrigins).InvokeAsync;
        }

        return Array.Exists(site.Mounts, TakesOverriddenMethod) ? MissingOverride.Watch(next) : next;
    }

    public static bool MayAsk(HttpRequest request) =>
        HttpMethods.IsPost(request.Method) && request.QueryString.Value?.Contains(Key, StringComparison.Ordinal) == true;

    public Task InvokeAsync(HttpContext context)
    {
        var request = context.Request;
        if (!MayAsk(request))
        {
            return next(context);
        }

        var asked = request.Query[Key];
        if (asked.Count == 0 || (asked is [{ } only] && HttpMethods.IsPost(only)))
        {
            return next(context);
        }

        if (FormMethods.Overridden(asked[0]) is not { } wanted || asked.Any(text => FormMethods.Overridden(text) != wanted))
        {
            return new Problem(StatusCodes.Status400BadRequest, $"{Key} must be one of PUT, PATCH and DELETE.").ExecuteAsync(context);
        }

        // Endpoints that are no actions count on a browser never sending these methods for another site without asking first.
        if (CrossSiteCheck.IsForeign(request) && !CrossSiteCheck.IsTrusted(request, trustedOrigins))
        {
            return CrossSiteRefusal.WriteAsync(context, CrossSiteRefusal.OnlyTrusted);
        }

        request.Method = wanted;
        return next(context);
    }

    private static bool TakesOverriddenMethod(Mount mount) => Array.Exists(mount.Table.Published.MethodSets, HasOverridden);

    private static bool HasOverridden(RouteMethods methods) =>
        Array.Exists(methods.Names, static name => FormMethods.Overridden(name) is not null);
}
