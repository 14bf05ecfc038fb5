using System.Security.Claims;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Routing;
using Microsoft.AspNetCore.Rewrite;

namespace Platform.Tests;

public class VaultController : ActionController
{
    [LoginRequired] public string Guarded() => GuardOracleTests.Secret;

    [Authorize] public string Authorized() => GuardOracleTests.Secret;

    public string Open() => GuardOracleTests.Secret;
}

public class SafeController : Controller
{
    public string Index() => GuardOracleTests.Secret;
}

/// <summary>Wherever <c>[Authorize]</c> keeps a visitor out, <c>[LoginRequired]</c> must too.</summary>
public class GuardOracleTests
{
    /// <summary>It is also what the Razor Page <c>/Hello</c> shows.</summary>
    public const string Secret = "<p>page</p>";

    private const string Routing = "routing";
    private const string SignIn = "signin";
    private const string Authorization = "authorization";

    private static readonly string[] s_caches = ["output", "response"];

    private static readonly string[] s_ways =
    [
        "/direct", "/group/vault/open/", "/group/minimal", "/mvc/safe", "/hello", "/fallback/page/x", "/fallback/controller/x",
        "/dynamic/x", "/missing", "/broken", "/rewritten", "/short/vault/open/", "/short/minimal",
    ];

    [Fact]
    public async Task A_guard_agrees_with_authorize_on_every_way_to_an_endpoint_in_every_order_of_the_middleware()
    {
        await using var guarded = await StartAsync(new LoginRequiredAttribute(), "/vault/guarded/");
        await using var oracle = await StartAsync(new AuthorizeAttribute(), "/vault/authorized/");
        List<string> faults = [];

        foreach (var cache in s_caches)
        {
            var cachedFirst = await VisitAsync(oracle, "/direct", [cache, Routing, SignIn, Authorization]);
            Assert.True(cachedFirst.Stranger, $"The {cache} cache stores nothing, so it tests nothing.");

            foreach (var way in s_ways)
            {
                var usual = await VisitAsync(oracle, way, [Routing, SignIn, Authorization, cache]);
                Assert.False(usual.Stranger, $"[Authorize] lets a stranger see {way}, so this way tests nothing.");
                Assert.True(usual.Member || way.StartsWith("/short/", StringComparison.Ordinal), $"Nobody can see {way}.");

                foreach (var order in Orders([Routing, SignIn, Authorization, cache]))
                {
                    // A cache that stands before [Authorize] defeats it. It must not defeat a guard.
                    var (ours, theirs) = (await VisitAsync(guarded, way, order), await VisitAsync(oracle, way, order));
                    if (ours.Stranger || (theirs.Member && !ours.Member))
                    {
                        faults.Add($"{way} after {string.Join(", ", order)}: {ours}");
                    }
                }
            }
        }

        Assert.True(faults.Count == 0, string.Join("\n", faults));
    }

    // Here a guard is the stricter: [Authorize] on a route does not reach the fallback.
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_fallback_opens_no_mvc_action_whose_routes_are_all_guarded(bool hasOpenRoute)
    {
        await using var app = await TestApp.StartAsync(
            web =>
            {
                web.Use(SignInByKey);
                web.MapControllerRoute("safe", "safe/{action=Index}", new { controller = "Safe" }).WithMetadata(new LoginRequiredAttribute());
                web.MapControllerRoute("open", "open/{action=Index}", new { controller = hasOpenRoute ? "Safe" : "Legacy" });
                web.MapFallbackToController("/fallback/{**rest}", "Index", "Safe");
            },
            AddServices);

        Assert.True(await SeesAsync(app, "/fallback/x", "X-Key: ann"));
        Assert.Equal(hasOpenRoute, await SeesAsync(app, "/fallback/x"));
    }

    private static IEnumerable<string[]> Orders(string[] steps) => steps.Length == 1
        ? [steps]
        : steps.SelectMany(first => Orders([.. steps.Except([first])]).Select(string[] (rest) => [first, .. rest]));

    /// <summary>Whether a member sees the secret, and whether a stranger does next. The host names the order, and is in each cache's key.</summary>
    private static async Task<(bool Member, bool Stranger)> VisitAsync(TestApp app, string way, string[] order)
    {
        var host = "Host: " + string.Join('.', order);
        return (await SeesAsync(app, way, host, "X-Key: ann"), await SeesAsync(app, way, host));
    }

    private static async Task<bool> SeesAsync(TestApp app, string url, params string[] headers)
    {
        using var response = await app.GetAsync(url, headers);
        return (await response.Content.ReadAsStringAsync()).Contains(Secret);
    }

    private static Task<TestApp> StartAsync(Attribute mark, string markedAction) => TestApp.StartAsync(
        web =>
        {
            web.Use((context, next) =>
            {
                context.Request.Path = context.Request.Path == "/direct" ? markedAction : context.Request.Path;
                return next(context);
            });
            web.UseWhen(context => context.Request.Path == "/broken", branch => branch.UseExceptionHandler(markedAction));
            web.UseWhen(context => context.Request.Path == "/missing", branch => branch.UseStatusCodePagesWithReExecute(markedAction));
            UseSteps(web, fromRouting: [-3, -2, -1]);
            web.UseRouting();
            web.UseRewriter(new RewriteOptions().AddRewrite("^rewritten$", markedAction, skipRemainingRules: true));
            UseSteps(web, fromRouting: [1, 2, 3]);
            web.Use((context, next) =>
            {
                context.Response.Headers.CacheControl = "public, max-age=600";
                return next(context);
            });
            Map(web, mark);
        },
        AddServices);

    private static void Map(WebApplication web, Attribute mark)
    {
        web.MapUrlFramework();
        foreach (var group in new[] { web.MapGroup("/group"), ShortCircuited(web.MapGroup("/short")) })
        {
            group.WithMetadata(mark).MapUrlFramework();
            group.MapGet("/minimal", () => Secret);
        }

        web.MapControllers().WithMetadata(mark);
        web.MapControllerRoute("mvc", "mvc/{controller}/{action=Index}");
        web.MapRazorPages().WithMetadata(mark);
        web.MapFallbackToPage("/fallback/page/{**rest}", "/Hello");
        web.MapFallbackToController("/fallback/controller/{**rest}", "Index", "Safe");
        web.MapDynamicControllerRoute<ToSafe>("/dynamic/{**rest}");
        web.MapGet("/broken", string () => throw new InvalidOperationException());
    }

    private static RouteGroupBuilder ShortCircuited(RouteGroupBuilder group)
    {
        group.ShortCircuit();
        return group;
    }

    /// <summary>Runs, at each of some places before or after routing, the middleware that the request's host names for it.</summary>
    private static void UseSteps(WebApplication web, int[] fromRouting)
    {
        foreach (var distance in fromRouting)
        {
            web.UseWhen(context => StepAt(context, distance) == SignIn, branch => branch.Use(SignInByKey));
            web.UseWhen(context => StepAt(context, distance) == Authorization, branch => branch.UseAuthorization());
            web.UseWhen(context => StepAt(context, distance) == "output", branch => branch.UseOutputCache());
            web.UseWhen(context => StepAt(context, distance) == "response", branch => branch.UseResponseCaching());
        }
    }

    private static string? StepAt(HttpContext context, int fromRouting)
    {
        var order = context.Request.Host.Host.Split('.');
        return order.ElementAtOrDefault(Array.IndexOf(order, Routing) + fromRouting);
    }

    // The first identity stays anonymous, and the output cache looks only at that one.
    private static Task SignInByKey(HttpContext context, RequestDelegate next)
    {
        if (context.Request.Headers.ContainsKey("X-Key"))
        {
            context.User.AddIdentity(new ClaimsIdentity("key"));
        }

        return next(context);
    }

    private static void AddServices(WebApplicationBuilder builder)
    {
        var services = builder.Services;
        services.AddMvc().AddApplicationPart(typeof(GuardOracleTests).Assembly);
        services.AddSingleton<IDataProtectionProvider>(new EphemeralDataProtectionProvider()).AddAuthentication().AddCookie();
        services.AddOutputCache(options => options.AddBasePolicy(policy => policy.Cache())).AddResponseCaching().AddTransient<ToSafe>();
    }

    private sealed class ToSafe : DynamicRouteValueTransformer
    {
        public override ValueTask<RouteValueDictionary> TransformAsync(HttpContext httpContext, RouteValueDictionary values) =>
            new(new RouteValueDictionary { ["controller"] = "Safe", ["action"] = "Index" });
    }
}
