namespace Package.Tests;

/// <summary>The links for scripts of a project with several frameworks, whose routes differ.</summary>
[Collection(nameof(Feed))]
public class FrameworkTests(Feed feed)
{
    private const string Module = "wwwroot/routes.js";

    private const string Controller = """
        public class TeaController : UrlFramework.ActionController
        {
        #if WINDOWS
            public string OnlyOnWindows() => "";
        #else
            public string Elsewhere() => "";
        #endif
        }
        """;

    [Fact]
    public async Task The_last_framework_writes_a_module_that_they_share_and_the_other_is_warned()
    {
        var library = NewLibrary(Module);

        var output = await Dotnet.RunAsync(library.Folder, "build");

        Assert.Contains($"warning UF099: {Module} has the links of net10.0, and those of net10.0-windows differ", output, StringComparison.Ordinal);
        Assert.Contains(" 1 Warning(s)", output, StringComparison.Ordinal);
        Assert.Contains("elsewhere", library.Read(Module), StringComparison.Ordinal);

        var written = File.GetLastWriteTimeUtc(Path.Combine(library.Folder, Module));
        await Dotnet.RunAsync(library.Folder, "build", "--no-restore", "-f", "net10.0-windows");
        Assert.Equal(written, File.GetLastWriteTimeUtc(Path.Combine(library.Folder, Module)));
    }

    [SkippableFact]
    public async Task Each_publish_has_the_links_of_its_own_framework()
    {
        Skip.IfNot(Machine.IsCi, "This publishes a library. Set CI=true to run it.");
        var library = NewLibrary(Module);
        string[] frameworks = ["net10.0", "net10.0-windows", "net10.0", "net10.0-windows"];

        foreach (var framework in frameworks)
        {
            await Dotnet.RunAsync(library.Folder, "publish", "-f", framework);

            var published = library.Read($"bin/Release/{framework}/publish/{Module}");
            Assert.Contains(framework == "net10.0" ? "elsewhere" : "onlyOnWindows", published, StringComparison.Ordinal);
        }
    }

    [Fact]
    public async Task Each_framework_can_have_a_module_of_its_own()
    {
        var library = NewLibrary("Scripts/$(TargetFramework)/routes.js");

        await Dotnet.RunAsync(library.Folder, "build", "-t:ScriptLinks");

        Assert.Contains("elsewhere", library.Read("Scripts/net10.0/routes.js"), StringComparison.Ordinal);
        Assert.Contains("onlyOnWindows", library.Read("Scripts/net10.0-windows/routes.js"), StringComparison.Ordinal);
    }

    private Workspace NewLibrary(string module)
    {
        var project = feed.Project("Microsoft.NET.Sdk.Razor", $"<UrlFrameworkScriptLinks>{module}</UrlFrameworkScriptLinks>").Replace(
            "<TargetFramework>net10.0</TargetFramework>", "<TargetFrameworks>net10.0-windows;net10.0</TargetFrameworks>", StringComparison.Ordinal);
        return feed.NewWorkspace().Write("Teas.csproj", project).Write("Tea.cs", Controller);
    }
}
