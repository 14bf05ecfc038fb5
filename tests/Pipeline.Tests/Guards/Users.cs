using System.Security.Claims;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.DataProtection;

namespace Pipeline.Tests;

/// <summary>Signs users in. One is described by claims, such as <c>role=staff,permission=orders.edit</c>.</summary>
public static class Users
{
    /// <summary>An app with no authentication scheme, whose middleware takes the user from <c>X-User</c>.</summary>
    public static Task<TestApp> WithHeaderAsync(Action<IServiceCollection>? services = null, Action<WebApplication>? use = null) => Served.StartAsync(services, app =>
    {
        app.Use((context, next) =>
        {
            if (context.Request.Headers["X-User"] is [{ } claims])
            {
                context.User = Principal(claims, context.Request.Headers.ContainsKey("X-Unverified") ? null : "header");
            }

            return next(context);
        });
        use?.Invoke(app);
    });

    /// <summary>An app with the platform's cookie scheme.</summary>
    public static Task<TestApp> WithCookieAsync(bool authorization, Action<IServiceCollection>? services = null) => Served.StartAsync(
        all =>
        {
            all.AddSingleton<IDataProtectionProvider>(new EphemeralDataProtectionProvider());
            all.AddAuthentication("Cookies").AddCookie(cookie => cookie.LoginPath = "/sign_in");
            if (authorization)
            {
                all.AddAuthorization();
            }

            services?.Invoke(all);
        },
        app =>
        {
            app.UseAuthentication();
            if (authorization)
            {
                app.UseAuthorization();
            }
            else
            {
                // With these services, WebApplication would add the middleware itself.
                Assert.Null(app.Services.GetService<IAuthorizationHandlerProvider>());
            }

            app.MapGet("/sign_in", context => context.SignInAsync(Principal(context.Request.Query["claims"]!, "password")));
        });

    /// <summary>The header that makes a request this user's.</summary>
    public static async Task<string> SignInAsync(this TestApp app, string claims) =>
        app.App.Services.GetService<IAuthenticationService>() is null ? "X-User: " + claims : (await app.AskAsync("/sign_in?claims=" + claims)).Cookies;

    private static ClaimsPrincipal Principal(string claims, string? method) =>
        new(new ClaimsIdentity(claims.Split(',').Select(claim => claim.Split('=')).Select(claim => new Claim(claim[0], claim[1])), method, "name", "role"));
}
