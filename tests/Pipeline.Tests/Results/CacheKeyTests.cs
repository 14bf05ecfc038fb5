using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.OutputCaching;

namespace Pipeline.Tests;

public record Shelf(string? SortBy);

/// <summary>Each action asks both caches to store its answer; an app uses one of them.</summary>
public class StoredController : ActionController
{
    [HttpGet, OutputCache(VaryByQueryKeys = ["q"])]
    public string Search([FromQuery] string? q, [FromQuery] int page = 1) => Public($"{q};{page}");

    [HttpGet, OutputCache(VaryByQueryKeys = ["sortBy"])]
    public string List(Shelf shelf) => Public($"{shelf.SortBy}");

    [HttpGet, OutputCache]
    public string Wiki(string title) => Public(title);

    [HttpGet, OutputCache]
    public string Tenant([FromHeader(Name = "X-Tenant")] string? tenant) => Public($"{tenant}");

    [HttpGet, OutputCache, TemplateName("fragment/edit")]
    public void Page() => Public("");

    [HttpGet, OutputCache, TemplateName("note/index")]
    public void Notes() => Public("");

    [HttpGet, OutputCache]
    public string ReadThenPublish() => Public(string.Join('|', Flash.GetAndClear()));

    private string Public(string text)
    {
        Response.Headers.CacheControl = "public, max-age=600";
        Response.Headers["X-Run"] = Guid.NewGuid().ToString();
        return $"[{text}]";
    }
}

public class CacheKeyTests
{
    private const string Output = "output";
    private const string BeforeRouting = "output before routing";
    private const string Response = "response";

    public static TheoryData<string, string, string?, string, string> Pairs => Across(
        [Output, BeforeRouting, Response],
        ("search/?q_=planted", null, "search/", "[;1]"),
        ("search/", null, "search/?Q_=mine", "[mine;1]"),
        ("search/?q=a&page=2", null, "search/?q=a", "[a;1]"),
        ("search/?q=a", null, "search/?q=a&page=2", "[a;2]"),
        ("list/?sort_by=planted", null, "list/", "[]"),
        ("list/?shelf.sortBy=planted", null, "list/", "[]"),
        ("wiki/a%252Fb/", null, "wiki/a%2Fb/", "[a/b]"),
        ("wiki/a%2Fb/", null, "wiki/a%252Fb/", "[a%2Fb]"),
        ("tenant/", "X-Tenant: planted", "tenant/", "[]"));

    [Theory]
    [MemberData(nameof(Pairs))]
    public async Task One_request_never_gets_the_answer_to_another(string cache, string first, string? header, string second, string expected)
    {
        await using var app = await StartAsync(cache);

        await app.TextAsync("/stored/" + first, header is null ? [] : [header]);

        Assert.Equal(expected, await app.TextAsync("/stored/" + second));
    }

    [Theory]
    [InlineData(Output, "search/?q=a&from=mail", "search/?q=a&from=feed")]
    [InlineData(Output, "wiki/tea/", "wiki/tea/")]
    [InlineData(Output, "notes/", "notes/")]
    [InlineData(BeforeRouting, "page/", "page/")]
    [InlineData(Response, "search/?q=a", "search/?q=a")]
    [InlineData(Response, "notes/", "notes/")]
    public async Task Requests_that_bind_the_same_share_an_answer(string cache, string first, string second)
    {
        await using var app = await StartAsync(cache);

        var stored = await app.AskAsync("/stored/" + first);

        Assert.NotNull(stored["X-Run"]);
        Assert.Equal(stored["X-Run"], (await app.AskAsync("/stored/" + second))["X-Run"]);
    }

    [Fact]
    public async Task A_path_value_keeps_its_letter_case()
    {
        await using var app = await StartAsync(Output);

        Assert.Equal("[TEA]", await app.TextAsync("/stored/wiki/TEA/"));
        Assert.Equal("[tea]", await app.TextAsync("/stored/wiki/tea/"));
    }

    [Theory]
    [InlineData(Output)]
    [InlineData(BeforeRouting)]
    [InlineData(Response)]
    public async Task A_script_does_not_get_the_stored_whole_page(string cache)
    {
        await using var app = await StartAsync(cache);

        Assert.Contains("<main>", await app.TextAsync("/stored/page/"));
        Assert.DoesNotContain("<main>", await app.TextAsync("/stored/page/", "HX-Request: true"));
    }

    [Theory]
    [InlineData(Output, false, "notes")]
    [InlineData(Output, true, "notes")]
    [InlineData(Response, false, "notes")]
    [InlineData(Response, true, "notes")]
    [InlineData(Response, false, "read_then_publish")]
    [InlineData(Output, true, "read_then_publish")]
    public async Task A_flash_message_reaches_its_visitor_and_nobody_else(string cache, bool session, string action)
    {
        await using var app = await StartAsync(cache, session);
        using var first = app.NewClient();
        using var second = app.NewClient();
        var url = $"/stored/{action}/";

        await first.AskAsync("/note/add/secret/");
        var shown = await first.AskAsync(url);
        var toStranger = await app.AskAsync(url);
        await second.AskAsync("/note/add/own/");

        Assert.Contains("secret", shown.Body);
        Assert.Equal("no-store", shown["Cache-Control"]);
        Assert.DoesNotContain("secret", toStranger.Body);
        Assert.DoesNotContain("secret", (await first.AskAsync(url)).Body);
        Assert.Contains("own", (await second.AskAsync(url)).Body);
    }

    private static TheoryData<string, string, string?, string, string> Across(string[] caches, params (string, string?, string, string)[] cases)
    {
        TheoryData<string, string, string?, string, string> data = [];
        foreach (var cache in caches)
        {
            foreach (var (first, header, second, expected) in cases)
            {
                data.Add(cache, first, header, second, expected);
            }
        }

        return data;
    }

    private static Task<TestApp> StartAsync(string cache, bool session = false) => NoteController.StartAsync(
        services =>
        {
            services.AddOutputCache(options =>
            {
                if (cache == BeforeRouting)
                {
                    options.AddBasePolicy(policy => policy.SetVaryByQuery("q"));
                }
            });
            services.AddResponseCaching().AddDistributedMemoryCache().AddSession();
            services.AddUrlFramework(options => options.Flash.UseSession = session);
        },
        app =>
        {
            _ = cache == Response ? app.UseResponseCaching() : app.UseOutputCache();
            if (cache == BeforeRouting)
            {
                app.UseRouting();
            }

            app.UseSession();
        });
}
