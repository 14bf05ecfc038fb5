using System.Buffers;
using Microsoft.AspNetCore.Http.HttpResults;

namespace Pipeline.Tests;

public class ResultController : ActionController
{
    public Item Page() => Item.Tea;

    [TemplateName("result/page")]
    public async ValueTask<Item?> Later(bool found)
    {
        await Task.Yield();
        return found ? Item.Tea : null;
    }

    public void Plain()
    {
    }

    [TemplateName("result/plain")]
    public async Task PlainLater() => await Task.Yield();

    [TemplateName("result/plain")]
    public Task Written() => Response.WriteAsync("own");

    [TemplateName("result/plain")]
    public void Unflushed() => Response.BodyWriter.Write("own"u8);

    public string? Text(string? text = null) => text;

    public string Accepted()
    {
        Response.StatusCode = 202;
        return "queued";
    }

    [TemplateName("result/page")]
    public (Item, int) WithStatus(int status) => (Item.Tea, status);

    public (string, HttpStatusCode) WithEnum() => ("gone", HttpStatusCode.Gone);

    public Results<Ok<Item>, Conflict> Typed() => TypedResults.Ok(Item.Tea);

    [TemplateName("result/page")]
    public Reply<Item> Either(string which) => which switch
    {
        "model" => (Reply<Item>)Item.Tea,
        "pair" => (Reply<Item>)(Item.Tea, 422),
        "reply" => (Reply<Item>)Redirect("/cart/"),
        _ => (Reply<Item>)(Item?)null,
    };

    [TemplateName("result/page")]
    public object? Any(string which) => which switch
    {
        "model" => Item.Tea,
        "text" => "words",
        "pair" => (Item.Tea, 201),
        "result" => Results.Conflict(),
        "typed" => new Reply<Item>(Item.Tea, 202),
        _ => null,
    };

    public Reply Made(string which) => which switch
    {
        "render" => Render(Item.Tea, "result/page", 201),
        "json" => AsJson(Item.Tea, status: 201),
        "null" => AsJson<Item?>(null),
        "yaml" => AsYaml(Item.Tea, status: 201),
        "text" => AsText("a;b", status: 201, contentType: "text/csv"),
        "latin" => AsText("é", contentType: "text/plain; charset=iso-8859-1"),
        "quoted" => AsText("é", contentType: "text/plain; charset=\"utf-8\""),
        "auto" => AsAuto(Item.Tea, status: 201),
        "status" => Status(418),
        "wrapped" => Reply.From(Results.Text("other", "text/css")),
        _ => NotFound(),
    };
}

public class ResultTests(Served served) : IClassFixture<Served>
{
    private const string Page = "<main><p>tea</p></main>";

    [Theory]
    [InlineData("page", 200, "text/html", Page)]
    [InlineData("later/true", 200, "text/html", Page)]
    [InlineData("later/false", 404, null, "")]
    [InlineData("plain", 200, "text/html", "<main>plain</main>")]
    [InlineData("plain_later", 200, "text/html", "<main>plain</main>")]
    [InlineData("written", 200, null, "own")]
    [InlineData("unflushed", 200, null, "own")]
    [InlineData("text/%3Cb%3E%C5%AF", 200, "text/plain", "<b>ů")]
    [InlineData("text", 404, null, "")]
    [InlineData("accepted", 202, "text/plain", "queued")]
    [InlineData("with_status/422", 422, "text/html", Page)]
    [InlineData("with_status/204", 204, null, "")]
    [InlineData("with_status/205", 205, null, "")]
    [InlineData("with_status/304", 304, null, "")]
    [InlineData("with_enum", 410, "text/plain", "gone")]
    [InlineData("typed", 200, "application/json", Item.TeaJson)]
    [InlineData("either/model", 200, "text/html", Page)]
    [InlineData("either/pair", 422, "text/html", Page)]
    [InlineData("either/reply", 302, null, "")]
    [InlineData("either/null", 404, null, "")]
    [InlineData("any/model", 200, "text/html", Page)]
    [InlineData("any/text", 200, "text/plain", "words")]
    [InlineData("any/pair", 201, "text/html", Page)]
    [InlineData("any/result", 409, null, "")]
    [InlineData("any/typed", 202, "text/html", Page)]
    [InlineData("any/null", 404, null, "")]
    [InlineData("made/render", 201, "text/html", Page)]
    [InlineData("made/json", 201, "application/json", Item.TeaJson)]
    [InlineData("made/null", 200, "application/json", "null")]
    [InlineData("made/yaml", 201, "application/yaml", "name: teaunitPrice: 3.5")]
    [InlineData("made/text", 201, "text/csv", "a;b")]
    [InlineData("made/latin", 200, "text/plain", "é")]
    [InlineData("made/quoted", 200, "text/plain", "é")]
    [InlineData("made/auto", 201, "application/json", Item.TeaJson)]
    [InlineData("made/status", 418, null, "")]
    [InlineData("made/wrapped", 200, "text/css", "other")]
    [InlineData("made/missing", 404, null, "")]
    public async Task What_an_action_returns_decides_the_response(string action, int status, string? type, string body)
    {
        var answer = await served.App.AskAsync($"/result/{action}/");

        Assert.Equal((null, status, type, body), (answer.Escaped, answer.Status, answer.MediaType, answer.Html));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(101)]
    [InlineData(1000)]
    public async Task A_status_that_cannot_end_a_response_is_refused(int status) =>
        Assert.Contains("from 200 to 999", (await served.App.AskAsync($"/result/with_status/{status}/")).Escaped);

    [Fact]
    public async Task A_page_is_never_served_as_data() =>
        Assert.Equal(Page, (await served.App.AskAsync("/result/page/?format=json", "Accept: application/json")).Html);

    [Fact]
    public void A_reply_can_be_inspected_without_a_server()
    {
        var controller = new ResultController();

        Assert.Equal((422, Item.Tea), (controller.Either("pair").StatusCode, controller.Either("pair").Model));
        Assert.Equal((302, "/cart/"), (controller.Either("reply").StatusCode, controller.Either("reply").Location));
    }
}
