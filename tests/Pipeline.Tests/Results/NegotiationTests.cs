using CsCheck;

namespace Pipeline.Tests;

[AutoAction]
public class AutoController : ActionController
{
    [TemplateName("result/page")]
    public Item Index() => Item.Tea;

    [AutoAction(FlowStyle = true)]
    public Item[] Rows() => [Item.Tea];

    public void Nothing()
    {
    }
}

public class NegotiationTests(Served served) : IClassFixture<Served>
{
    [Theory]
    [InlineData("/auto/", "", "text/html")]
    [InlineData("/auto/", "*/*", "text/html")]
    [InlineData("/auto/", "no media type", "text/html")]
    [InlineData("/auto/", "text/plain, application/yaml, application/json", "application/json")]
    [InlineData("/auto/", "text/plain, application/yaml", "application/yaml")]
    [InlineData("/auto/", "APPLICATION/JSON; Charset=\"UTF-8\"", "application/json")]
    [InlineData("/auto/", "application/*", "application/json")]
    [InlineData("/auto/", "text/html;q=0.5, application/yaml;q=0.501", "application/yaml")]
    [InlineData("/auto/", "text/html;q=0, */*", "application/json")]
    [InlineData("/auto/", "text/*, text/html;q=0.1", "text/plain")]
    [InlineData("/auto/", "*/*;q=0.1, text/plain;Q=0.2", "text/plain")]
    [InlineData("/auto/", "text/html;level=1, text/plain;q=0.1", "text/plain")]
    [InlineData("/auto/", "???, application/yaml", "application/yaml")]
    [InlineData("/auto/rows/", "text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8", "application/json")]
    [InlineData("/auto/rows/", "text/*", "text/plain")]
    [InlineData("/auto/rows/", "text/csv, */*;q=0.5", "text/csv")]
    public async Task The_client_gets_the_format_it_prefers(string url, string accept, string type)
    {
        var answer = await served.App.AskAsync(url, "Accept: " + accept);

        Assert.Equal((200, type), (answer.Status, answer.MediaType));
        Assert.Contains("Accept", answer.Headers["Vary"]);
    }

    [Theory]
    [InlineData("/auto/", "image/png", "text/html, application/json, application/yaml, text/plain.")]
    [InlineData("/auto/", "*/*;q=0", "text/html, application/json, application/yaml, text/plain.")]
    [InlineData("/auto/", "text/csv", "text/html, application/json, application/yaml, text/plain.")]
    [InlineData("/auto/rows/", "text/html", "of: application/json, application/yaml, text/plain, text/csv.")]
    public async Task A_client_that_takes_none_is_told_what_there_is(string url, string accept, string offers)
    {
        var answer = await served.App.AskAsync(url, "Accept: " + accept);

        Assert.Equal((406, "Accept"), (answer.Status, answer["Vary"]));
        Assert.Contains(offers, answer.Body);
    }

    [Fact]
    public async Task The_attributes_options_reach_the_chosen_renderer() =>
        Assert.Equal("[{name: tea, unitPrice: 3.5}]\n", await served.App.TextAsync("/auto/rows/", "Accept: application/yaml"));

    [Fact]
    public async Task No_content_suits_every_client() => Assert.Equal(204, (await served.App.AskAsync("/auto/nothing/", "Accept: image/png")).Status);

    [Fact]
    public async Task No_accept_text_causes_a_server_error()
    {
        var pieces = Gen.Frequency(
            (3, Gen.OneOf("text/html", "application/json", "text/csv", "*/*", "text/*", "*")),
            (6, Gen.OneOf(",", ";", ";q=", ";charset", ";charset=", "=", "\"", "\\", "\"\\\"\"", "\"\"", " ", "\t", "/", "0", "1", ".", "-", "1e9", "0.0000000001", "NaN", "utf-8")),
            (1, Gen.Char['!', '~'].Select(unit => unit.ToString())));
        foreach (var accept in pieces.Array[1, 9].Select(parts => string.Concat(parts)).Take(1500))
        {
            var answer = await served.App.AskAsync("/auto/", "Accept: " + accept);

            Assert.True(answer.Status is 200 or 406, $"'{accept}' gave {answer.Status}: {answer.Escaped}");
        }
    }
}
