using System.Net;
using AngleSharp.Html.Dom;
using AngleSharp.Html.Parser;

namespace Binding.Tests.Example;

/// <summary>Runs the example of docs/forms.md.</summary>
public class ExampleTests(Server server) : IClassFixture<Server>
{
    [Theory]
    [InlineData("Signup.cs")]
    [InlineData("index.cshtml")]
    public void The_manual_shows_the_code_that_runs_here(string file) =>
        Assert.Contains(Resource(file).Replace("namespace Binding.Tests.Example;\n\n", ""), Resource("forms.md"));

    [Fact]
    public async Task Show_post_show_again_then_redirect_with_a_flash()
    {
        using var browser = server.App.NewClient();
        Task<HttpResponseMessage> PostAsync(string fields) => browser.PostAsync("/signup/", Server.Body(fields, Server.FormType));

        var blank = await PageAsync(browser.GetAsync("/signup/"), 200);
        Assert.Equal(("", false, ""), (Input(blank, "email").Value, Input(blank, "newsletter").IsChecked, Error(blank, "email")));

        var again = await PageAsync(PostAsync("email=%22%3E%3Cb%3E&seats=two&arrival=&newsletter=on"), 422);
        Assert.Equal(("\"><b>", "two", true), (Input(again, "email").Value, Input(again, "seats").Value, Input(again, "newsletter").IsChecked));
        Assert.Contains("not a valid e-mail address", Error(again, "email"));
        Assert.Contains("whole number", Error(again, "seats"));
        Assert.Empty(Error(again, "arrival"));

        using var saved = await PostAsync("email=ann@example.org&seats=2&arrival=2026-12-19");
        Assert.Equal(HttpStatusCode.Redirect, saved.StatusCode);
        Assert.Equal(new Signup("ann@example.org", 2, new(2026, 12, 19), false), server.App.App.Services.GetRequiredService<Members>().ByEmail.Values.Single());

        var after = await PageAsync(browser.GetAsync(saved.Headers.Location), 200);
        Assert.Equal("Signed up ann@example.org.", after.QuerySelector("[role=status]")?.TextContent);

        var taken = await PageAsync(PostAsync("email=ann@example.org&seats=1"), 422);
        Assert.Equal("That address is already signed up.", Error(taken, "email"));
        Assert.Null(taken.QuerySelector("[role=status]"));
    }

    private static string Resource(string name)
    {
        using var reader = new StreamReader(typeof(ExampleTests).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }

    private static async Task<IHtmlDocument> PageAsync(Task<HttpResponseMessage> sending, int status)
    {
        var answer = await Answer.OfAsync(sending);
        Assert.Equal(status, answer.Status);
        return await new HtmlParser().ParseDocumentAsync(answer.Text);
    }

    private static IHtmlInputElement Input(IHtmlDocument page, string name) => (IHtmlInputElement)page.QuerySelector($"input[name={name}]")!;

    private static string Error(IHtmlDocument page, string name) => page.GetElementById($"{name}-error")!.TextContent;
}
