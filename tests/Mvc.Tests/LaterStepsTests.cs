namespace Mvc.Tests;

/// <summary>A controller that has taken our URLs and has its first template.</summary>
public class LaterStepsTests(Apps apps) : IClassFixture<Apps>
{
    [Fact]
    public async Task A_view_shows_flash_and_its_links_follow_the_new_URLs()
    {
        var page = await apps.After.TextAsync("/mixed/old_page/3/");

        Assert.Contains("<p>Flash 3</p>", page, StringComparison.Ordinal);
        Assert.Matches("href=\"/mixed/new_page/?\"", page);
    }

    [Fact]
    public async Task A_resource_keeps_its_views() =>
        Assert.Matches("(?s)<title>Shelf 3<.*href=\"/shelves/4/?\".*href=\"/shelves/2/\"", await apps.After.TextAsync("/shelves/3/"));

    [Fact]
    public async Task A_template_replaces_the_view_and_reads_TempData_once()
    {
        using var browser = apps.After.NewClient();
        (await browser.GetAsync("/Notes/Leave?to=Index")).Dispose();

        Assert.Contains("<output>From MVC</output>", await browser.GetStringAsync(Routes.Mixed.NewPage()), StringComparison.Ordinal);
        Assert.Contains("<output></output>", await browser.GetStringAsync(Routes.Mixed.NewPage()), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("#page", "About, by POST")]
    [InlineData("#action", "cleared 5")]
    public async Task A_form_that_is_written_as_UF093_advises_reaches_MVC(string form, string shown)
    {
        using var visitor = new Visitor(apps.After.Address);
        await visitor.OpenAsync(Routes.Mixed.NewPage());
        await visitor.SubmitAsync(form);

        Assert.Contains(shown, visitor.Page, StringComparison.Ordinal);
    }
}
