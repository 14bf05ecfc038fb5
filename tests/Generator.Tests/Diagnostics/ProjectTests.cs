using System.Net;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Generator.Tests.Diagnostics;

/// <summary>How the generator behaves in a project as a whole, and beside others.</summary>
public class ProjectTests
{
    private const string Cart = """public class CartController : ActionController { public virtual string Index() => ""; }""";

    [Fact]
    public Task A_build_without_analyzers_still_fails_for_a_route_that_is_wrong_or_open() => new TestProject("""
        using Microsoft.AspNetCore.Builder;
        public class CartController : ActionController
        {
            [Route("/same")] public string One() => ""; // UF001
            [Route("/same")] public string Two() => ""; // UF001
            [RouteName("x")] public string Three() => ""; // UF003
            [RouteName("x")] public string Four() => ""; // UF003
            [Route("{id")] public string Five(int id) => ""; // UF004
            [Route("six/{key}")] public string Six(int id) => ""; // UF005
            public string Seven(Func<int> make) => ""; // UF006
            [RequireHttps] public string Eight() => ""; // UF008
            private static void Map(WebApplication app) => app.MapGet("/", [LoginRequired] () => ""); // UF008
        }
        """) { Properties = { ["UrlFrameworkAnalyzersSkipped"] = "true" } }.CheckAsync();

    [Fact]
    public async Task Help_is_the_page_in_the_installed_package()
    {
        var manual = Path.GetFullPath("/packages/url framework/diagnostics.md");
        var project = new TestProject(Cart.Replace("Index()", "Index<T>()")) { Properties = { ["UrlFrameworkManual"] = manual } };

        var link = new Uri(Assert.Single((await project.BuildAsync()).Diagnostics).Descriptor.HelpLinkUri);

        Assert.Equal((manual, "#uf008"), (link.LocalPath, link.Fragment));
    }

    [Fact]
    public async Task An_explicit_HEAD_in_another_controller_wins_over_an_implied_one()
    {
        var built = await new TestProject("""
            public class ReadController : ActionController
            {
                [HttpGet("/files/{id}")] public string Get(string id) => id;
                [HttpGet("/files/{id}/text")] public string Text(string id) => id;
            }
            public class ProbeController : ActionController { [HttpHead("/files/{name}")] public Reply Exists(string name) => Status(204); }
            """).BuildCleanAsync();
        await using var app = await built.ServeAsync();

        Assert.Equal("a", await app.TextAsync("/files/a"));
        Assert.Equal(HttpStatusCode.NoContent, (await app.Client.SendAsync(new(HttpMethod.Head, "/files/a"))).StatusCode);
        Assert.Equal(HttpStatusCode.OK, (await app.Client.SendAsync(new(HttpMethod.Head, "/files/a/text"))).StatusCode);
    }

    [Theory]
    [InlineData("{scope}", "// UF011 /api/v1/{scope} (DeepController.First +99)")]
    [InlineData("{scope:guid}", "")]
    public Task Parameters_beside_many_literals_are_reported_at_any_depth(string parameter, string mark)
    {
        static string Actions(Func<int, string> route) =>
            string.Join("\n", Enumerable.Range(1, 99).Select(n => $"[Route(\"{route(n)}\")] public string A{n}() => \"\";"));
        return MarkedSource.CheckAsync($$"""
            [Route("api/v1/{{parameter}}")] public class DeepController : ActionController {
                public string First() => ""; {{mark}}
                {{Actions(n => $"part{n}")}}
            }
            [Route("api/v1")] public class WideController : ActionController { public string Last() => ""; {{Actions(n => $"kind{n}")}} }
            """);
    }

    [Fact]
    public async Task A_double_of_an_apps_controller_leaves_the_apps_links_in_place()
    {
        var app = await new TestProject("return;", "namespace App;" + Cart) { Kind = OutputKind.ConsoleApplication }.BuildCleanAsync();

        var tests = await new TestProject("""
            namespace App.Tests;
            public class FakeCart : CartController { public override string Index() => Routes.Cart.Index(); }
            public class CartTests { private sealed class Spy : CartController { public void Expose<T>() { } } }
            """) { AssemblyName = "App.Tests", Libraries = [app] }.BuildCleanAsync();

        Assert.Null(tests.Assembly.GetType("App.Tests.Routes"));
    }

    [Fact]
    public async Task A_subclass_of_a_librarys_controller_is_published()
    {
        var library = await new TestProject("namespace Shop;" + Cart) { AssemblyName = "Shop" }.BuildCleanAsync();
        var project = new TestProject("""public class BagController : Shop.CartController { public override string Index() => "bag"; }""");

        await using var app = await (await (project with { Libraries = [library] }).BuildCleanAsync()).ServeAsync();

        Assert.Equal("bag", await app.TextAsync("/bag/"));
    }

    [Fact]
    public async Task Generation_can_be_turned_off()
    {
        var project = new TestProject(Cart.Replace("Index()", "Index<T>()")) { Properties = { ["UrlFrameworkGenerate"] = "false" } };

        var built = await project.BuildCleanAsync();

        Assert.Null(built.Assembly.GetType("App.Routes"));
    }

    [Fact]
    public async Task A_use_of_Routes_that_reaches_the_other_class_is_explained()
    {
        var built = await new TestProject(Cart, """
            using App.Components;
            class Start { object Root = typeof(Routes); string Home = Routes.Cart.Index(); string Own = Routes.Title; }
            namespace App.Components
            {
                public class Routes { public const string Title = ""; }
                class Menu { string Link = Routes.Cart.Index(); string Fine = Routes.Title + App.Routes.Cart.Index(); }
            }
            """).BuildAsync();

        var explained = built.Diagnostics.Where(diagnostic => diagnostic.Id == "UF021").ToList();
        Assert.Equal(["Source1.cs:2 UF021", "Source1.cs:2 UF021", "Source1.cs:6 UF021"], explained.Select(MarkedSource.Place).Order());
        Assert.All(explained, diagnostic => Assert.Contains("RoutesClass", diagnostic.Text()));
    }

    [Fact]
    public async Task An_old_language_version_gets_one_message()
    {
        var built = await new TestProject(Cart) { Language = LanguageVersion.CSharp11 }.BuildAsync();

        Assert.Contains("C# 11.0", Assert.Single(built.Diagnostics, diagnostic => diagnostic.Id == "UF022").Text());
        Assert.Single(built.Diagnostics);
    }

    [Fact]
    public async Task The_oldest_language_version_that_is_accepted_compiles()
    {
        var built = await new TestProject("""
            public record Order(string Name, List<int> Sizes);
            public class CartController : ActionController
            {
                public string Move(int from, string to, params Guid[] rest) => Routes.Cart.Move(from, to, rest);
                [JsonAction, LoginRequired] public Task<string> Save(Form<Order> form) => Task.FromResult("");
            }
            """) { Language = LanguageVersion.CSharp12 }.BuildCleanAsync();
        await using var app = await built.ServeAsync();

        Assert.Equal("/cart/move/1/a/", await app.TextAsync("/cart/move/1/a/"));
    }
}
