using Microsoft.EntityFrameworkCore;

namespace Blog.Tests;

public class ArticleTests(BlogFactory blog) : IClassFixture<BlogFactory>
{
    private static readonly string[] s_forged =
        ["id=1", "authorId=x", "author.userName=x", "created=2001-01-01T00:00", "comments[0].body=x"];

    [Fact]
    public async Task The_form_offers_the_categories_of_the_database()
    {
        var form = await (await blog.SignInAsync("reader")).GetAsync("/articles/new/");
        Assert.Equal(["Choose…", "Forms", "Routing", "Templates"], form.Texts("#categoryId option"));
        Assert.Equal(["", "2", "1", "3"], form.Attributes("#categoryId option", "value"));
    }

    [Theory]
    [InlineData("title= ", "title", "The Title field is required.")]
    [InlineData("title=two\r\nlines", "title", "The title must be one line of text.")]
    [InlineData("categoryId=", "categoryId", "The Category field is required.")]
    [InlineData("categoryId=99", "categoryId", "Choose a category from the list.")]
    public async Task A_bad_article_comes_back_with_its_text(string fault, string field, string message)
    {
        var reader = await blog.SignInAsync("reader");
        var answer = await reader.PostAsync("/articles/", "title=A title", "categoryId=1", "body=</textarea> kept", fault);
        Assert.Equal((422, message, "</textarea> kept"), (answer.Status, answer.Text("[role=alert]"), answer.Text("textarea")));
        Assert.Equal([field], answer.Attributes("[aria-invalid]", "name"));
    }

    [Fact]
    public async Task Creating_and_editing_set_only_the_listed_members()
    {
        var reader = await blog.SignInAsync("reader");
        var id = await reader.PublishAsync("<b>Mine</b>", s_forged);
        var created = await LoadAsync(id);
        Assert.Equal("<b>Mine</b>", (await reader.GetAsync($"/articles/{id}/")).Text("h1"));
        Assert.Equal("Routing", (await reader.GetAsync($"/articles/{id}/edit/")).Text("option[selected]"));

        Assert.Equal(["The article is saved."], (await reader.UpdateAsync(id, s_forged)).Flash);
        var changed = await LoadAsync(id);
        Assert.Equal(("Changed", 2, "Another text", 1), (changed.Title, changed.CategoryId, changed.Body, changed.Version));
        Assert.Equal(("reader", created.Created), (changed.Author.UserName, changed.Created));
        Assert.NotEqual(2001, created.Created.Year);
        Assert.Empty(changed.Comments);
    }

    [Fact]
    public async Task A_bad_edit_changes_nothing()
    {
        var reader = await blog.SignInAsync("reader");
        var id = await reader.PublishAsync();
        var answer = await reader.UpdateAsync(id, "body=");
        Assert.Equal(422, answer.Status);
        Assert.Equal([$"/articles/{id}/?_method=PUT"], answer.Attributes("main form", "action"));
        Assert.Equal("A title", (await LoadAsync(id)).Title);
    }

    [Fact]
    public async Task The_second_of_two_editors_is_warned_and_can_save_again()
    {
        var (reader, admin) = (await blog.SignInAsync("reader"), await blog.SignInAsync("admin"));
        var id = await reader.PublishAsync();
        await admin.UpdateAsync(id, "title=First");

        var conflict = await reader.UpdateAsync(id, "title=Second");
        Assert.Equal(409, conflict.Status);
        Assert.StartsWith("Someone has changed this article", conflict.Text("[role=alert]"));
        Assert.Equal(["Second"], conflict.Attributes("#title", "value"));
        Assert.Equal("First", (await LoadAsync(id)).Title);

        await reader.UpdateAsync(id, "title=Second", $"version={conflict.Attributes("[name=version]", "value")[0]}");
        Assert.Equal("Second", (await LoadAsync(id)).Title);
    }

    [Fact]
    public async Task Only_the_author_or_an_admin_changes_an_article()
    {
        var reader = await blog.SignInAsync("reader");
        var before = await LoadAsync(1);
        Assert.Equal(["Download"], (await reader.GetAsync("/articles/1/")).Texts(".actions > *"));
        Assert.Equal("You may not do that", (await reader.GetAsync("/articles/1/edit/")).Text("h1"));
        Assert.Equal(403, (await reader.UpdateAsync(1)).Status);
        Assert.Equal(403, (await reader.PostAsync("/articles/1/?_method=DELETE")).Status);
        Assert.Equal(before.Title, (await LoadAsync(1)).Title);
    }

    [Fact]
    public async Task Deleting_takes_the_comments_along_and_answers_303()
    {
        var reader = await blog.SignInAsync("reader", followRedirects: false);
        var id = await reader.PublishAsync();
        Assert.Equal(302, (await reader.CommentAsync(id, "body=Soon gone")).Status);

        var answer = await reader.PostAsync($"/articles/{id}/?_method=DELETE");
        Assert.Equal((303, "/articles/"), (answer.Status, answer.Location));
        Assert.Equal(404, (await reader.GetAsync($"/articles/{id}/")).Status);
        Assert.False(await blog.QueryAsync(db => db.Comments.AnyAsync(comment => comment.ArticleId == id)));
    }

    [Fact]
    public async Task Turbo_gets_whole_pages_and_redirects()
    {
        const string Accept = "text/vnd.turbo-stream.html, text/html, application/xhtml+xml";
        var stranger = blog.NewVisitor(followRedirects: false).With("Accept", Accept);
        Assert.Equal(302, (await stranger.PostAsync("/articles/")).Status);

        var reader = (await blog.SignInAsync("reader", followRedirects: false)).With("Accept", Accept);
        var refused = await reader.CommentAsync(1, "body=");
        Assert.Equal((422, "text/html", "Margins"), (refused.Status, refused.MediaType, refused.Text(".brand")));
    }

    private Task<Article> LoadAsync(int id) =>
        blog.QueryAsync(db => db.ArticlesToShow.Include(article => article.Comments).SingleAsync(article => article.Id == id));
}
