using System.Net.Http.Json;
using System.Text;
using System.Text.Json.Nodes;

namespace Recipes.Tests.Api;

public class TokenApiTests
{
    private const string Json = "application/json";

    private static readonly string s_member = $"Authorization: Bearer {ServedApi.Token("member")}";
    private static readonly string[] s_frontEnd = ["Origin: https://front.example", "Sec-Fetch-Site: cross-site"];

    /// <summary>Each way in which a request can fail, once the note "Taken" exists.</summary>
    private static readonly Failure[] s_failures =
    [
        new(422, "PUT", "/notes/1/", """{"title":"A","stars":9}""") { Field = "Stars" },
        new(422, "POST", "/notes/", """{"title":"A","stars":9}""") { Field = "Stars" },
        new(422, "POST", "/notes/", """{"title":"A","stars":"many"}""") { Field = "Stars" },
        new(422, "POST", "/notes/", """{"title":"Taken"}""") { Field = "Title" },
        new(422, "PATCH", "/notes/1/", "{}") { Field = "Title" },
        new(422, "GET", "/notes/?minStars=0") { Field = "MinStars" },
        new(400, "POST", "/notes/", """{"title":"""),
        new(400, "PUT", "/notes/1/", """{"title":"""),
        new(401, "GET", "/notes/1/") { Credentials = [] },
        new(401, "GET", "/notes/1/") { Credentials = ["Authorization: Bearer forged"] },
        new(403, "DELETE", "/notes/1/"),
        new(404, "GET", "/notes/2/"),
        new(404, "GET", "/nothing/"),
        new(405, "DELETE", "/notes/"),
        new(413, "POST", "/notes/", $$"""{"title":"{{new string('a', 2000)}}"}"""),
        new(415, "POST", "/notes/", "<note/>") { Type = "application/xml" },
    ];

    [Fact]
    public async Task A_front_end_on_another_site_can_create_a_note()
    {
        await using var api = await ServedApi.StartAsync();

        using var preflight = await api.SendAsync(
            "OPTIONS", "/notes/", null, [.. s_frontEnd, "Access-Control-Request-Method: POST", "Access-Control-Request-Headers: authorization"]);
        using var created = await CreateAsync(api);

        Assert.Equal(HttpStatusCode.NoContent, preflight.StatusCode);
        Assert.Equal(["authorization"], preflight.Headers.GetValues("Access-Control-Allow-Headers"));
        Assert.Equal((HttpStatusCode.Created, "/notes/1/"), (created.StatusCode, created.Headers.Location?.OriginalString));
        Assert.Equal(["*"], created.Headers.GetValues("Access-Control-Allow-Origin"));
    }

    [Theory]
    [InlineData("Production", "*/*")]
    [InlineData("Production", "application/xml")]
    [InlineData("Production", "text/html, */*;q=0.8")]
    [InlineData("Development", "text/html, */*;q=0.8")]
    public async Task Every_error_is_problem_details_that_the_front_end_may_read(string environment, string accept)
    {
        await using var api = await ServedApi.StartAsync(environment, LimitBodies);

        await foreach (var (failure, response) in FailAsync(api, accept))
        {
            var problem = (await response.Content.ReadFromJsonAsync<JsonObject>())!;
            var fields = string.Join(' ', problem["errors"]?.AsObject().Select(field => field.Key) ?? []);

            Assert.Equal(
                (failure, failure.Status, failure.Status, "application/problem+json", failure.Field),
                (failure, (int)response.StatusCode, (int)problem["status"]!, response.Content.Headers.ContentType?.MediaType, fields));
            Assert.Equal(["status", "title", "traceId", "type"], problem.Select(member => member.Key).Except(["detail", "errors"]).Order());
            Assert.Equal(["*"], response.Headers.GetValues("Access-Control-Allow-Origin"));
            Assert.DoesNotContain("The store is empty", problem.ToJsonString(), StringComparison.Ordinal);
        }
    }

    [Fact]
    public async Task A_writer_of_the_apps_own_gives_every_error_its_shape()
    {
        await using var api = await ServedApi.StartAsync(
            first: services => LimitBodies(services.AddSingleton<IProblemDetailsWriter, Envelope>()));

        await foreach (var (failure, response) in FailAsync(api, "*/*"))
        {
            Assert.Equal((failure, $$"""{"failed":{{failure.Status}}}"""), (failure, await response.Content.ReadAsStringAsync()));
            Assert.Equal(failure.Status, (int)response.StatusCode);
        }
    }

    private static void LimitBodies(IServiceCollection services) => services.AddUrlFramework(options => options.Limits.MaxBodySize = 1000);

    private static Task<HttpResponseMessage> CreateAsync(TestApp api) =>
        api.SendAsync("POST", "/notes/", JsonContent.Create(new { title = "Taken" }), [.. s_frontEnd, s_member]);

    private static async IAsyncEnumerable<(Failure Failure, HttpResponseMessage Response)> FailAsync(TestApp api, string accept)
    {
        var crash = new Failure(500, "GET", "/notes/best/");
        yield return (crash, await crash.SendAsync(api, accept));

        using var created = await CreateAsync(api);
        foreach (var failure in s_failures)
        {
            yield return (failure, await failure.SendAsync(api, accept));
        }
    }

    private sealed record Failure(int Status, string Method, string Url, string? Body = null)
    {
        public string Field { get; init; } = "";

        public string Type { get; init; } = Json;

        public string[] Credentials { get; init; } = [s_member];

        public Task<HttpResponseMessage> SendAsync(TestApp api, string accept) => api.SendAsync(
            Method, Url, Body is null ? null : new StringContent(Body, Encoding.UTF8, Type), [.. s_frontEnd, .. Credentials, $"Accept: {accept}"]);
    }

    private sealed class Envelope : IProblemDetailsWriter
    {
        public bool CanWrite(ProblemDetailsContext context) => true;

        public async ValueTask WriteAsync(ProblemDetailsContext context)
        {
            var response = context.HttpContext.Response;
            response.StatusCode = context.ProblemDetails is HttpValidationProblemDetails ? 422 : response.StatusCode;
            await response.WriteAsJsonAsync(new { failed = response.StatusCode });
        }
    }
}
