using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Http.Extensions;
using Microsoft.AspNetCore.WebUtilities;
using UrlFramework.Http;

namespace UrlFramework.Guards;

/// <summary>Tells an anonymous visitor of one endpoint to sign in.</summary>
internal sealed class LoginPrompt(IReadOnlyList<GuardAttribute> guards, GuardOptions options)
{
    private const string DefaultLoginUrl = "/accounts/login/";

    // Metadata runs from the base class to the action, so the last guard that says something is the nearest.
    private string? LoginUrl => guards.LastOrDefault(static guard => guard.LoginUrl is not null)?.LoginUrl ?? options.LoginUrl;

    private string FieldName =>
        guards.LastOrDefault(static guard => guard.RedirectFieldName is not null)?.RedirectFieldName ?? options.RedirectFieldName;

    /// <summary>Sends a browser to the login page.</summary>
    public async Task RedirectAsync(HttpContext context)
    {
        if (LoginUrl is null && await ChallengeSchemeAsync(context) is not null)
        {
            await context.ChallengeAsync();
            return;
        }

        context.Response.Redirect(LoginPage(context.Request, Here(context)));
    }

    /// <summary>
    /// Answers a script with 401. The scheme may add <c>WWW-Authenticate</c>, but may not turn the answer into a redirect.
    /// </summary>
    public async Task RefuseAsync(HttpContext context)
    {
        var page = options.RedirectHtmx && AjaxRequest.IsHtmx(context.Request) ? PageOfHtmx(context) : null;
        var scheme = await ChallengeSchemeAsync(context);
        var isRemote = scheme is not null && typeof(IAuthenticationRequestHandler).IsAssignableFrom(scheme.HandlerType);
        if (scheme is not null && !isRemote)
        {
            await context.ChallengeAsync(page is null ? null : new AuthenticationProperties { RedirectUri = page });
        }

        var response = context.Response;
        if (response.HasStarted)
        {
            return;
        }

        if (page is not null)
        {
            response.Headers["HX-Redirect"] = TargetForHtmx(context, page, isRemote);
        }

        response.StatusCode = StatusCodes.Status401Unauthorized;
        response.Headers.Remove("Location");
    }

    private static string Here(HttpContext context) => RedirectTarget.AsSent(context) ?? context.Request.GetEncodedPathAndQuery();

    // After signing in, the visitor should see the page that they were on, and not the fragment that it asked for.
    private static string PageOfHtmx(HttpContext context) =>
        Uri.TryCreate(context.Request.Headers["HX-Current-URL"], UriKind.Absolute, out var page)
            && RedirectTarget.IsLocal(page.PathAndQuery)
            ? page.PathAndQuery
            : Here(context);

    private static async ValueTask<AuthenticationScheme?> ChallengeSchemeAsync(HttpContext context) =>
        context.RequestServices.GetService<IAuthenticationSchemeProvider>() is { } schemes
            ? await schemes.GetDefaultChallengeSchemeAsync()
            : null;

    private string TargetForHtmx(HttpContext context, string page, bool schemeIsRemote)
    {
        if (LoginUrl is not null)
        {
            return LoginPage(context.Request, page);
        }

        // A remote scheme's sign-in starts from a whole page, so the browser is sent to load a guarded one.
        if (schemeIsRemote)
        {
            return RedirectTarget.ToHeader(HttpMethods.IsGet(context.Request.Method) ? Here(context) : page, context.Request);
        }

        return context.Response.Headers.Location is [{ Length: > 0 } ofScheme] ? ofScheme : LoginPage(context.Request, page);
    }

    private string LoginPage(HttpRequest request, string returnTo)
    {
        var url = LoginUrl ?? DefaultLoginUrl;
        var belowPathBase = RedirectTarget.IsLocal(url) && url[0] == '/' ? "~" + url : url;
        return RedirectTarget.ToHeader(QueryHelpers.AddQueryString(belowPathBase, FieldName, returnTo), request);
    }
}
