using System.Globalization;
using System.Net;
using Microsoft.CodeAnalysis;

namespace Generator.Tests.Routing;

public sealed class LibraryTests
{
    private const string Startup = "public static class Startup { public static void Map(Microsoft.AspNetCore.Builder.WebApplication app) => app.MapUrlFramework(); }";

    private static readonly Task<BuiltProject> s_blog = LibraryAsync("Blog", """
        public enum Topic { Tea, Cake }
        public class PostController : ActionController
        {
            public string Show(int id) => "blog";
            [Route("/topic/{topic}")] public string About(Topic topic) => "topic";
        }
        """);

    [Fact]
    public async Task An_app_with_no_controllers_maps_its_libraries()
    {
        var built = await new TestProject("") { Libraries = [await s_blog] }.BuildCleanAsync();
        await using var app = await built.ServeAsync();

        Assert.Equal("blog", await app.TextAsync("/post/show/1/"));
    }

    [Fact]
    public async Task An_excluded_library_is_not_mapped_and_clashes_with_nothing()
    {
        var built = await new TestProject("""
            [assembly: ExcludeRoutes(typeof(Blog.Routes))]
            public class PostController : ActionController { public string Show(int id) => Blog.Routes.Post.About(Blog.Topic.Tea); }
            """)
        { Libraries = [await s_blog] }.BuildCleanAsync();
        await using var app = await built.ServeAsync();

        Assert.Equal("/topic/Tea", await app.TextAsync("/post/show/1/"));
        Assert.Equal(HttpStatusCode.NotFound, (await app.GetAsync("/topic/Tea")).StatusCode);
    }

    [Theory]
    [InlineData("App.Routes")]
    [InlineData("string")]
    public async Task An_exclusion_that_excludes_nothing_is_an_error(string type)
    {
        var built = await new TestProject($$"""[assembly: ExcludeRoutes(typeof({{type}}))] public class HomeController : ActionController { public string Index() => ""; }""").BuildAsync();

        AssertOnly(built, "UF008", "ExcludeRoutes", "nothing is excluded");
    }

    [Theory]
    [InlineData("UF001", "[Route(\"/Post/show/{n}\")] public string A(long n)", "GET /Post/show/1.")]
    [InlineData("UF001", "[Route(\"/topic/{word:length(4)}\")] public string A(string word)", "GET /topic/Cake.")]
    [InlineData("UF002", "[Route(\"/post/show/{n:regex(^1)}\")] public string A(string n)", "Blog.PostController.Show")]
    [InlineData("UF003", "[RouteName(\"post_show\")] public string A()", "Blog.PostController.Show")]
    public async Task A_clash_with_a_library_stands_on_the_apps_own_action(string id, string action, string message)
    {
        var built = await new TestProject($"public class HomeController : ActionController {{ {action} => \"\"; }}") { Libraries = [await s_blog] }.BuildAsync();

        AssertOnly(built, id, id == "UF003" ? "A" : "Route", message);
    }

    [Fact]
    public async Task A_clash_between_two_libraries_stands_on_the_call_that_maps_them()
    {
        var forum = await LibraryAsync("Forum", """public class ThreadController : ActionController { [Route("/post/show/{id}")] public string Show(int id) => ""; }""");
        var built = await new TestProject("using Microsoft.AspNetCore.Builder; " + Startup) { Libraries = [await s_blog, forum] }.BuildAsync();

        AssertOnly(built, "UF001", "app.MapUrlFramework()", "Forum.ThreadController.Show");
    }

    [Fact]
    public async Task An_assemblys_prefixes_go_before_its_classes_and_not_before_a_rooted_route()
    {
        var built = await new TestProject("""
            [assembly: UrlPrefix("v1"), UrlPrefix("v2")]
            [UrlPrefix("shop")]
            public class CartController : ActionController
            {
                public string Index() => Routes.Cart.Index() + " " + Routes.Cart.Health();
                [Route("/health")] public string Health() => "";
            }
            """).BuildCleanAsync();
        await using var app = await built.ServeAsync();

        Assert.Equal("/v1/shop/cart/ /health", await app.TextAsync("/v2/shop/cart/"));
    }

    private static Task<BuiltProject> LibraryAsync(string name, string source) =>
        new TestProject($"namespace {name}; {source}") { AssemblyName = name }.BuildCleanAsync();

    private static void AssertOnly(BuiltProject built, string id, string standsOn, string message)
    {
        var diagnostic = Assert.Single(built.Diagnostics, diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning);
        Assert.Equal(id, diagnostic.Id);
        Assert.StartsWith(standsOn, diagnostic.Location.SourceTree!.GetText().ToString(diagnostic.Location.SourceSpan));
        Assert.Contains(message, diagnostic.GetMessage(CultureInfo.InvariantCulture));
    }
}
