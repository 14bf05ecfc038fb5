using TestSupport;

namespace Package.Tests;

/// <summary>The links for scripts and the check of assets, which both take part in the SDK's static web assets.</summary>
[Collection(nameof(Feed))]
public class ScriptTests(Feed feed)
{
    private const string Module = "wwwroot/js/routes.mjs";

    private const string Settings = $"""
        <UrlFrameworkScriptLinks>{Module}</UrlFrameworkScriptLinks>
        <UrlFrameworkScriptControllers>
          Page;
          Tea
        </UrlFrameworkScriptControllers>
        """;

    private const string Controllers = """
        using Microsoft.AspNetCore.Mvc;
        using UrlFramework;
        public class PageController : ActionController { [Route("/{name}")] public string Show(string name) => name; }
        public class TeaController : ActionController { public void Index() { } }
        public class BackstageController : ActionController { public string Index() => ""; }
        """;

    [SkippableFact]
    public async Task The_module_is_published_by_the_first_build_and_rewritten_only_when_it_changes()
    {
        Skip.IfNot(Machine.IsCi, "This publishes an app. Set CI=true to run it.");
        var app = feed.NewWorkspace()
            .Write("App.csproj", feed.Project(properties: Settings))
            .Write("Program.cs", Workspace.ProgramWithAssets)
            .Write("Controllers.cs", Controllers)
            .Write("Templates/_ViewImports.cshtml", Workspace.Imports)
            .Write("Templates/tea/index.cshtml", """@Asset("js/routes.mjs")""");

        await Dotnet.RunAsync(app.Folder, "publish", "-c", "Debug", "-o", "bin/out");
        await RequireServedAsync(app);
        await RequireOthersHiddenAsync(app);

        var written = File.GetLastWriteTimeUtc(Path.Combine(app.Folder, Module));
        app.Write("Templates/tea/index.cshtml", """@Asset("js/routes.mjs") @Asset("js/gone.js")""");
        var output = await Dotnet.RunAsync(app.Folder, "build", "--no-restore", "-p:TreatWarningsAsErrors=false");
        Assert.Contains("index.cshtml(1,32): warning UF092: 'js/gone.js'", output, StringComparison.Ordinal);
        Assert.Contains(" 1 Warning(s)", output, StringComparison.Ordinal);
        Assert.Equal(written, File.GetLastWriteTimeUtc(Path.Combine(app.Folder, Module)));

        app.Write("Templates/tea/index.cshtml", "")
            .Write("App.csproj", app.Read("App.csproj").Replace("Page;", "Pages;", StringComparison.Ordinal));
        output = await Dotnet.FailAsync(app.Folder, "build", "--no-restore");
        Assert.Contains("error UF099: UrlFrameworkScriptControllers names 'Pages'", output, StringComparison.Ordinal);
    }

    private static async Task RequireServedAsync(Workspace app)
    {
        using var server = new Dotnet(app.In("bin/out").Folder, "App.dll", "--urls", "http://127.0.0.1:0");
        using var client = await server.ConnectAsync();

        var url = await client.GetStringAsync("/tea/");

        Assert.Matches(@"^/js/routes\.\w+\.mjs$", url);
        Assert.Equal(app.Read(Module), await client.GetStringAsync(url));
        Assert.True(File.Exists(Path.Combine(app.Folder, "wwwroot/js/routes.d.mts")));
        Assert.False(File.Exists(Path.Combine(app.Folder, "bin/out/wwwroot/js/routes.d.mts")));
    }

    // A controller that is left out still takes its URLs.
    private static async Task RequireOthersHiddenAsync(Workspace app)
    {
        app.Write("check.mjs", $$"""
            import { Routes } from "./{{Module}}";
            console.log(Routes.page.show("about"));
            Routes.page.show("Backstage");
            """);

        var (_, output) = await Node.RunAsync(Path.Combine(app.Folder, "check.mjs"));

        Assert.DoesNotContain("backstage", app.Read(Module), StringComparison.OrdinalIgnoreCase);
        Assert.Matches("(?s)^/about\n.*'/Backstage', which another action would take", output);
    }
}
