using System.Globalization;

namespace Routing.Tests.Support;

/// <summary>This project and its library, served at the root and under the path base <c>/base</c>.</summary>
public sealed class ServedSite : IAsyncLifetime
{
    public TestApp App { get; private set; } = null!;

    public static Task<TestApp> StartAsync(Action<WebApplication> map) => TestApp.StartAsync(
        app =>
        {
            app.UsePathBase("/base");
            app.Use((context, next) =>
            {
                CultureInfo.CurrentCulture = CultureInfo.GetCultureInfo(context.Request.Headers["X-Culture"].ToString());
                return next(context);
            });
            app.UseRouting();
            map(app);
        },
        builder => builder.Services.AddSingleton<Arrival>().Configure<RouteOptions>(options => options.SetParameterPolicy<EvenConstraint>("even")));

    public async Task InitializeAsync() => App = await StartAsync(app => app.MapUrlFramework());

    public async Task DisposeAsync() => await App.DisposeAsync();

    /// <summary>Requires that a helper wrote this URL, and that following it gives this answer.</summary>
    public async Task FollowAsync(string link, string url, string answer)
    {
        Assert.Equal(url, link);
        Assert.Equal(answer, await App.TextAsync(link));
    }

    public async Task<int> StatusAsync(string url, string method = "GET")
    {
        using var response = await App.SendAsync(method, url);
        return (int)response.StatusCode;
    }

    private sealed class EvenConstraint : IRouteConstraint
    {
        public bool Match(HttpContext? httpContext, IRouter? route, string routeKey, RouteValueDictionary values, RouteDirection routeDirection) =>
            $"{values[routeKey]}" is [.., '0' or '2' or '4' or '6' or '8'];
    }
}
