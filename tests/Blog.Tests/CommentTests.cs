using Microsoft.EntityFrameworkCore;

namespace Blog.Tests;

public class CommentTests(BlogFactory blog) : IClassFixture<BlogFactory>
{
    [Fact]
    public async Task A_comment_belongs_to_its_url_and_its_sender()
    {
        var reader = await blog.SignInAsync("reader");
        var page = await reader.CommentAsync(1, "body=<i>Hello</i>", "articleId=2", "authorId=x");
        Assert.Equal("Seven actions make a resource", page.Text("h1"));
        Assert.Equal("<i>Hello</i>", page.Text(".comment .text"));
        Assert.StartsWith("reader", page.Text(".comment .byline"));
        Assert.Equal(404, (await reader.CommentAsync(99, "body=Lost")).Status);
    }

    [Fact]
    public async Task Htmx_gets_only_the_comments_when_it_is_refused()
    {
        var reader = (await blog.SignInAsync("reader")).With("HX-Request", "true");
        var answer = await reader.CommentAsync(2, "body= ");
        Assert.Equal((422, "The Comment field is required."), (answer.Status, answer.Text("[role=alert]")));
        Assert.Equal(["comments"], answer.Attributes("body > *", "id"));
    }

    [Fact]
    public async Task A_comment_is_deleted_only_by_its_author_below_its_article()
    {
        var (admin, reader) = (await blog.SignInAsync("admin"), await blog.SignInAsync("reader"));
        await admin.CommentAsync(3, "body=By the admin");
        var id = (await blog.QueryAsync(db => db.Comments.SingleAsync(comment => comment.ArticleId == 3))).Id;

        Assert.Equal(403, (await reader.PostAsync($"/articles/3/comments/{id}/?_method=DELETE")).Status);
        Assert.Equal(404, (await admin.PostAsync($"/articles/4/comments/{id}/?_method=DELETE")).Status);
        Assert.Single((await reader.GetAsync("/articles/3/")).Texts(".comment"));
        await admin.PostAsync($"/articles/3/comments/{id}/?_method=DELETE");
        Assert.Empty((await reader.GetAsync("/articles/3/")).Texts(".comment"));
    }

    [Fact]
    public async Task The_author_gets_mail_in_their_language_about_the_comments_of_others()
    {
        var author = blog.NewVisitor().With("Accept-Language", "de");
        await author.JoinAsync("author");
        var id = await author.PublishAsync("Größe");
        await author.CommentAsync(id, "body=My own");
        await (await blog.SignInAsync("reader")).CommentAsync(id, "body=<b>Well put</b>");

        var all = await blog.WaitForMailAsync("Well put");
        var mail = Assert.Single(all, message => message.To.ToString() == "author@example.com");
        Assert.Equal("Neuer Kommentar zu „Größe“", mail.Subject);
        Assert.Contains("reader schreibt zu Ihrem Artikel:", mail.HtmlBody);
        Assert.Contains("&lt;b&gt;Well put&lt;/b&gt;", mail.HtmlBody);
        Assert.Contains($"href=\"https://blog.example/base/articles/{id}/#comments\"", mail.HtmlBody);
        Assert.Matches($@"(?s)^reader schreibt.*\n<b>Well put</b>\s+Größe\s+https://blog.example/base/articles/{id}/#comments", mail.TextBody);
    }
}
