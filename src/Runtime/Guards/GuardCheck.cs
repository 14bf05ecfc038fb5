using Microsoft.AspNetCore.Authorization;
using UrlFramework.Http;

namespace UrlFramework.Guards;

/// <summary>Holds the user against an endpoint's guards, and answers one who does not pass.</summary>
internal sealed class GuardCheck(IReadOnlyList<GuardAttribute> guards, GuardOptions options, Func<HttpRequest, bool> answersWithData)
{
    private readonly LoginPrompt _login = new(guards, options);

    /// <summary>The check of an endpoint; null if it has no guard, or if <c>[AllowAnonymous]</c> lifts them.</summary>
    /// <param name="metadata">The endpoint's metadata.</param>
    /// <param name="options">Gives the app's options.</param>
    /// <param name="answersWithData">Whether a request would get data, so that a login page is of no use to its sender.</param>
    public static GuardCheck? Of(
        EndpointMetadataCollection metadata, Func<GuardOptions> options, Func<HttpRequest, bool> answersWithData) =>
        IsGuarded(metadata) ? new GuardCheck(metadata.GetOrderedMetadata<GuardAttribute>(), options(), answersWithData) : null;

    public static bool IsGuarded(EndpointMetadataCollection metadata) =>
        metadata.GetMetadata<GuardAttribute>() is not null && metadata.GetMetadata<IAllowAnonymous>() is null;

    /// <summary>Whether the user passes. If not, the refusal has been written.</summary>
    public async ValueTask<bool> AdmitAsync(HttpContext context)
    {
        // A stored answer is served without this check, so there must be none.
        CacheRule.ForbidSharing(context);
        if (!context.User.Identities.Any(static identity => identity.IsAuthenticated))
        {
            await (WantsPage(context.Request) ? _login.RedirectAsync(context) : _login.RefuseAsync(context));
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

    private bool WantsPage(HttpRequest request) =>
        !AjaxRequest.Is(request) && !answersWithData(request) && !new AcceptHeader(request).PrefersJson;
}
