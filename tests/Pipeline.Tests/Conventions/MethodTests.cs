namespace Pipeline.Tests;

public class VerbController : ActionController
{
    public string Any() => Request.Method;

    [HttpGet]
    public string Read() => "read";

    [HttpPost, HttpDelete]
    public string Write() => "write";

    [AcceptVerbs("PUT", "PURGE")]
    public string Odd() => "odd";

    public string Edit(int id) => "form";

    [HttpPost]
    public string Edit(int id, [FromQuery] string note = "") => "saved";
}

[AllowMethods("GET", "POST")]
public class LimitedController : ActionController
{
    public string Index() => "index";

    [HttpDelete]
    public string Drop() => "drop";
}

public class MethodTests(Served served) : IClassFixture<Served>
{
    [Theory]
    [InlineData("PATCH /verb/any/", "PATCH")]
    [InlineData("OPTIONS /verb/any/", "OPTIONS")]
    [InlineData("DELETE /verb/write/", "write")]
    [InlineData("PURGE /verb/odd/", "odd")]
    [InlineData("GET /verb/edit/1/", "form")]
    [InlineData("PUT /verb/edit/1/", "form")]
    [InlineData("POST /verb/edit/1/", "saved")]
    [InlineData("POST /limited/", "index")]
    [InlineData("DELETE /limited/drop/", "drop")]
    public async Task An_allowed_method_reaches_its_overload(string request, string expected) => Assert.Equal(expected, (await served.App.AskAsync(request)).Body);

    [Theory]
    [InlineData("POST /verb/read/", "GET, HEAD")]
    [InlineData("GET /verb/write/", "DELETE, POST")]
    [InlineData("HEAD /verb/write/", "DELETE, POST")]
    [InlineData("PUT /limited/", "GET, HEAD, POST")]
    [InlineData("GET /limited/drop/", "DELETE")]
    public async Task Another_method_gets_405_with_the_allowed_ones(string request, string allow)
    {
        var answer = await served.App.AskAsync(request);

        Assert.Equal((405, allow), (answer.Status, answer["Allow"]));
    }

    [Theory]
    [InlineData("/verb/read/")]
    [InlineData("/result/page/")]
    [InlineData("/data/model/")]
    public async Task Head_has_the_headers_of_get_and_no_body(string url)
    {
        var (get, head) = (await served.App.AskAsync(url), await served.App.AskAsync("HEAD " + url));

        Assert.Equal((200, "", get["Content-Type"], $"{get.Body.Length}"), (head.Status, head.Body, head["Content-Type"], head["Content-Length"]));
    }
}
