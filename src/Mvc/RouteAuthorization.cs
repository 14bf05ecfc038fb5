using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc.Abstractions;

namespace UrlFramework.Mvc;

/// <summary>Refuses to serve an action that has lost the <c>RequireAuthorization</c> of the MVC route which it came from.</summary>
internal static class RouteAuthorization
{
    public static void Check(ActionDescriptor action, IServiceProvider services)
    {
        var own = action.EndpointMetadata;
        if (own.OfType<IAllowAnonymous>().Any())
        {
            return;
        }

        var routes = FormerRoutes.Of(action, services);
        if (routes.FirstOrDefault(route => !route.Metadata.All(demand => IsMet(demand, own))) is { } guarded)
        {
            throw new InvalidOperationException(
                $"MVC's route '{guarded.RoutePattern.RawText}' requires authorization, which no longer covers {action.DisplayName}. " +
                "Put the same RequireAuthorization on MapUrlFramework(), or [Authorize] or [AllowAnonymous] on the controller.");
        }
    }

    private static bool IsMet(object demand, IList<object> own) => demand switch
    {
        IAuthorizeData { Policy: null, Roles: null } => own.OfType<IAuthorizeData>().Any(),
        IAuthorizeData named => own.OfType<IAuthorizeData>().Any(each => each.Policy == named.Policy && each.Roles == named.Roles),
        AuthorizationPolicy => own.OfType<AuthorizationPolicy>().Any(),
        _ => true,
    };
}
