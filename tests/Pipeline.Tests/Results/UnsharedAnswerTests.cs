using System.Text;
using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.OutputCaching;

namespace Pipeline.Tests;

/// <summary>Each action asks both caches to store an answer that differs from every other.</summary>
[OutputCache, TextAction]
public class UnsharedController : ActionController
{
    [LoginRequired]
    public string Returned([FromQuery] string? control = "public, max-age=600") => Fresh(control);

    [LoginRequired]
    public Task Written()
    {
        Response.Clear();
        return Response.WriteAsync(Fresh());
    }

    [LoginRequired]
    public IResult Late() => Results.Stream(body => body.WriteAsync(Encoding.UTF8.GetBytes(Fresh())).AsTask());

    [LoginRequired, AllowAnonymous]
    public string Lifted() => Fresh();

    public Task Message()
    {
        Flash.Append("mine");
        Flash.Clear();
        return Response.WriteAsync(Fresh());
    }

    public string Token([FromServices] IAntiforgery antiforgery) => antiforgery.GetAndStoreTokens(HttpContext).RequestToken + Fresh();

    public string Lookup([FromBody] Shelf? shelf = null) => $"[{shelf?.SortBy}]{Fresh()}";

    private string Fresh(string? control = "public, max-age=600")
    {
        Response.Headers.CacheControl = control == "none" ? null : control;
        return Guid.NewGuid().ToString();
    }
}

public class UnsharedAnswerTests
{
    private const string Member = "X-User: name=ann";

    public static TheoryData<string> Caches => ["output", "output before routing", "response"];

    [Theory, MemberData(nameof(Caches))]
    public async Task An_answer_for_one_visitor_is_never_stored_however_it_is_written(string cache)
    {
        await using var app = await StartAsync(cache);
        string[] headers = [Member, (await app.AskAsync("/unshared/token/")).Cookies];

        foreach (var action in new[] { "returned", "written", "late", "message", "token" })
        {
            var url = $"/unshared/{action}/";
            Assert.True(await app.TextAsync(url, headers) != await app.TextAsync(url, headers), $"{action} was stored.");
        }

        Assert.Equal(await app.TextAsync("/unshared/lifted/"), await app.TextAsync("/unshared/lifted/"));
    }

    [Theory, MemberData(nameof(Caches))]
    public async Task A_get_with_a_body_shares_no_entry_with_another_request(string cache)
    {
        await using var app = await StartAsync(cache);
        Task<Answer> SendAsync(string sortBy) => Answer.ReadAsync(app.SendAsync("GET", "/unshared/lookup/", JsonContent.Create(new Shelf(sortBy))));

        Assert.StartsWith("[a]", (await SendAsync("a")).Body);
        var withNone = await app.TextAsync("/unshared/lookup/");
        Assert.StartsWith("[b]", (await SendAsync("b")).Body);

        Assert.StartsWith("[]", withNone);
        Assert.Equal(withNone, await app.TextAsync("/unshared/lookup/"));
    }

    [Fact]
    public async Task A_guarded_answer_tells_proxies_that_it_is_private_and_keeps_its_other_directives()
    {
        await using var app = await Users.WithHeaderAsync();
        (string Set, string Sent)[] cases =
        [
            ("none", "private"), ("max-age=60", "private, max-age=60"), ("Public,s-maxage=9,max-age=60", "private, max-age=60"),
            ("no-cache, no-store", "no-cache, no-store"), ("private, max-age=60", "private, max-age=60"),
        ];

        foreach (var (set, sent) in cases)
        {
            Assert.Equal(sent, (await app.AskAsync("/unshared/returned/?control=" + Uri.EscapeDataString(set), Member))["Cache-Control"]);
        }
    }

    private static Task<TestApp> StartAsync(string cache) => Users.WithHeaderAsync(
        services =>
        {
            services.AddSingleton<IDataProtectionProvider>(new EphemeralDataProtectionProvider()).AddAntiforgery().AddResponseCaching();
            services.AddOutputCache(options => options.AddBasePolicy(policy => policy.Cache()));
        },
        app =>
        {
            // The output cache's default policy would leave this user's requests alone if their first identity showed it.
            app.Use((context, next) =>
            {
                context.User = new([new System.Security.Claims.ClaimsIdentity(), .. context.User.Identities]);
                return next(context);
            });
            _ = cache == "response" ? app.UseResponseCaching() : app.UseOutputCache();
            if (cache == "output before routing")
            {
                app.UseRouting();
            }
        });
}
