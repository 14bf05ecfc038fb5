using CsCheck;

namespace Pipeline.Tests;

public class CookieFlashTests : FlashTests
{
    [Fact]
    public async Task The_cookie_is_hidden_from_scripts_and_ends_with_the_browser() =>
        Assert.Matches(@"^uf\.flash=[\w-]+; path=/; samesite=lax; httponly$", (await App.AskAsync("/note/add/hi/"))["Set-Cookie"]);

    [Fact]
    public async Task The_cookie_takes_its_name_from_the_options_and_is_secure_under_https()
    {
        await using var app = await NoteController.StartAsync(
            services => services.AddUrlFramework(options => options.Flash.CookieName = "notes"),
            app => app.Use((context, next) =>
            {
                context.Request.Scheme = "https";
                return next(context);
            }));

        Assert.Matches("^notes=.*; secure;", (await app.AskAsync("/note/add/hi/"))["Set-Cookie"]);
    }

    [Fact]
    public async Task A_long_value_is_split_and_every_part_is_deleted()
    {
        var parts = (await ChangeAsync(flash => flash.Append(new string('a', 8000)))).Headers["Set-Cookie"].ToList();
        var deleted = (await Browser.AskAsync("/note/read/")).Headers["Set-Cookie"];

        Assert.All(parts, part => Assert.InRange(part.Length, 1, 4096));
        Assert.Equal(["uf.flash=", "uf.flash.2=", "uf.flash.3="], deleted.Select(cookie => cookie.Split(';')[0]));
    }

    [Fact]
    public async Task Lengths_around_the_end_of_a_part_come_back()
    {
        for (var length = 2720; length < 2790; length += 7)
        {
            await ChangeAsync(flash => flash.Append(new string('a', length)));

            Assert.Equal(length, Assert.Single(await ReadAsync()).Text.Length);
        }
    }

    [Theory]
    [InlineData(10)]
    [InlineData(5000)]
    public async Task A_changed_or_cut_cookie_reads_as_empty(int length)
    {
        var cookies = (await App.AskAsync($"/note/add/{new string('a', length)}/")).Cookies;
        Assert.Equal(length, (await App.TextAsync("/note/read/", cookies)).Length);

        foreach (var (place, letter, cut) in Gen.Select(Gen.Int["Cookie: uf.flash=".Length, cookies.Length - 2], Gen.Char['!', '~'], Gen.Bool).Take(250))
        {
            var damaged = cut || cookies[place] == letter ? cookies[..place] : cookies[..place] + letter + cookies[(place + 1)..];

            Assert.Equal((place, ""), (place, await App.TextAsync("/note/read/", damaged)));
        }
    }

    [Fact]
    public async Task A_damaged_cookie_is_deleted() =>
        Assert.StartsWith("uf.flash=; expires=Thu, 01 Jan 1970", (await App.AskAsync("/note/", "Cookie: uf.flash=damaged"))["Set-Cookie"]);

    [Fact]
    public async Task Messages_need_no_consent_to_cookies()
    {
        await using var app = await NoteController.StartAsync(use: app => app.UseCookiePolicy(new() { CheckConsentNeeded = _ => true }).Use((context, next) =>
        {
            context.Response.Cookies.Append("tracking", "on");
            return next(context);
        }));
        using var browser = app.NewClient();

        Assert.StartsWith("uf.flash=", Assert.Single((await browser.AskAsync("/note/add/hi/")).Headers["Set-Cookie"]));
        Assert.Equal(["hi", ""], [(await browser.AskAsync("/note/read/")).Body, (await browser.AskAsync("/note/read/")).Body]);
    }

    [Theory]
    [InlineData("/shop", "/shop")]
    [InlineData("/čaj shop", "/%C4%8Daj%20shop")]
    public async Task Each_path_base_has_its_own_messages(string pathBase, string encoded)
    {
        await using var app = await NoteController.StartAsync(use: app => app.UsePathBase(pathBase));
        using var browser = app.NewClient();
        await browser.AskAsync("/note/add/outer/");

        var added = await browser.AskAsync(encoded + "/note/add/inner/");

        Assert.Equal(encoded + "/note/", added["Location"]);
        Assert.Contains($"; path={encoded};", added["Set-Cookie"]);
        Assert.Equal(["inner", ""], [(await browser.AskAsync(encoded + "/note/read/")).Body, (await browser.AskAsync(encoded + "/note/read/")).Body]);
        Assert.Equal("outer", (await browser.AskAsync("/note/read/")).Body);
    }

    [Fact]
    public async Task The_output_cache_keeps_no_page_that_shows_messages()
    {
        await using var app = await NoteController.StartAsync(services => services.AddOutputCache(cache => cache.AddBasePolicy(_ => { })), app => app.UseOutputCache());
        var cookies = (await app.AskAsync("/note/add/private/")).Cookies;

        Assert.Contains("private", await app.TextAsync("/note/", cookies));
        Assert.DoesNotContain("private", await app.TextAsync("/note/"));
    }

    protected override Task<TestApp> StartAsync() => NoteController.StartAsync();
}
