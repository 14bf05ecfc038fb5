using Microsoft.AspNetCore.Mvc;
using Microsoft.Extensions.Localization;
using Views.Tests.Forms;

namespace Views.Tests;

public class MailController(ITemplateRenderer templates) : ActionController
{
    [HttpGet]
    public async Task<string> Index() =>
        $"{await templates.RenderAsync("mail/welcome", "", baseUrl: new Uri("https://shop.example"))}|" +
        $"{await templates.RenderAsync("mail/relative")}|{Routes.Mail.Index()}";
}

public sealed class RendererTests(Site site) : IClassFixture<Site>
{
    private static readonly Uri s_shop = new("https://shop.example/eu/");

    [Fact]
    public async Task A_base_url_makes_links_and_assets_absolute() => Assert.Equal(
        """<a href="https://shop.example/eu/show/?name=x">&lt;</a><img src="https://shop.example/eu/a.png">""" +
        "https://shop.example/eu/show/?name=y",
        (await site.Renderer.RenderAsync("mail/welcome", "<", baseUrl: s_shop)).Trim());

    [Fact]
    public async Task With_no_request_a_template_has_no_layout_messages_or_controller() =>
        Assert.Equal("/show/?name=x /a.png False False []", await site.TextAsync("mail/relative"));

    [Fact]
    public async Task Within_a_request_it_keeps_the_path_base_and_leaves_the_requests_links_alone()
    {
        var parts = (await site.App.TextAsync("/base/mail/")).Split('|');

        Assert.StartsWith("<a href=\"https://shop.example/show/", parts[0], StringComparison.Ordinal);
        Assert.StartsWith("/base/show/?name=x /base/a.png", parts[1], StringComparison.Ordinal);
        Assert.Equal("/base/mail/", parts[2]);
    }

    [Fact]
    public async Task Each_rendering_has_a_scope_of_its_own()
    {
        List<Visit> visits = [];
        await site.TextAsync("mail/scoped", visits);
        await site.TextAsync("mail/scoped", visits);

        Assert.NotSame(visits[0], visits[1]);
        Assert.All(visits, visit => Assert.True(visit.HasEnded));
    }

    [Fact]
    public async Task A_librarys_template_links_to_where_it_is_mounted()
    {
        await using var app = await TestApp.StartAsync(app => app.MapGroup("/press").MapUrlFramework<News.Routes>());
        var name = "news/digest";

        var text = await app.App.Services.GetRequiredService<ITemplateRenderer>().RenderAsync(name, new News.Story("Rain"));

        Assert.Equal("""<a href="/press/news/edit/">Rain</a>""", text.Trim());
    }

    [Fact]
    public async Task Labels_are_translated_with_no_request()
    {
        await using var app = await Site.StartAsync(build: builder =>
            builder.Services.AddUrlFramework(options => options.Localizer = _ => new Shouting()));

        var text = await app.App.Services.GetRequiredService<ITemplateRenderer>().RenderAsync("fields/translated", new Form<Film>());

        Assert.StartsWith("""<label for="title">TITLE</label> TICKET PRICE""", text.Trim(), StringComparison.Ordinal);
        Assert.Equal(["YES", "NO"], Site.Parse(text).QuerySelectorAll("option").Select(option => option.TextContent));
    }

    [Theory]
    [InlineData("mail/none", "Create Templates/mail/none.cshtml")]
    [InlineData("tags/_row", "has the model 'System.Int32', but was given none")]
    [InlineData("mail/request", "renders with no request")]
    [InlineData("mail/welcome", "needs an absolute baseUrl")]
    public async Task What_cannot_be_rendered_says_why(string name, string message) =>
        Assert.Contains(message, await site.FailureAsync(name), StringComparison.Ordinal);

    private sealed class Shouting : IStringLocalizer
    {
        public LocalizedString this[string name] => new(name, name.ToUpperInvariant());

        public LocalizedString this[string name, params object[] arguments] => this[name];

        public IEnumerable<LocalizedString> GetAllStrings(bool includeParentCultures) => [];
    }
}
