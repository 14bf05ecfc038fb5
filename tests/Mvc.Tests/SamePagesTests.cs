namespace Mvc.Tests;

/// <summary>The same views, served by MVC's controllers and by moved ones, must show a visitor the same.</summary>
public class SamePagesTests(Apps apps) : IClassFixture<Apps>
{
    [Theory]
    [InlineData("/", "Welcome home")]
    [InlineData("/Home", "Welcome home")]
    [InlineData("/home/index?id=x", "Welcome x")]
    [InlineData("/Movies", "Found all 1")]
    [InlineData("/movies/?search=up&page=2", "value=\"up\"")]
    [InlineData("/Movies?search=+", "Found all 1")]
    [InlineData("/Movies/Index", "Found all 1")]
    [InlineData("/Movies/Index/9", "Found all 1")]
    [InlineData("/Movies/TopRated", "Found top")]
    [InlineData("/Movies/Newest/3", "Found new")]
    [InlineData("/Movies/Row/3", "<li>3 7.50</li>")]
    [InlineData("/Movies/Row?id=3", "<li>3 7.50</li>")]
    [InlineData("/Movies/Create", "action=\"/Movies/Edit\"")]
    [InlineData("/Movies/Edit/3", "action=\"/Movies/Edit/3\"")]
    [InlineData("/Movies/Edit?id=3", "value=\"Up\"")]
    [InlineData("/best-of/1999", "Found best of 1999")]
    [InlineData("/api/Genres?take=2", "take 2")]
    [InlineData("/api/Genres/2/Films", "films of 2")]
    [InlineData("/Admin", "<p>Admin</p>")]
    [InlineData("/Admin/Home/Index", "<p>Admin</p>")]
    [InlineData("/Admin/Reports", "<p>Reports</p>")]
    [InlineData("/Admin/Reports/ByYear/2020", "Admin Reports ByYear")]
    [InlineData("/Notes", "href=\"/Admin/Reports/ByYear/2020\"")]
    [InlineData("/About", "href=\"/best-of/1999\"")]
    [InlineData("/base/Movies/Edit/3", "action=\"/base/Movies/Edit/3\"")]
    [InlineData("/base/Movies/Pass", "302 /base/Movies ")]
    [InlineData("/Home/Fail", "Welcome to the error page")]
    [InlineData("/Movies/Missing", ": 404")]
    [InlineData("/Movies/Best/1999", ": 404")]
    [InlineData("/Movies/Edit/3/4", ": 404")]
    [InlineData("/Movies/Delete/3", ": 405")]
    public async Task A_URL_gives_the_same_page_and_links(string url, string shown) =>
        Assert.Contains(shown, await apps.CompareAsync(visitor => visitor.OpenAsync(url)), StringComparison.Ordinal);

    [Theory]
    [InlineData("en-US", "\"Genre\":null")]
    [InlineData("de-DE", "\"Price\":7.50")]
    [InlineData("sv-SE", "\"Shown\":\"2010-01-02T03:04:05\"")]
    [InlineData("de-DE", "\"Price\":1234.5", "Price=1.234,5", "Shown=3.4.2021")]
    [InlineData("en-US", "\"Shown\":\"2021-03-04T00:00:00\"", "Price=1,234.5", "Shown=3/4/2021")]
    [InlineData("en-US", "\"IsSeen\":true", "IsSeen=true", "Rating=0", "Genre= ", "Shown=", "Cast[0].Age=")]
    [InlineData("en-US", "The Title field is required.", "Title=", "IsSeen=true", "Rating=0")]
    [InlineData("en-US", "The Name field is required.", "Title=  ", "Cast[1].Name=")]
    [InlineData("de-DE", "minimum length of 2", "Title=<", "Price=0,5")]
    [InlineData("en-US", "The value 'cheap' is not valid for Price.", "Price=cheap", "Released=soon", "Cast[0].Age=old")]
    [InlineData("en-US", "There is such a movie.", "Title=Taken")]
    public async Task A_form_gives_the_same_values_and_messages(string language, string shown, params string[] changes)
    {
        var seen = await apps.CompareAsync(
            async visitor =>
            {
                await visitor.OpenAsync("/Movies/Edit/3");
                await visitor.SubmitAsync("form", changes);
            },
            language);

        Assert.Contains(shown, seen, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_view_model_shows_the_errors_of_the_part_that_was_bound()
    {
        var seen = await apps.CompareAsync(async visitor =>
        {
            await visitor.OpenAsync("/Movies/Suggest");
            await visitor.SubmitAsync("form", "Movie.Title=", "Movie.Price=cheap");
        });

        Assert.Matches("(?s)>The Title field is required.*value=\"cheap\"", seen);
    }

    [Fact]
    public async Task Messages_cross_both_ways_and_show_once() => AssertCrossed(await apps.CompareAsync(CarryMessagesAsync));

    [Fact]
    public async Task Messages_cross_in_a_session_too()
    {
        await using var before = await Apps.StartAsync(isMoved: false, mvc => mvc.AddSessionStateTempDataProvider());
        await using var after = await Apps.StartAsync(isMoved: true, mvc => mvc.AddSessionStateTempDataProvider());

        AssertCrossed(await Apps.CompareAsync(before, after, CarryMessagesAsync));
    }

    [Fact]
    public void Helpers_write_what_MVC_writes()
    {
        var mvc = apps.Before.App.Services.GetRequiredService<LinkGenerator>();

        Assert.Equal(mvc.GetPathByAction("Index", "Home"), Routes.Home.Index());
        Assert.Equal(mvc.GetPathByAction("Index", "Home", new { id = "a b" }), Routes.Home.Index("a b"));
        Assert.Equal(mvc.GetPathByAction("Index", "Movies", new { search = "x&y" }), Routes.Movies.Index("x&y"));
        Assert.Equal(mvc.GetPathByAction("TopRated", "Movies"), Routes.Movies.TopRated());
        Assert.Equal(mvc.GetPathByAction("Edit", "Movies", new { id = 3 }), Routes.Movies.Edit(3));
        Assert.Equal(mvc.GetPathByAction("Edit", "Movies"), Routes.Movies.Edit(null));
        Assert.Equal(mvc.GetPathByAction("Delete", "Movies", new { id = 0 }), Routes.Movies.DeleteConfirmed(0));
        Assert.Equal(mvc.GetPathByAction("Best", "Movies", new { year = 1999 }), Routes.Movies.Best(1999));
        Assert.Equal(mvc.GetPathByAction("List", "Genres", new { take = 2 }), Routes.Genres.List(2));
        Assert.Equal(mvc.GetPathByAction("Index", "Home", new { area = "Admin" }), Routes.Admin.Home.Index());
        Assert.Equal(mvc.GetPathByAction("ByYear", "Reports", new { area = "Admin", id = 2020 }), Routes.Admin.Reports.ByYear(2020));
    }

    private static async Task CarryMessagesAsync(Visitor visitor)
    {
        await visitor.OpenAsync("/Notes/Leave?to=Index");
        await visitor.SubmitAsync("#delete");
        await visitor.OpenAsync("/Movies");
        await visitor.OpenAsync("/Notes/Leave?to=Pass");
        await visitor.OpenAsync("/Notes");
    }

    private static void AssertCrossed(string seen)
    {
        var messages = seen.Split("<output>").Skip(1).Select(rest => rest.Split("</output>")[0]);
        Assert.Equal(["From MVC", "Deleted 7", "", "From MVC", ""], messages);
    }
}
