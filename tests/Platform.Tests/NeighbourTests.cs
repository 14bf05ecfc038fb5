using System.Net;
using Microsoft.AspNetCore.Mvc;

namespace Platform.Tests;

public class DeskController : ActionController
{
    public void Index()
    {
    }
}

public class LegacyController : Controller
{
    public IActionResult Index() => View();
}

public sealed class NeighbourTests : IAsyncLifetime
{
    private TestApp _app = null!;

    public async Task InitializeAsync() => _app = await TestApp.StartAsync(
        web =>
        {
            web.UsePathBase("/base").UseRouting();
            web.Use(async (context, next) =>
            {
                using var links = LinkScope.Begin(context);
                await next(context);
            });
            web.MapUrlFramework();
            web.MapControllerRoute("mvc", "mvc/{controller}/{action=Index}");
            web.MapRazorPages();
            web.MapGet("/minimal", () => Routes.Desk.Index());
        },
        builder => builder.Services.AddMvc().AddApplicationPart(typeof(NeighbourTests).Assembly));

    public async Task DisposeAsync() => await _app.DisposeAsync();

    [Theory]
    [InlineData("/base/desk/", "<html><head></head><body class=\"index\"><p>template</p>\n</body></html>")]
    [InlineData("/base/mvc/legacy", "<a href=\"/base/home\">view</a> /base/desk/")]
    [InlineData("/base/hello", "<p>page</p>")]
    [InlineData("/base/minimal", "/base/desk/")]
    public async Task Templates_views_pages_and_minimal_apis_share_an_app(string url, string body) => Assert.Equal(body, (await _app.TextAsync(url)).Trim());

    [Fact]
    public async Task Mvc_does_not_adopt_an_action_controller() => Assert.Equal(HttpStatusCode.NotFound, (await _app.GetAsync("/mvc/desk")).StatusCode);

    [Fact]
    public void No_public_name_is_one_of_the_platforms()
    {
        var platform = Directory.GetFiles(Path.GetDirectoryName(typeof(HttpContext).Assembly.Location)!, "Microsoft.AspNetCore*.dll")
            .SelectMany(path => System.Reflection.Assembly.Load(Path.GetFileNameWithoutExtension(path)).GetExportedTypes())
            .Where(type => !type.IsNested).Select(type => type.Name).ToHashSet();

        Assert.Contains(nameof(HttpGetAttribute), platform);
        Assert.DoesNotContain(typeof(ActionController).Assembly.GetExportedTypes(), type => type.Namespace == "UrlFramework" && platform.Contains(type.Name));
    }
}
