using System.Threading.RateLimiting;
using Microsoft.AspNetCore.Authentication.Cookies;
using Microsoft.Extensions.Options;

namespace Shop.Hosting;

/// <summary>Sets up the cookie scheme, and a brake on guessing passwords.</summary>
public static class SignInSetup
{
    public const string RateLimit = "sign-in";

    public static IServiceCollection AddSignIn(this IServiceCollection services)
    {
        services.AddAuthorization();
        services.AddAuthentication(CookieAuthenticationDefaults.AuthenticationScheme).AddCookie(options =>
        {
            options.Cookie.Name = "shop.user";
            options.ExpireTimeSpan = TimeSpan.FromHours(8);
            options.SlidingExpiration = false;
        });

        var loginUrl = Routes.Account.SignIn();
        services.Configure<UrlFrameworkOptions>(options => options.Guards.LoginUrl = loginUrl);

        return services.AddRateLimiter(options =>
        {
            options.RejectionStatusCode = StatusCodes.Status429TooManyRequests;
            options.AddPolicy(RateLimit, context => RateLimitPartition.GetFixedWindowLimiter(context.Connection.RemoteIpAddress, _ => new()
            {
                PermitLimit = context.RequestServices.GetRequiredService<IOptions<ShopOptions>>().Value.SignInsPerMinute,
                Window = TimeSpan.FromMinutes(1),
            }));
        });
    }
}
