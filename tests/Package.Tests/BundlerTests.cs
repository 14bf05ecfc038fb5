using System.Text.RegularExpressions;
using TestSupport;

namespace Package.Tests;

/// <summary>Follows "With a bundler" in docs/script-links.md, taking the setting, the files and the commands from the page itself.</summary>
[Collection(nameof(Feed))]
public partial class BundlerTests(Feed feed)
{
    private const string Controller = """
        public class CartController : UrlFramework.ActionController
        {
            public void Index() { }
            public string Edit(int id) => $"Line {id}";
        }
        """;

    private readonly string _section = Manual.Section("script-links.md", "With a bundler");

    [Fact]
    public async Task The_target_writes_only_the_module_and_a_build_still_asks_for_the_bundle()
    {
        var app = CleanClone();

        await Dotnet.RunAsync(app.Folder, "build", "-t:ScriptLinks");

        Assert.Contains("cart", app.Read("Scripts/routes.js"), StringComparison.Ordinal);
        Assert.Contains("edit", app.Read("Scripts/routes.d.ts"), StringComparison.Ordinal);
        Assert.Empty(Directory.GetFiles(app.In("bin").Folder, "*", SearchOption.AllDirectories));
        Assert.Contains("error UF092", await Dotnet.FailAsync(app.Folder, "build", "--no-restore"), StringComparison.Ordinal);
    }

    [SkippableFact]
    public async Task The_commands_lead_from_a_clean_clone_to_a_published_app_that_serves_its_bundle()
    {
        Skip.IfNot(Machine.IsCi, "This installs a bundler and publishes an app. Set CI=true to run it.");
        var app = CleanClone();

        foreach (var command in Manual.Block(_section, "sh").Split('\n'))
        {
            Assert.DoesNotContain("warning", await Dotnet.RunLineAsync(app.Folder, command), StringComparison.Ordinal);
        }

        using var server = new Dotnet(app.In("bin/Release/net10.0/publish").Folder, "App.dll", "--urls", "http://127.0.0.1:0");
        using var client = await server.ConnectAsync();
        var bundle = await client.GetStringAsync(Assert.Single(BundleUrl().Matches(await client.GetStringAsync("/cart/"))).Value);
        Assert.Equal("Line 5", await client.GetStringAsync(await LinkWrittenByAsync(app, bundle)));
    }

    private static async Task<string> LinkWrittenByAsync(Workspace app, string bundle)
    {
        app.Write("served.mjs", bundle).Write("page.mjs", """
            const link = {};
            globalThis.document = { querySelector: () => link };
            await import("./served.mjs");
            console.log(link.href);
            """);

        var (exitCode, output) = await Node.RunAsync(Path.Combine(app.Folder, "page.mjs"));

        Assert.True(exitCode == 0, output);
        return output.Trim();
    }

    private Workspace CleanClone()
    {
        var app = feed.NewWorkspace()
            .Write("App.csproj", feed.Project(properties: Manual.Block(_section, "xml")))
            .Write("Program.cs", Workspace.ProgramWithAssets)
            .Write("CartController.cs", Controller)
            .Write("Templates/_ViewImports.cshtml", Workspace.Imports);
        Manual.Files(_section).ForEach(file => app.Write(file.Name, file.Text));
        return app;
    }

    [GeneratedRegex(@"/js/app\.\w+\.js")]
    private static partial Regex BundleUrl();
}
