using System.Security.Claims;

namespace Views.Tests;

public sealed class SectionTests(Site site) : IClassFixture<Site>
{
    [Fact]
    public async Task A_section_runs_after_its_page_where_the_layout_asks_for_it() =>
        Assert.Equal("<head><title>late &lt;</title></head><body><p>page</p></body>", await site.PageAsync("sections/page", "<"));

    [Fact]
    public async Task A_section_can_await_and_have_tag_helpers() =>
        Assert.Equal("<head><i>7</i></head><body><p>page</p></body>", await site.PageAsync("sections/slow"));

    [Fact]
    public async Task A_nested_layout_renders_a_section_or_passes_it_on() => Assert.Equal(
        "<head><meta><title>page</title></head><body><nav><a>side</a></nav><main><p>page</p></main></body>",
        await site.PageAsync("sections/nested"));

    [Fact]
    public async Task A_fragment_has_no_sections() =>
        Assert.Equal("<p>page</p>", await site.PageAsync("sections/page", "", "HX-Request: true"));

    [Theory]
    [InlineData("sections/_needy", "needs the section 'Foot'")]
    [InlineData("sections/_deaf", "Templates/sections/page.cshtml has the section 'head', which its layout 'sections/_deaf' never renders")]
    [InlineData("sections/_twice", "'Head' has been rendered already")]
    public async Task A_section_that_is_missing_lost_or_repeated_is_an_error(string layout, string message) =>
        Assert.Contains(message, await site.FailureAsync("sections/page", "", layout), StringComparison.Ordinal);

    [Fact]
    public async Task A_layout_can_ignore_a_section() =>
        Assert.Equal("<p>page</p>", (await site.Renderer.RenderAsync("sections/page", "", "sections/_ignoring")).Trim());

    [Fact]
    public async Task A_page_cannot_render_a_section() =>
        Assert.Contains("Only a layout", await site.FailureAsync("sections/_needy"), StringComparison.Ordinal);

    [Fact]
    public async Task A_template_keeps_members_of_its_own_that_have_the_base_classes_names() =>
        Assert.Equal("False own file", await site.TextAsync("released/members"));

    [Fact]
    public async Task A_template_can_set_its_content_type()
    {
        using var response = await site.App.GetAsync("/show/?name=sections/feed");

        Assert.Equal("application/rss+xml", response.Content.Headers.ContentType?.MediaType);
    }

    [Fact]
    public async Task A_template_has_the_user_and_raw_html()
    {
        await using var app = await Site.StartAsync(app => app.Use((context, next) =>
        {
            context.User = new ClaimsPrincipal(new ClaimsIdentity([new Claim(ClaimTypes.Name, "<Ada>")], "test"));
            return next(context);
        }));

        Assert.Contains("&lt;Ada&gt;<hr>", await app.TextAsync("/show/?name=sections/user"), StringComparison.Ordinal);
        Assert.Equal("nobody<hr>", await site.TextAsync("sections/user"));
    }
}
