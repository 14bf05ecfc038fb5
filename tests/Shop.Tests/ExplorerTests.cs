using Microsoft.AspNetCore.Routing;

namespace Shop.Tests;

/// <summary>The shop's routes are mapped without its services, so any action that ran would throw.</summary>
public sealed class ExplorerTests : IAsyncLifetime
{
    private TestApp _app = null!;
    private int _runs;

    public async Task InitializeAsync() => _app = await TestApp.StartAsync(
        app =>
        {
            app.UsePathBase("/base");
            app.UseRouting();
            app.MapUrlFramework<Routes>();
            app.MapGroup("/blog/{owner}").MapUrlFramework<Journal.Routes>().RequireHost("blog.example");
            app.MapGet("/ping", () => ++_runs).ShortCircuit().WithDisplayName("<b>ping</b>");
            foreach (var name in new[] { "first twin", "second twin" })
            {
                app.MapGet("/twin", () => ++_runs).WithDisplayName(name);
            }

            app.MapRouteExplorer();
        },
        environment: "Development");

    public async Task DisposeAsync() => await _app.DisposeAsync();

    [Theory]
    [InlineData("GET", "/PRODUCT/5?x=1#top", "Shop.Controllers.CatalogueController.Product")]
    [InlineData("GET", " cart/../product/5/ ", "Shop.Controllers.CatalogueController.Product")]
    [InlineData("delete", "/api/products/5/", "Shop.Controllers.Api.ProductsController.Delete")]
    [InlineData("PUT", "/api/products/5/", "Shop.Controllers.Api.ProductsController.Update")]
    [InlineData("GET", "https://blog.example/blog/me/water/", "Shop.Journal.PostController.Show")]
    [InlineData("GET", "/blog/me/water/", "404 Not Found")]
    [InlineData("GET", "/product/five/", "404 Not Found")]
    [InlineData("GET", "/product/%zz/", "404 Not Found")]
    [InlineData("GET", "/cart/add/5/", "405 Method Not Allowed")]
    [InlineData("GET", "/ping", "<b>ping</b>")]
    [InlineData("GET", "/twin", "Routing fails for this URL")]
    [InlineData("GET", "/product/%00/", "Routing fails for this URL")]
    [InlineData("GET", "http://", "This is not a URL")]
    [InlineData("GET", "mailto:a@b.example", "This is not a URL")]
    public async Task The_box_tells_where_a_request_goes_and_runs_nothing(string method, string url, string expected)
    {
        Assert.Equal(expected, (await AskAsync(method, url)).Text("#answer h2"));
        Assert.Equal(0, _runs);
    }

    [Theory]
    [InlineData("GET", "/cart/add/5/", "Allowed", "POST")]
    [InlineData("POST", "/admin/product/edit/5/", "Guards", "group(staff)")]
    [InlineData("GET", "http://blog.example/blog/a%2Fb%252F %3Ci%3E/", "{owner}", "a/b%2F <i>")]
    public async Task The_answer_gives_the_details(string method, string url, string name, string text)
    {
        var page = await AskAsync(method, url);
        Assert.Contains((name, text), page.Texts("dt").Zip(page.Texts("dd")));
    }

    [Fact]
    public async Task The_question_stays_text()
    {
        const string Markup = "\"><I>X</I>";
        var page = await AskAsync(Markup, Markup);
        Assert.Equal([Markup], page.Attributes("[name=url]", "value"));
        Assert.Equal(Markup, page.Text("option[selected]"));
    }

    [Fact]
    public async Task A_url_may_start_with_the_path_base() =>
        Assert.Equal("Shop.Controllers.CartController.Index", (await AskAsync("GET", "/base/cart/", "/base/_routes")).Text("#answer h2"));

    [Fact]
    public async Task The_table_lists_every_route_and_asking_adds_no_endpoint()
    {
        var endpoints = _app.App.Services.GetRequiredService<EndpointDataSource>();
        var before = endpoints.Endpoints.Count;
        var page = await AskAsync("GET", "/");

        Assert.Equal(UrlFramework.RouteInfo.List(_app.App.Services).Select(route => route.Pattern), page.Texts("td:nth-child(2)"));
        Assert.Contains("/blog/{owner}/", page.Texts("td:nth-child(2)"));
        Assert.Equal(before, endpoints.Endpoints.Count);
    }

    [Theory]
    [InlineData("Development", HttpStatusCode.Accepted)]
    [InlineData("Staging", HttpStatusCode.NotFound)]
    [InlineData("Production", HttpStatusCode.NotFound)]
    public async Task It_is_mapped_in_development_only_and_takes_conventions(string environment, HttpStatusCode expected)
    {
        await using var app = await TestApp.StartAsync(
            app => app.MapGroup("/dev").MapRouteExplorer("/urls").AddEndpointFilter((_, _) => new(Results.Accepted())),
            environment: environment);
        Assert.Equal(expected, (await app.GetAsync("/dev/urls")).StatusCode);
    }

    private Task<Answer> AskAsync(string method, string url, string explorer = "/_routes") =>
        Answer.ReadAsync(_app.GetAsync(explorer + QueryString.Create("method", method).Add("url", url)));
}
