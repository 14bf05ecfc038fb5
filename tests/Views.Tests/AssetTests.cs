using AngleSharp.Dom;

namespace Views.Tests;

public sealed class AssetTests(Site site) : IClassFixture<Site>
{
    private const string Manifest = "UrlFramework.Views.Tests.staticwebassets";

    [Fact]
    public async Task A_file_is_below_the_path_base()
    {
        var page = Site.Parse(await site.App.TextAsync("/base/show/?name=assets/page"));

        Assert.Equal("/base/css/site.css", Attribute(page, "link", "href"));
        Assert.Equal("/base/img/icons.svg 1x, /base/img/other.png 2x", Attribute(page, "img", "srcset"));
        Assert.Equal("~/text", Attribute(page, "img", "alt"));
        Assert.Equal("/base/js/none.js?a=1&b=2", Attribute(page, "script", "src"));
    }

    [Theory]
    [InlineData("", "/")]
    [InlineData("a b/\"é", "/a%20b/%22%C3%A9")]
    [InlineData("/other.example", "/other.example")]
    [InlineData("\\other.example", "/%5Cother.example")]
    [InlineData("\t/other.example", "/%09/other.example")]
    public async Task Text_after_the_tilde_stays_a_path_of_this_site(string text, string url) =>
        Assert.Equal(url, Attribute(await site.DocumentAsync("assets/page", text), "a", "href"));

    [Fact]
    public async Task With_static_assets_mapped_the_apps_and_a_librarys_files_have_fingerprints_that_are_served()
    {
        await using var app = await Site.StartAsync(app => app.MapStaticAssets(Manifest + ".endpoints.json"), UseFiles);
        var page = Site.Parse(await app.TextAsync("/base/show/?name=assets/page"));
        var news = Site.Parse(await app.TextAsync("/base/news/edit/"));

        Assert.Matches(@"^/base/css/site\.\w+\.css$", Attribute(page, "link", "href"));
        Assert.Matches(@"^/base/img/icons\.\w+\.svg#home$", Attribute(page, "img", "src"));
        Assert.Matches(@"^/base/_content/Views\.Library/news\.\w+\.css$", Attribute(news, "head link", "href"));
        Assert.StartsWith("body", await app.TextAsync(Attribute(page, "link", "href")), StringComparison.Ordinal);
        Assert.StartsWith("article", await app.TextAsync(Attribute(news, "head link", "href")), StringComparison.Ordinal);
        Assert.Equal("Ada", news.QuerySelector("address")!.TextContent);
    }

    [Fact]
    public async Task An_encoded_name_and_any_image_of_a_set_have_fingerprints()
    {
        await using var app = await Site.StartAsync(app => app.MapStaticAssets(Manifest + ".endpoints.json"), UseFiles);
        app.App.Services.GetRequiredService<Handed>().Model = "/a.png?b&c";
        var page = Site.Parse(await app.TextAsync("/base/show/?name=assets/images"));
        var logo = Attribute(page, "#encoded", "src");

        Assert.Matches(@"^/base/img/my%20logo\.\w+\.svg$", logo);
        Assert.Contains("logo", await app.TextAsync(logo), StringComparison.Ordinal);
        Assert.Equal(logo, Attribute(page, "#plain", "src"));
        Assert.Equal($"/small.png 1x, {logo} 2x", Attribute(page, "#later", "srcset"));
        Assert.Matches(@"^/a\.png\?b&c 100w, /base/img/icons\.\w+\.svg 200w$", Attribute(page, "source", "srcset"));
        Assert.Equal("/a.png?b&c  2x", Attribute(page, "#other", "srcset"));
        Assert.Null(Attribute(page, "#none", "srcset"));
    }

    // The test host is the entry assembly, so the app must be told where its files are.
    private static void UseFiles(WebApplicationBuilder builder)
    {
        builder.Configuration[WebHostDefaults.StaticWebAssetsKey] = Path.Combine(AppContext.BaseDirectory, Manifest + ".runtime.json");
        builder.WebHost.UseStaticWebAssets();
    }

    private static string Attribute(IDocument page, string selector, string name) => page.QuerySelector(selector)!.GetAttribute(name)!;
}
