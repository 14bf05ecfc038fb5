using CsCheck;

namespace Pipeline.Tests;

public class JumpController : ActionController
{
    public Reply Index([FromQuery] string to, [FromQuery] bool permanent = false) => Redirect(to, permanent);

    public Reply Local([FromQuery] string? to) => RedirectLocal(to, "/fallback/");
}

public class RedirectTests(Served served) : IClassFixture<Served>
{
    [Theory]
    [InlineData("https://other.example/a?b=c#d", "https://other.example/a?b=c#d")]
    [InlineData("/a%2Fb", "/a%2Fb")]
    [InlineData("/ů 😀", "/%C5%AF%20%F0%9F%98%80")]
    [InlineData("/a\r\nSet-Cookie: x=1", "/a%0D%0ASet-Cookie:%20x=1")]
    [InlineData("~/cart/", "/cart/")]
    public async Task A_target_is_sent_as_visible_ascii(string url, string location)
    {
        var answer = await served.App.AskAsync("/jump/?to=" + Uri.EscapeDataString(url));

        Assert.Equal((302, location, null), (answer.Status, answer["Location"], answer["Set-Cookie"]));
    }

    [Fact]
    public async Task A_permanent_redirect_is_301() => Assert.Equal(301, (await served.App.AskAsync("/jump/?to=/a&permanent=true")).Status);

    [Fact]
    public async Task A_tilde_stands_for_the_path_base()
    {
        await using var app = await Served.StartAsync(use: app => app.UsePathBase("/shop"));

        Assert.Equal("/shop/cart/", (await app.AskAsync("/shop/jump/local/?to=~/cart/"))["Location"]);
    }

    [Theory]
    [InlineData("/")]
    [InlineData("/cart/?next=//other.example#top")]
    public async Task A_local_target_is_followed(string url) => Assert.Equal(url, await LocalAsync(url));

    [Theory]
    [InlineData("")]
    [InlineData("cart/")]
    [InlineData("//other.example")]
    [InlineData("/\\other.example")]
    [InlineData("\\/other.example")]
    [InlineData("/\t/other.example")]
    [InlineData("/\n/other.example")]
    [InlineData(" //other.example")]
    [InlineData("~//other.example")]
    [InlineData("~/\\other.example")]
    [InlineData("https://other.example")]
    [InlineData("http:other.example")]
    [InlineData("javascript:void(0)")]
    public async Task Any_other_target_gives_the_fallback(string url) => Assert.Equal("/fallback/", await LocalAsync(url));

    [Fact]
    public async Task No_text_leads_off_the_site_or_out_of_the_header()
    {
        var pieces = Gen.Frequency((4, Gen.OneOf("/", "/", "/", "\\", "~", "\t", "\r", "\n", " ", ".", "@", ":", "／", "other.example")), (1, Samples.Text));
        foreach (var url in pieces.Array[1, 5].Select(parts => string.Concat(parts)).Take(600))
        {
            Assert.Matches(@"\A/(?![/\\])[!-~]*\z", await LocalAsync(url));
        }
    }

    private async Task<string?> LocalAsync(string url) => (await served.App.AskAsync("/jump/local/?to=" + Uri.EscapeDataString(url)))["Location"];
}
