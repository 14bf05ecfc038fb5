using System.Security.Claims;
using Microsoft.AspNetCore.Authentication;

namespace UrlFramework.Responses;

/// <summary>A request's services, with an authentication service that notes a challenge or a refusal.</summary>
internal sealed class WatchedServices(IServiceProvider inner) : IKeyedServiceProvider
{
    public IServiceProvider Inner { get; } = inner;

    public bool HasRefused { get; private set; }

    public object? GetService(Type serviceType)
    {
        var service = Inner.GetService(serviceType);
        var isAuthentication = service is not null && serviceType == typeof(IAuthenticationService);
        return isAuthentication ? new Authentication(this, (IAuthenticationService)service!) : service;
    }

    public object? GetKeyedService(Type serviceType, object? serviceKey) => Inner.GetKeyedService(serviceType, serviceKey);

    public object GetRequiredKeyedService(Type serviceType, object? serviceKey) => Inner.GetRequiredKeyedService(serviceType, serviceKey);

    private sealed class Authentication(WatchedServices watch, IAuthenticationService inner) : IAuthenticationService
    {
        public Task ChallengeAsync(HttpContext context, string? scheme, AuthenticationProperties? properties)
        {
            watch.HasRefused = true;
            return inner.ChallengeAsync(context, scheme, properties);
        }

        public Task ForbidAsync(HttpContext context, string? scheme, AuthenticationProperties? properties)
        {
            watch.HasRefused = true;
            return inner.ForbidAsync(context, scheme, properties);
        }

        public Task<AuthenticateResult> AuthenticateAsync(HttpContext context, string? scheme) => inner.AuthenticateAsync(context, scheme);

        public Task SignInAsync(HttpContext context, string? scheme, ClaimsPrincipal principal, AuthenticationProperties? properties) =>
            inner.SignInAsync(context, scheme, principal, properties);

        public Task SignOutAsync(HttpContext context, string? scheme, AuthenticationProperties? properties) =>
            inner.SignOutAsync(context, scheme, properties);
    }
}
