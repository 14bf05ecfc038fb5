using Microsoft.AspNetCore.Mvc;

namespace Views.Tests;

public class FailController : ActionController
{
    [HttpGet]
    public Reply With([FromQuery] int status) => Status(status);

    [HttpGet]
    public Reply Own() => AsText("my own words", 404);

    [HttpGet]
    public string Throw()
    {
        Response.Headers["X-Half"] = "done";
        throw new InvalidOperationException("secret of the action");
    }
}

public sealed class ErrorPageTests : IAsyncLifetime
{
    private const string Html = "Accept: text/html,*/*;q=0.8";

    private TestApp _app = null!;

    public async Task InitializeAsync() => _app = await Site.StartAsync(app => app.UseErrorPages());

    public async Task DisposeAsync() => await _app.DisposeAsync();

    [Theory]
    [InlineData("/base/no/such/page", 404, """<body><h1>Nothing here</h1><a href="/base/show/?name=x">""")]
    [InlineData("/fail/with/?status=404", 404, "<body><h1>Nothing here</h1>")]
    [InlineData("/fail/with/?status=503", 503, "<body><h1>503 Service Unavailable</h1>")]
    [InlineData("/token/save/", 405, "<body><h1>405 Method Not Allowed</h1>")]
    [InlineData("/fail/with/?status=x", 400, "<body><h1>400 ")]
    [InlineData("/fail/throw/", 500, "<body><h1>500 Internal Server Error</h1><p></p>")]
    [InlineData("/fail/with/?status=410", 410, "Gone")]
    public async Task A_browser_gets_a_page_with_the_status(string url, int status, string html)
    {
        using var response = await _app.GetAsync(url, Html);
        var body = await response.Content.ReadAsStringAsync();

        Assert.Equal((status, "text/html"), ((int)response.StatusCode, response.Content.Headers.ContentType?.MediaType));
        Assert.Contains(html, body, StringComparison.Ordinal);
        Assert.DoesNotContain("secret", body, StringComparison.Ordinal);
        Assert.False(response.Headers.Contains("X-Half"));
    }

    [Theory]
    [InlineData("/no/such/page", "Accept: */*", 404, "")]
    [InlineData("/fail/throw/", "Accept: application/json", 500, "")]
    [InlineData("/fail/own/", Html, 404, "my own words")]
    [InlineData("/fail/with/?status=304", Html, 304, "")]
    public async Task Other_clients_and_other_responses_are_left_alone(string url, string accept, int status, string body)
    {
        using var response = await _app.GetAsync(url, accept);

        Assert.Equal((status, body), ((int)response.StatusCode, await response.Content.ReadAsStringAsync()));
    }

    [Fact]
    public async Task A_script_gets_the_page_without_its_layout()
    {
        using var response = await _app.GetAsync("/no/such/page", Html, "HX-Request: true");

        Assert.StartsWith("<h1>Nothing here", await response.Content.ReadAsStringAsync(), StringComparison.Ordinal);
        Assert.Contains("HX-Request", response.Headers.Vary);
        Assert.Contains("Accept", response.Headers.Vary);
    }

    [Theory]
    [InlineData("/fail/with/?status=409")]
    [InlineData("/refused-by-middleware")]
    [InlineData("/thrown")]
    public async Task The_page_has_the_culture_and_the_session_of_later_middleware(string url)
    {
        await using var app = await Site.StartAsync(
            app => app.UseErrorPages().UseRequestLocalization("en", "de").UseSession().Use(ConflictAsync),
            builder => builder.Services.AddDistributedMemoryCache().AddSession());
        using var client = app.NewClient();
        client.DefaultRequestHeaders.Add("Accept", "text/html");
        client.DefaultRequestHeaders.Add("Accept-Language", "de");
        await client.GetStringAsync("/sign-in");

        using var response = await client.GetAsync(url);

        Assert.Contains("<p>1,5 de Ada</p>", await response.Content.ReadAsStringAsync(), StringComparison.Ordinal);
    }

    [Fact]
    public async Task An_api_client_gets_the_apps_problem_details_for_an_exception()
    {
        await using var app = await Site.StartAsync(app => app.UseErrorPages(), builder => builder.Services.AddProblemDetails());

        using var response = await app.GetAsync("/fail/throw/", "Accept: application/json");

        Assert.Equal((500, "application/problem+json"), ((int)response.StatusCode, response.Content.Headers.ContentType?.MediaType));
    }

    [Fact]
    public async Task In_development_an_exception_reaches_the_developer_page()
    {
        await using var app = await Site.StartAsync(app => app.UseErrorPages(), environment: "Development");

        using var response = await app.GetAsync("/fail/throw/", Html);

        Assert.Contains("secret of the action", await response.Content.ReadAsStringAsync(), StringComparison.Ordinal);
    }

    private static Task ConflictAsync(HttpContext context, RequestDelegate next)
    {
        switch (context.Request.Path.Value)
        {
            case "/sign-in":
                context.Session.SetString("name", "Ada");
                return Task.CompletedTask;
            case "/refused-by-middleware":
                context.Response.StatusCode = StatusCodes.Status409Conflict;
                return Task.CompletedTask;
            case "/thrown":
                throw new BadHttpRequestException("conflict", StatusCodes.Status409Conflict);
            default:
                return next(context);
        }
    }
}
