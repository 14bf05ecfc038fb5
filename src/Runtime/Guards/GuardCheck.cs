using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Http.Extensions;
using Microsoft.AspNetCore.WebUtilities;
using UrlFramework.Http;

namespace UrlFramework.Guards;

/// <summary>Holds the user against an endpoint's guards, and answers one who does not pass.</summary>
internal static class GuardCheck
{
    private const string DefaultLoginUrl = "/accounts/login/";

    public static async ValueTask<bool> AdmitAsync(HttpContext context, IReadOnlyList<GuardAttribute> guards, GuardOptions options, Func<HttpRequest, bool> answersWithData)
    {
        if (!context.User.Identities.Any(static identity => identity.IsAuthenticated))
        {
            var wantsPage = !AjaxRequest.Is(context.Request) && !answersWithData(context.Request);
            await (wantsPage ? SendToLoginAsync(context, guards, options) : UnauthorizedAsync(context));
            return false;
        }

        for (var i = 0; i < guards.Count; i++)
        {
            if (!await guards[i].AllowsAsync(context, options) && !await options.IsSuperuser(context))
            {
                context.Response.StatusCode = StatusCodes.Status403Forbidden;
                return false;
            }
        }

        return true;
    }

    private static async Task SendToLoginAsync(HttpContext context, IReadOnlyList<GuardAttribute> guards, GuardOptions options)
    {
        // Metadata runs from the base class to the action, so the last guard that says something is the nearest.
        var loginUrl = guards.LastOrDefault(static guard => guard.LoginUrl is not null)?.LoginUrl ?? options.LoginUrl;
        if (loginUrl is null && await ChallengeSchemeAsync(context) is not null)
        {
            await context.ChallengeAsync();
            return;
        }

        loginUrl ??= DefaultLoginUrl;
        var field = guards.LastOrDefault(static guard => guard.RedirectFieldName is not null)?.RedirectFieldName ?? options.RedirectFieldName;
        var here = RedirectTarget.AsSent(context) ?? context.Request.GetEncodedPathAndQuery();
        var target = RedirectTarget.IsLocal(loginUrl) && loginUrl[0] == '/' ? "~" + loginUrl : loginUrl;
        context.Response.Redirect(RedirectTarget.ToHeader(QueryHelpers.AddQueryString(target, field, here), context.Request));
    }

    // The scheme may add WWW-Authenticate, but may not turn the answer into a redirect.
    private static async Task UnauthorizedAsync(HttpContext context)
    {
        if (await ChallengeSchemeAsync(context) is { } scheme && !typeof(IAuthenticationRequestHandler).IsAssignableFrom(scheme.HandlerType))
        {
            await context.ChallengeAsync();
        }

        if (!context.Response.HasStarted)
        {
            context.Response.StatusCode = StatusCodes.Status401Unauthorized;
            context.Response.Headers.Remove("Location");
        }
    }

    private static async ValueTask<AuthenticationScheme?> ChallengeSchemeAsync(HttpContext context) =>
        context.RequestServices.GetService<IAuthenticationSchemeProvider>() is { } schemes ? await schemes.GetDefaultChallengeSchemeAsync() : null;
}
