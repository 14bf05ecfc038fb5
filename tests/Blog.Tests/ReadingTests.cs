using System.Xml.Linq;
using Microsoft.EntityFrameworkCore;

namespace Blog.Tests;

/// <summary>These tests change nothing, so they see just the seeded articles.</summary>
public class ReadingTests(BlogFactory blog) : IClassFixture<BlogFactory>
{
    private const string Titles = ".summary h2";

    [Fact]
    public async Task The_migrations_match_the_model() =>
        Assert.False(await blog.QueryAsync(db => Task.FromResult(db.Database.HasPendingModelChanges())));

    [Fact]
    public async Task The_home_page_has_the_latest_articles_and_the_widget()
    {
        var home = await blog.NewVisitor().GetAsync("/");
        Assert.Equal(["Fields that the compiler knows", "Two editors, one article", "Two languages"], home.Texts(Titles));
        Assert.Equal(["Forms 3", "Routing 2", "Templates 2"], home.Texts("aside li"));
    }

    [Theory]
    [InlineData("/", "Margins")]
    [InlineData("/articles/1/", "Articles")]
    [InlineData("/account/sign_in/", "Sign in")]
    public async Task One_nav_item_is_current(string url, string item) =>
        Assert.Equal(item, (await blog.NewVisitor().GetAsync(url)).Text("[aria-current=page]"));

    [Theory]
    [InlineData("text=RESOURCE", "Seven actions make a resource")]
    [InlineData("text=two&order=oldest", "Two languages", "Two editors, one article")]
    [InlineData("text=two&category=2", "Two editors, one article")]
    [InlineData("text=&category=1&order=title", "Links that cannot break", "Seven actions make a resource")]
    [InlineData("text=%25")]
    [InlineData("text=_")]
    [InlineData("page=3")]
    public async Task Articles_are_searched_and_sorted(string query, params string[] titles)
    {
        var list = await blog.NewVisitor().GetAsync($"/articles/?{query}");
        Assert.Equal(200, list.Status);
        Assert.Equal(titles, list.Texts(Titles));
    }

    [Fact]
    public async Task Paging_keeps_the_search_and_shows_each_article_once()
    {
        var visitor = blog.NewVisitor();
        var first = await visitor.GetAsync("/articles/?text=e&order=title");
        var second = await visitor.GetAsync(Assert.Single(first.Attributes("[rel=next]", "href")));

        var titles = await blog.QueryAsync(db => db.Articles.Select(article => article.Title).ToListAsync());
        Assert.Equal(titles.Order(StringComparer.OrdinalIgnoreCase), [.. first.Texts(Titles), .. second.Texts(Titles)]);
        Assert.Equal(["e"], second.Attributes("[type=search]", "value"));
        Assert.Equal("Title", second.Text("#order [selected]"));
        Assert.Empty(first.Texts("[rel=prev]"));
        Assert.Empty(second.Texts("[rel=next]"));
        var back = await visitor.GetAsync(Assert.Single(second.Attributes("[rel=prev]", "href")));
        Assert.Equal(first.Texts(Titles), back.Texts(Titles));
    }

    [Theory]
    [InlineData("/nowhere/", 404, "There is no such page")]
    [InlineData("/articles/99/", 404, "There is no such page")]
    [InlineData("/articles/99/download/", 404, "There is no such page")]
    [InlineData("/articles/1/cover/", 404, "There is no such page")]
    [InlineData("/articles/?page=0", 400, "That did not work")]
    [InlineData("/articles/?page=2147483647", 400, "That did not work")]
    public async Task An_error_has_a_page_in_the_layout(string url, int status, string heading)
    {
        var answer = await blog.NewVisitor().GetAsync(url);
        Assert.Equal((status, heading, "Margins"), (answer.Status, answer.Text("h1"), answer.Text(".brand")));
    }

    [Fact]
    public async Task A_bad_query_is_explained() =>
        Assert.Contains("must be between 1 and 100000", (await blog.NewVisitor().GetAsync("/articles/?page=0")).Text("main"));

    [Fact]
    public async Task The_feed_is_xml_with_absolute_links()
    {
        var feed = await blog.NewVisitor().GetAsync("/feed.xml");
        XNamespace atom = "http://www.w3.org/2005/Atom";
        var entries = XElement.Parse(feed.Body).Elements(atom + "entry").ToList();
        Assert.Equal(("application/atom+xml", 7), (feed.MediaType, entries.Count));
        Assert.Equal("http://localhost/articles/7/", (string?)entries[0].Element(atom + "link")?.Attribute("href"));
    }

    [Fact]
    public async Task An_article_is_downloaded_under_its_title()
    {
        using var response = await blog.CreateClient().GetAsync("/articles/5/download/");
        Assert.Equal("Two languages.txt", response.Content.Headers.ContentDisposition?.FileNameStar);
        Assert.StartsWith("Switch to German", await response.Content.ReadAsStringAsync());
    }

    [Fact]
    public async Task Outside_development_there_are_no_seeded_accounts()
    {
        await using var production = new BlogFactory { Environment = "Production" };
        Assert.Equal(200, (await production.NewVisitor().GetAsync("/")).Status);
        Assert.False(await production.QueryAsync(db => db.Users.AnyAsync()));
    }
}
