namespace Blog.Tests;

public class AccountTests(BlogFactory blog) : IClassFixture<BlogFactory>
{
    [Theory]
    [InlineData("GET", "/articles/new/")]
    [InlineData("POST", "/articles/")]
    [InlineData("GET", "/articles/1/edit/")]
    [InlineData("PUT", "/articles/1/")]
    [InlineData("DELETE", "/articles/1/")]
    [InlineData("POST", "/articles/1/comments/")]
    [InlineData("DELETE", "/articles/1/comments/1/")]
    [InlineData("GET", "/articles/1/cover/edit/")]
    [InlineData("POST", "/articles/1/cover/edit/")]
    public async Task A_stranger_is_sent_to_sign_in(string method, string url)
    {
        using var request = new HttpRequestMessage(new HttpMethod(method), url);
        var answer = await Answer.ReadAsync(blog.NewVisitor(followRedirects: false).Client.SendAsync(request));
        Assert.Equal(method is "GET" or "POST" ? 302 : 303, answer.Status);
        Assert.EndsWith($"/account/sign_in/?next={Uri.EscapeDataString(url)}", answer.Location);
    }

    [Theory]
    [InlineData("/articles/new/", "/articles/new/")]
    [InlineData("//elsewhere.example/", "/")]
    public async Task Signing_in_returns_only_to_this_site(string next, string location)
    {
        var url = $"/account/sign_in/?next={Uri.EscapeDataString(next)}";
        var answer = await blog.NewVisitor(followRedirects: false).PostAsync(url, "name=reader", $"password={Visitor.AdminPassword}");
        Assert.Equal(location, answer.Location);
    }

    [Theory]
    [InlineData("name=ADMIN", "This name is taken.")]
    [InlineData("name=a b", "Use only the letters A to Z and digits.")]
    [InlineData("email=nowhere", "The Email field is not a valid e-mail address.")]
    public async Task A_refused_registration_does_not_show_the_password(string fault, string message)
    {
        var answer = await blog.NewVisitor().JoinAsync("refused", fault);
        Assert.Equal((422, message), (answer.Status, answer.Text("[role=alert]")));
        Assert.DoesNotContain("a long password", answer.Body);
    }

    [Fact]
    public async Task A_member_joins_signs_out_and_is_locked_out_by_wrong_passwords()
    {
        var visitor = blog.NewVisitor();
        Assert.Equal(["Welcome, member."], (await visitor.JoinAsync("member")).Flash);
        Assert.Contains("Sign in", (await visitor.PostAsync("/account/sign_out/")).Texts("header a"));

        for (var attempt = 0; attempt < 5; attempt++)
        {
            Assert.Equal(422, (await visitor.SignInAsync("member", "wrong")).Status);
        }

        Assert.StartsWith("Too many attempts", (await visitor.SignInAsync("member", "a long password")).Text("[role=alert]"));
    }
}
