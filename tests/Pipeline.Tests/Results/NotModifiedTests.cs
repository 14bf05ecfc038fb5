using Microsoft.AspNetCore.Http.HttpResults;

namespace Pipeline.Tests;

public class UnchangedController : ActionController
{
    [AutoAction]
    public object Data([FromQuery] string? way) => Answer(way);

    [AutoAction, TemplateName("fragment/edit")]
    public object Either([FromQuery] string? way) => Answer(way);

    [TemplateName("fragment/edit")]
    public object Page([FromQuery] string? way) => Answer(way);

    [JsonAction]
    public object Json([FromQuery] string? way) => Answer(way);

    private object Answer(string? way) => way switch
    {
        "reply" => Status(304),
        "result" => Results.StatusCode(304),
        "union" => (Results<Ok, StatusCodeHttpResult>)TypedResults.StatusCode(304),
        "pair" => (Item.Tea, 304),
        _ => Item.Tea,
    };
}

public class NotModifiedTests(Served served) : IClassFixture<Served>
{
    [Theory]
    [InlineData("data", "*/*", "Accept")]
    [InlineData("either", "application/json", "Accept")]
    [InlineData("either", "text/html", "Accept, X-Requested-With")]
    [InlineData("page", "*/*", "X-Requested-With")]
    [InlineData("json", "*/*", "")]
    public async Task A_304_varies_as_the_200_does(string action, string accept, string varyStart)
    {
        var whole = await served.App.AskAsync($"/unchanged/{action}/", "Accept: " + accept);
        Assert.Equal(200, whole.Status);
        Assert.StartsWith(varyStart, whole["Vary"] ?? "");

        foreach (var way in new[] { "reply", "result", "union", "pair" })
        {
            var unchanged = await served.App.AskAsync($"/unchanged/{action}/?way={way}", "Accept: " + accept);

            Assert.Equal(304, unchanged.Status);
            Assert.Equal(whole.Headers["Vary"].Order(), unchanged.Headers["Vary"].Order());
        }
    }
}
