using Microsoft.Playwright;
using Shop.Tests.Forum;
using static Microsoft.Playwright.Assertions;

namespace Shop.Tests.Browser;

/// <summary>A script changes an answer and is redirected to its topic, which must be shown and left as it is.</summary>
[Collection(nameof(BrowserFixture))]
public class RedirectTests(BrowserFixture browser)
{
    private const string Answer = "/topics/1/answers/2/";
    private const string Fetch = "async ([url, method]) => (await fetch(url, { method })).text()";

    private readonly Board _board = new();

    public static TheoryData<string> Methods => ["DELETE", "PUT", "PATCH"];

    [SkippableTheory, MemberData(nameof(Methods))]
    public async Task Fetch_follows_a_redirect_with_get(string method)
    {
        await using var forum = await StartAsync();
        var page = await OpenAsync(forum);

        Assert.Equal("show topic 1", await page.EvaluateAsync<string>(Fetch, new[] { Answer, method }));
        Assert.Equal([$"{method} answer 2", "show topic 1"], _board.Events);
    }

    [SkippableTheory, MemberData(nameof(Methods))]
    public async Task Htmx_follows_a_redirect_with_get(string method)
    {
        await using var forum = await StartAsync();
        var page = await OpenAsync(forum);
        await page.PressAsync(method);

        await Expect(page.Locator("output")).ToHaveTextAsync("show topic 1");
        Assert.Equal([$"{method} answer 2", "show topic 1"], _board.Events);
    }

    // Shows that the tests above can fail.
    [SkippableFact]
    public async Task After_a_302_the_browser_would_delete_the_topic()
    {
        await using var forum = await StartAsync();
        var page = await OpenAsync(forum);

        Assert.Equal("DELETE topic 1", await page.EvaluateAsync<string>(Fetch, new[] { "/found", "DELETE" }));
    }

    private Task<TestApp> StartAsync() => TestApp.StartAsync(Map, builder => builder.Services.AddSingleton(_board));

    private Task<IPage> OpenAsync(TestApp forum) => browser.OpenAsync(forum.Address.ToString());

    private static void Map(WebApplication app)
    {
        const string Page = $"""
            <!DOCTYPE html>
            <script src="/htmx.js"></script>
            <body hx-target="output">
                <button hx-delete="{Answer}">DELETE</button>
                <button hx-put="{Answer}">PUT</button>
                <button hx-patch="{Answer}">PATCH</button>
                <output></output>
            </body>
            """;
        var htmx = Path.Combine(Machine.ShopFolder, "wwwroot/lib/htmx/htmx.min.js");
        app.MapUrlFramework<Forum.Routes>();
        app.MapGet("/", () => Results.Content(Page, "text/html"));
        app.MapGet("/htmx.js", () => Results.File(htmx, "text/javascript"));
        app.MapDelete("/found", () => Results.Redirect(Forum.Routes.Topics.Show(1)));
    }
}
