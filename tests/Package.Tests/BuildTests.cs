namespace Package.Tests;

/// <summary>What needs the real build: Razor's classes, and the package's targets.</summary>
[Collection(nameof(Feed))]
public class BuildTests(Feed feed)
{
    [Fact]
    public async Task A_template_that_does_not_fit_is_reported_where_it_can_be_fixed()
    {
        var app = NewApp("""
            public record Tea(string Name);
            public class TeaController : ActionController
            {
                public Tea Index() => new("green");
                public void Helpers() { }
                public void Foreign() { }
            }
            """)
            .Write("Templates/_ViewImports.cshtml", Workspace.Imports)
            .Write("Templates/tea/index.cshtml", "@model Uri\n@Model")
            .Write(
                "Templates/tea/helpers.cshtml", "<p>\n@Html.Raw(\"x\") @Url.Content(\"x\")\n@await PartialAsync(\"tea/gone\")\n<img src=\"~/a.png\">")
            .Write("Templates/tea/foreign.cshtml", "@inherits Microsoft.AspNetCore.Mvc.Razor.RazorPage<object>\n");

        var output = await Dotnet.FailAsync(app.Folder, "build");

        Assert.Matches(@"Controllers.cs\(5,\d+\): error UF007: Templates/tea/index.cshtml has '@model Uri', but is given a 'Tea'", output);
        Assert.Matches(@"helpers.cshtml\(2,\d+\): error UF013", output);
        Assert.Matches(@"helpers.cshtml\(3,\d+\): error UF012", output);
        Assert.Matches(@"helpers.cshtml\(4,\d+\): error UF013", output);
        Assert.Matches(@"foreign.cshtml\(1,\d+\): error UF013", output);
        Assert.DoesNotContain("error CS", output, StringComparison.Ordinal);
    }

    [Fact]
    public async Task Beside_MVC_s_views_the_user_s_own_import_is_compiled()
    {
        var app = NewApp("public class TeaController : ActionController { public void Index() { } }")
            .Write("Views/Old/Index.cshtml", "@Html.AntiForgeryToken()")
            .Write("Templates/_ViewImports.cshtml", Workspace.Imports + "@using Misspelt\n")
            .Write("Templates/tea/index.cshtml", "<body>@Html.Raw(\"<hr>\")</body>");

        var output = await Dotnet.FailAsync(app.Folder, "build");

        Assert.Contains(Path.Combine(app.Folder, "Templates", "_ViewImports.cshtml(2,8): error CS0246"), output, StringComparison.Ordinal);
        Assert.DoesNotMatch("error (?!CS0246)", output);
    }

    [Fact]
    public async Task The_route_list_is_printed_written_and_then_enforced()
    {
        const string Controller = """
            public class VaultController : ActionController
            {
                [LoginRequired] public string Open(int id) => "";
                [Microsoft.AspNetCore.Mvc.HttpGet(@"é;/{code:regex(^\d+$)}")] public string Find(string code) => "";
            }
            """;
        var app = NewApp(Controller);

        Assert.Matches(
            @"ANY +/vault/open/\{id:int\}/ +vault_open +VaultController.Open +login", await Dotnet.RunAsync(app.Folder, "build", "-t:Routes"));

        await Dotnet.RunAsync(app.Folder, "build", "--no-restore", "-t:UpdateRoutes");
        Assert.Equal(
            ["/vault/open/{id:int}/  ANY  login", @"/vault/é;/{code:regex(^\d+$)}  GET,HEAD  public"],
            app.Read("routes.txt").Split('\n').Where(line => line is [not '#', ..]));
        await Dotnet.RunAsync(app.Folder, "build", "--no-restore");

        app.Write("Controllers.cs", app.Read("Controllers.cs").Replace("[LoginRequired]", "", StringComparison.Ordinal));
        Assert.Matches(
            @"Controllers.cs\(4,\d+\): error UF014: .*ANY  login.*ANY  public", await Dotnet.FailAsync(app.Folder, "build", "--no-restore"));

        await Dotnet.RunAsync(app.Folder, "build", "--no-restore", "-t:UpdateRoutes");
        Assert.Contains("/vault/open/{id:int}/  ANY  public", app.Read("routes.txt"), StringComparison.Ordinal);
    }

    private Workspace NewApp(string controllers) =>
        feed.NewWorkspace().Write("App.csproj", feed.Project()).Write("Program.cs", Workspace.Program)
            .Write("Controllers.cs", "using UrlFramework;\n" + controllers);
}
