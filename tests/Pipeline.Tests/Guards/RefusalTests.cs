using Microsoft.AspNetCore.Mvc;

namespace Pipeline.Tests;

public class DraftController : ActionController
{
    [LoginRequired]
    public string Index() => "drafts";

    [AutoAction, TemplateName("fragment/edit")]
    public Item Either() => Item.Tea;

    public string Count([FromQuery] int number) => $"{number}";
}

public class RefusalTests(Served served) : IClassFixture<Served>
{
    private const string Axios = "Accept: application/json, text/plain, */*";
    private const string Browser = "Accept: text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8";
    private const string Htmx = "HX-Request: true";

    [Theory]
    [InlineData("/staff/report", null, 401)]
    [InlineData("/staff/report", "X-User: role=sales", 403)]
    [InlineData("/staff/report", "X-User: role=staff", 200)]
    [InlineData("/staff/page/5", null, 302)]
    [InlineData("/staff/page/5", "X-User: role=superuser", 200)]
    [InlineData("/staff/open", null, 200)]
    [InlineData("/beside", null, 200)]
    public async Task A_guard_on_a_group_holds_for_its_minimal_apis(string url, string? user, int status)
    {
        await using var app = await Users.WithHeaderAsync(use: app =>
        {
            var staff = app.MapGroup("/staff").WithMetadata(new MemberOfGroupAttribute("staff"));
            staff.MapGet("/report", () => TypedResults.Ok(1));
            staff.MapGet("/page/{id}", (int id) => $"page {id}");
            staff.MapGet("/open", () => "open").AllowAnonymous();
            app.MapGet("/beside", () => "beside");
        });

        Assert.Equal(status, (await app.AskAsync(url, user is null ? [] : [user])).Status);
    }

    [Theory]
    [InlineData(Axios, "application/json", 401)]
    [InlineData(Browser, "text/html", 302)]
    [InlineData("Accept: */*", "text/html", 302)]
    [InlineData("Accept: application/*, */*", "application/json", 401)]
    public async Task A_named_type_beats_a_wildcard(string accept, string type, int anonymous)
    {
        Assert.Equal(type, (await served.App.AskAsync("/draft/either/", accept)).MediaType);
        Assert.Equal(anonymous, (await served.App.AskAsync("/draft/", accept)).Status);
    }

    [Theory]
    [InlineData(Browser, "text/html")]
    [InlineData(Axios, "application/problem+json")]
    [InlineData("Accept: */*", "application/problem+json")]
    [InlineData("Accept: text/html;q=0.5, application/problem+json", "application/problem+json")]
    public async Task A_refusal_is_a_page_only_for_a_client_that_prefers_html(string accept, string type)
    {
        var answer = await served.App.AskAsync("/draft/count/?number=many", accept);

        Assert.Equal((400, type), (answer.Status, answer.MediaType));
        Assert.Contains("The number field must be a whole number", answer.Body);
    }

    [Fact]
    public async Task A_browser_is_told_why_its_post_was_refused()
    {
        var answer = await served.App.AskAsync("POST /draft/count/?number=1", Browser, "Sec-Fetch-Site: cross-site");

        Assert.Equal(403, answer.Status);
        Assert.Contains("<h1>403 Forbidden</h1>", answer.Body);
        Assert.Contains("another site", answer.Body);
    }

    [Theory]
    [InlineData(true, Htmx, "https://shop.example/cart/?a=1", "/accounts/login/?next=%2Fcart%2F%3Fa%3D1")]
    [InlineData(true, Htmx, "https://shop.example//evil.example/", "/accounts/login/?next=%2Fdraft%2F")]
    [InlineData(true, Htmx, "", "/accounts/login/?next=%2Fdraft%2F")]
    [InlineData(true, Served.Ajax, "", null)]
    [InlineData(false, Htmx, "", null)]
    public async Task Htmx_is_sent_to_the_login_page_and_back_to_where_it_was(bool isOn, string header, string page, string? target)
    {
        await using var app = await Served.StartAsync(services => services.AddUrlFramework(options => options.Guards.RedirectHtmx = isOn));

        var answer = await app.AskAsync("/draft/", header, "HX-Current-URL: " + page);

        Assert.Equal((401, target), (answer.Status, answer["HX-Redirect"]));
    }

    [Fact]
    public async Task Htmx_is_sent_to_the_login_page_of_the_scheme()
    {
        await using var app = await Users.WithCookieAsync(false, services => services.AddUrlFramework(options => options.Guards.RedirectHtmx = true));

        var answer = await app.AskAsync("/draft/", Htmx, "HX-Current-URL: https://shop.example/cart/");

        Assert.Equal((401, null), (answer.Status, answer["Location"]));
        Assert.EndsWith("/sign_in?ReturnUrl=%2Fcart%2F", answer["HX-Redirect"]);
    }
}
