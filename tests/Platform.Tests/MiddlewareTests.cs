using System.Diagnostics.Metrics;
using System.Net;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Cors;
using Microsoft.AspNetCore.Http.Timeouts;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.OutputCaching;
using Microsoft.AspNetCore.RateLimiting;

namespace Platform.Tests;

public record Note(string Text);

/// <summary>Each feature of the platform, asked for by an attribute.</summary>
public class MarkedController : ActionController
{
    [HttpPut, EnableCors("partner")] public string Cors() => "ok";

    [EnableRateLimiting("two")] public string Limited() => "ok";

    [OutputCache] public string Cached() => Guid.NewGuid().ToString();

    [RequestSizeLimit(100)] public string Sized(Note note) => note.Text;

    [RequestTimeout(20), JsonAction] public Task Slow(CancellationToken cancel) => Task.Delay(Timeout.Infinite, cancel);

    // A host without a wildcard would give every request a link scope, which the allocation tests would count.
    [Host("*.example")] public string Hosted() => "ok";

    [Authorize] public string Private() => "ok";
}

/// <summary>The same actions with no attribute, for a group to add each feature to.</summary>
public class PlainController : ActionController
{
    [HttpPut] public string Cors() => "ok";

    public string Limited() => "ok";

    public string Cached() => Guid.NewGuid().ToString();

    public string Sized(Note note) => note.Text;

    [JsonAction] public Task Slow(CancellationToken cancel) => Task.Delay(Timeout.Infinite, cancel);

    public string Hosted() => "ok";

    public string Private() => "ok";

    public string Item(int id) => $"item {id}";
}

public class MiddlewareTests
{
    public static TheoryData<string> Ways => ["attribute", "group", "mapping"];

    [Theory, MemberData(nameof(Ways))]
    public async Task Cors_answers_a_preflight_and_lets_its_origin_change_data(string way)
    {
        var (app, root) = await StartAsync(way, endpoints => endpoints.RequireCors("partner"));
        await using var _ = app;

        var preflight = await app.SendAsync("OPTIONS", root + "cors/", null, "Origin: https://partner.example", "Access-Control-Request-Method: PUT");
        var partner = await app.SendAsync("PUT", root + "cors/", null, "Origin: https://partner.example", "Sec-Fetch-Site: cross-site");
        var stranger = await app.SendAsync("PUT", root + "cors/", null, "Origin: https://stranger.example", "Sec-Fetch-Site: cross-site");

        Assert.Equal(HttpStatusCode.NoContent, preflight.StatusCode);
        Assert.Equal(["https://partner.example"], preflight.Headers.GetValues("Access-Control-Allow-Origin"));
        Assert.Equal(HttpStatusCode.OK, partner.StatusCode);
        Assert.Equal(HttpStatusCode.Forbidden, stranger.StatusCode);
    }

    [Theory, MemberData(nameof(Ways))]
    public async Task Rate_limiting_refuses_the_third_request(string way)
    {
        var (app, root) = await StartAsync(way, endpoints => endpoints.RequireRateLimiting("two"));
        await using var _ = app;

        await app.TextAsync(root + "limited/");
        await app.TextAsync(root + "limited/");

        Assert.Equal(HttpStatusCode.ServiceUnavailable, (await app.GetAsync(root + "limited/")).StatusCode);
    }

    [Theory, MemberData(nameof(Ways))]
    public async Task Output_caching_repeats_a_response(string way)
    {
        var (app, root) = await StartAsync(way, endpoints => endpoints.CacheOutput());
        await using var _ = app;

        var first = await app.TextAsync(root + "cached/");

        Assert.Equal(first, await app.TextAsync(root + "cached/"));
        Assert.NotEqual(first, await app.TextAsync(root + "cached/?other"));
    }

    [Theory, MemberData(nameof(Ways))]
    public async Task A_request_size_limit_refuses_a_larger_body(string way)
    {
        var (app, root) = await StartAsync(way, endpoints => endpoints.WithMetadata(new RequestSizeLimitAttribute(100)));
        await using var _ = app;

        var small = await app.SendAsync("POST", root + "sized/", JsonContent.Create(new Note("short")));
        var large = await app.SendAsync("POST", root + "sized/", JsonContent.Create(new Note(new string('x', 200))));

        Assert.Equal("short", await small.Content.ReadAsStringAsync());
        Assert.Equal(HttpStatusCode.RequestEntityTooLarge, large.StatusCode);
    }

    [Theory, MemberData(nameof(Ways))]
    public async Task A_timeout_cancels_the_action(string way)
    {
        var (app, root) = await StartAsync(way, endpoints => endpoints.WithRequestTimeout(TimeSpan.FromMilliseconds(20)));
        await using var _ = app;

        Assert.Equal(HttpStatusCode.GatewayTimeout, (await app.GetAsync(root + "slow/")).StatusCode);
    }

    [Theory, MemberData(nameof(Ways))]
    public async Task A_host_restriction_hides_the_action_from_other_hosts(string way)
    {
        var (app, root) = await StartAsync(way, endpoints => endpoints.RequireHost("only.example"));
        await using var _ = app;

        Assert.Equal("ok", await app.TextAsync(root + "hosted/", "Host: only.example"));
        Assert.Equal(HttpStatusCode.NotFound, (await app.GetAsync(root + "hosted/")).StatusCode);
    }

    [Theory, MemberData(nameof(Ways))]
    public async Task Authorization_challenges_an_anonymous_user(string way)
    {
        var (app, root) = await StartAsync(way, endpoints => endpoints.RequireAuthorization());
        await using var _ = app;

        Assert.Equal("/Account/Login", (await app.GetAsync(root + "private/")).Headers.Location?.AbsolutePath);
    }

    [Theory, InlineData("group"), InlineData("mapping")]
    public async Task Endpoint_filters_run_in_order_round_the_action_and_before_rendering(string way)
    {
        var (app, root) = await StartAsync(way, endpoints => endpoints
            .AddEndpointFilter(async (call, next) =>
            {
                var result = await next(call);
                call.HttpContext.Response.Headers["X-Seen"] = $"{(result as Reply)?.Model ?? result}";
                return result;
            })
            .AddEndpointFilter((call, next) => call.HttpContext.Request.Query.ContainsKey("stop") ? new("stopped") : next(call)));
        await using var _ = app;

        var served = await app.GetAsync(root + "item/3/");
        var stopped = await app.GetAsync(root + "item/3/?stop");

        Assert.Equal(["item 3"], served.Headers.GetValues("X-Seen"));
        Assert.Equal("item 3", await served.Content.ReadAsStringAsync());
        Assert.Equal(["stopped"], stopped.Headers.GetValues("X-Seen"));
        Assert.Equal("stopped", await stopped.Content.ReadAsStringAsync());
    }

    [Theory, InlineData("mapping", "/plain/item/{id:int}/"), InlineData("group", "/group/plain/item/{id:int}/")]
    public async Task The_request_metric_names_the_route_by_its_pattern(string way, string pattern)
    {
        var (app, root) = await StartAsync(way, _ => { });
        await using var _ = app;
        var meters = app.App.Services.GetRequiredService<IMeterFactory>();
        var route = new TaskCompletionSource<object?>();
        using var listener = new MeterListener();
        listener.InstrumentPublished = (instrument, self) =>
        {
            if (instrument.Meter.Scope == meters && instrument.Name == "http.server.request.duration")
            {
                self.EnableMeasurementEvents(instrument);
            }
        };
        listener.SetMeasurementEventCallback<double>((_, _, tags, _) => route.TrySetResult(tags.ToArray().FirstOrDefault(tag => tag.Key == "http.route").Value));
        listener.Start();

        await app.TextAsync(root + "item/3/");

        Assert.Equal(pattern, await route.Task.WaitAsync(TimeSpan.FromMinutes(1)));
    }

    [Fact]
    public async Task A_convention_added_after_the_endpoints_are_built_is_refused()
    {
        IEndpointConventionBuilder endpoints = null!;
        await using var app = await TestApp.StartAsync(web => endpoints = web.MapUrlFramework());
        await app.TextAsync("/plain/item/1/");

        Assert.Throws<InvalidOperationException>(() => endpoints.RequireAuthorization());
    }

    private static async Task<(TestApp App, string Root)> StartAsync(string way, Action<IEndpointConventionBuilder> require)
    {
        var app = await TestApp.StartAsync(
            web =>
            {
                web.UseCors().UseAuthentication().UseAuthorization().UseRateLimiter().UseRequestTimeouts().UseOutputCache();
                var group = web.MapGroup(way == "group" ? "/group" : "");
                var mapping = way == "group" ? group.MapUrlFramework() : web.MapUrlFramework();
                if (way != "attribute")
                {
                    require(way == "group" ? group : mapping);
                }
            },
            builder =>
            {
                builder.Services.AddCors(options => options.AddPolicy("partner", policy => policy.WithOrigins("https://partner.example").WithMethods("PUT")));
                builder.Services.AddRateLimiter(options => options.AddFixedWindowLimiter("two", limit => (limit.PermitLimit, limit.Window) = (2, TimeSpan.FromHours(1))));
                builder.Services.AddOutputCache().AddRequestTimeouts().AddAuthorization().AddAuthentication().AddCookie();
            });
        return (app, way switch { "attribute" => "/marked/", "group" => "/group/plain/", _ => "/plain/" });
    }
}
