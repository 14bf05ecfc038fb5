using System.Security.Claims;

namespace Binding.Tests;

public interface IGreeter
{
    string Word { get; }
}

public record Greeter(string Word) : IGreeter;

public class SourceController : ActionController
{
    public string Services(IGreeter plain, [FromKeyedServices("loud")] IGreeter loud, [FromServices] Greeter concrete, IComparer<int>? missing) =>
        $"{plain.Word} {loud.Word} {concrete.Word} {missing is null}";

    public string Context(HttpContext context, HttpRequest request, ClaimsPrincipal user, CancellationToken cancel) =>
        $"{context == HttpContext} {request == Request} {user == User} {cancel == context.RequestAborted}";

    public string Headers([FromHeader(Name = "X-Key")] int key, [FromHeader(Name = "X-Tags")] string[] tags, [FromHeader] string? mode) => $"{key} {string.Join('|', tags)} {mode}";

    public string Mixed([Range(1, 9)] int id, [FromQuery(Name = "q")] string text, [FromForm(Name = "n")] int count = 4) => $"{id} {text} {count}";

    public string Auto(Place place) => place.City;

    public string Query([FromQuery] Place place) => place.City;

    public string Fields([FromForm] Place place) => $"{place.City} {Request.Form["extra"]}";

    public string Json([FromBody] Place place) => place.City;

    public string Number([FromBody] int number) => $"{number}";
}

public class SourceTests(Server server) : IClassFixture<Server>
{
    [Fact]
    public async Task Services_are_given() => Assert.Equal("plain LOUD class True", (await server.GetAsync("/source/services/")).Ok);

    [Fact]
    public async Task Parts_of_the_context_need_no_attribute() => Assert.Equal("True True True True", (await server.GetAsync("/source/context/")).Ok);

    [Fact]
    public async Task Headers_are_read()
    {
        Assert.Equal("9 a|b,c fast", (await server.GetAsync("/source/headers/", "x-key: 9", "X-Tags: a, \"b,c\"", "Mode: fast")).Ok);
        Assert.Equal("9  ", (await server.GetAsync("/source/headers/", "X-Key: 9")).Ok);
        Assert.Equal("The X-Key field is required.", (await server.GetAsync("/source/headers/")).Errors["X-Key"]);
    }

    [Fact]
    public async Task Sources_mix_and_fail_together()
    {
        Assert.Equal("3 tea 2", (await server.FormAsync("/source/mixed/3/?q=tea&n=8", "n=2&q=no")).Ok);
        Assert.Equal("3 tea 4", (await server.GetAsync("/source/mixed/3/?q=tea")).Ok);
        Assert.Equal("id n q", (await server.FormAsync("/source/mixed/10/", "n=x")).Refused);
    }

    [Theory]
    [InlineData("GET", "auto", "query")]
    [InlineData("POST", "auto", "body")]
    [InlineData("PUT", "auto", "body")]
    [InlineData("DELETE", "auto", "body")]
    [InlineData("POST", "query", "query")]
    [InlineData("POST", "fields", "body 1")]
    public async Task The_method_or_an_attribute_picks_the_source(string method, string action, string expected) =>
        Assert.Equal(expected, (await Answer.OfAsync(server.App.SendAsync(method, $"/source/{action}/?city=query", Server.Body("city=body&extra=1", Server.FormType)))).Ok);

    [Fact]
    public async Task Head_reads_the_query() => Assert.Equal(200, (await Answer.OfAsync(server.App.SendAsync("HEAD", "/source/auto/?city=a"))).Status);

    [Theory]
    [InlineData("auto", "text/csv", "application/json, application/x-www-form-urlencoded")]
    [InlineData("auto", null, "no readable Content-Type")]
    [InlineData("json", Server.FormType, "Send application/json.")]
    [InlineData("fields", "application/json", "Send application/x-www-form-urlencoded")]
    [InlineData("auto", Server.FormType, "looks like JSON")]
    [InlineData("auto", "application/json; charset=klingon", "'klingon'")]
    public async Task Another_content_type_is_415(string action, string? type, string expected) =>
        Assert.Contains(expected, (await server.PostAsync($"/source/{action}/", Server.Body("""{"city":"a"}""", type))).Detail(415));

    [Fact]
    public async Task A_body_may_be_one_value_but_must_be_there()
    {
        Assert.Equal("5", (await server.JsonAsync("/source/number/", "5")).Ok);
        Assert.Equal("The body is empty, and JSON is required.", (await server.PostAsync("/source/json/", null)).Detail());
    }
}
