namespace Package.Tests;

/// <summary>A library from a package, a crowded app and its test project, under every analyzer there is.</summary>
[Collection(nameof(Feed))]
public class SolutionTests(Feed feed)
{
    // The user's own files silence themselves, so any warning is about generated code. The rest are about the assembly.
    private const string Strict = "<AnalysisLevel>latest-all</AnalysisLevel><GenerateDocumentationFile>true</GenerateDocumentationFile><NoWarn>CA1014;CA1707;NU5104</NoWarn>";
    private const string Quiet = "#pragma warning disable\nusing Microsoft.AspNetCore.Mvc;\nusing UrlFramework;\n";

    [SkippableFact]
    public async Task They_build_without_a_warning_and_serve_side_by_side()
    {
        Skip.IfNot(Machine.IsCi, "This publishes a library and installs it in an app. Set CI=true to run it.");
        var workspace = feed.NewWorkspace();
        var library = workspace.In("Blog")
            .Write("Blog.csproj", feed.Project("Microsoft.NET.Sdk.Razor", Strict + "<PackageId>UrlFramework.TestBlog</PackageId><IsAotCompatible>true</IsAotCompatible>"))
            .Write("PostController.cs", Quiet + "namespace Blog;\npublic class PostController : ActionController { public void Index() { } }")
            .Write("Templates/_ViewImports.cshtml", Workspace.Imports)
            .Write("Templates/_layout.cshtml", "<head></head><body>@Body</body>")
            .Write("Templates/post/index.cshtml", "@Routes.Post.Index()");
        await Dotnet.RunAsync(library.Folder, "pack", "-o", feed.Folder, $"-p:Version={feed.Version}");

        var app = WriteApp(workspace.In("my-app"));
        var tests = workspace.In("Checks")
            .Write("Checks.csproj", feed.Project(properties: Strict + "<OutputType>Library</OutputType>", items: """<ProjectReference Include="../my-app/my-app.csproj" />"""))
            .Write("Checks.cs", Quiet + """
                public class ProbeController : ActionController { public string Index() => Routes.Probe.Index() + my_app.Routes.Home.Hidden(my_app.Mood.Calm); }
                public static class Host { public static void Map(WebApplication app) => app.MapUrlFramework(); }
                """);
        Assert.Contains(" 0 Warning(s)", await Dotnet.RunAsync(tests.Folder, "build"), StringComparison.Ordinal);

        using var server = app.Serve("my-app");
        using var client = await server.ConnectAsync();
        Assert.Equal("<head></head><body>\u00e9 tea\r\n/home/hidden/Calm/</body>", await client.GetStringAsync("/home/"));
        Assert.Equal("<head></head><body>/news/post/</body>", await client.GetStringAsync("/news/post/"));
        Assert.Equal("<a href=\"/x\">view</a>", await client.GetStringAsync("/mvc/old"));
        Assert.Contains("component", await client.GetStringAsync("/blazor"), StringComparison.Ordinal);
    }

    private Workspace WriteApp(Workspace app) => app
        .Write("my-app.csproj", feed.Project(
            properties: Strict + "<RootNamespace>my_app</RootNamespace><RequiresAspNetWebAssets>false</RequiresAspNetWebAssets>",
            items: $"""<PackageReference Include="UrlFramework.TestBlog" Version="{feed.Version}" /><InternalsVisibleTo Include="Checks" />"""))
        .Write("Program.cs", Quiet + """
            using my_app.Components;
            [assembly: ExcludeRoutes(typeof(Blog.Routes))]
            var builder = WebApplication.CreateBuilder(args);
            builder.Services.AddUrlFramework().AddControllersWithViews();
            builder.Services.AddRazorComponents();
            var app = builder.Build();
            app.UseAntiforgery();
            app.MapUrlFramework();
            app.MapGroup("/news").MapUrlFramework<Blog.Routes>();
            app.MapControllerRoute("mvc", "mvc/{controller}/{action=Index}");
            app.MapRazorComponents<App>();
            app.Run();
            """)
        .Write("Controllers.cs", "\uFEFF" + (Quiet + """
            using System.ComponentModel.DataAnnotations;
            namespace my_app;
            internal enum Mood { Calm }
            public record Order([Required, MaxLength(5)] string Name, List<int> Counts);
            public class OldController : Controller { public IActionResult Index() => View(); }
            internal sealed class HomeController : ActionController
            {
                public Order Index() => new("tea", []);
                public string Hidden(Mood mood) => $"{mood}";
                [HttpPost, LoginRequired, JsonAction] public async Task<Order> Save(Form<Order> form, Uri? back = null) => form.Value;
                [Obsolete] public string Home() => "";
            }
            """).ReplaceLineEndings("\r\n"))
        .Write("Templates/_ViewImports.cshtml", "\uFEFF@namespace my_app.Pages\r\n@inherits UrlFramework.ActionTemplate<TModel>\r\n@using System.Text;\r\n")
        .Write("Templates/_layout.cshtml", "\uFEFF<head></head><body>@Body</body>")
        .Write("Templates/Home/Index.cshtml", "\uFEFF@model Order\r\n\u00e9 @Model.Name\r\n@Routes.Home.Hidden(Mood.Calm)")
        .Write("Views/Old/Index.cshtml", "<a href=\"~/x\">view</a>")
        .Write("Components/_Imports.razor", "@using Microsoft.AspNetCore.Components.Routing\n@using my_app\n@using my_app.Components\n")
        .Write("Components/App.razor", "<Routes />")
        .Write("Components/Routes.razor", """<Router AppAssembly="typeof(App).Assembly"><Found Context="route"><RouteView RouteData="route" /></Found></Router>""")
        .Write("Components/Hello.razor", "@page \"/blazor\"\n<p>component</p>")
        .Write(".editorconfig", "[*.razor]\ngenerated_code = true\n");
}
