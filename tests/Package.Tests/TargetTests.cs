namespace Package.Tests;

/// <summary>Project files that are not the usual one.</summary>
[Collection(nameof(Feed))]
public class TargetTests(Feed feed)
{
    private const string Framework = "<TargetFramework>net10.0</TargetFramework>";
    private const string Controller = """public class TeaController : UrlFramework.ActionController { public string Index() => ""; }""";

    [Fact]
    public async Task An_older_framework_gets_one_error()
    {
        var project = feed.Project("Microsoft.NET.Sdk", "<LangVersion>14</LangVersion>")
            .Replace(Framework, "<TargetFramework>netstandard2.0</TargetFramework>", StringComparison.Ordinal);
        var library = feed.NewWorkspace().Write("Old.csproj", project).Write("Tea.cs", Controller);

        var output = await Dotnet.FailAsync(library.Folder, "build");

        Assert.Contains(
            "error UF090: UrlFramework needs net10.0 or later, and Old targets netstandard2.0", output, StringComparison.Ordinal);
        Assert.Contains(" 1 Error(s)", output, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_list_of_frameworks_has_a_route_list_until_generation_is_off()
    {
        var project = feed.Project("Microsoft.NET.Sdk.Razor")
            .Replace(Framework, "<TargetFrameworks>net10.0</TargetFrameworks>", StringComparison.Ordinal);
        var library = feed.NewWorkspace().Write("Teas.csproj", project).Write("Tea.cs", Controller);

        Assert.Matches("ANY +/tea/ +tea_index", await Dotnet.RunAsync(library.Folder, "build", "-t:Routes;UpdateRoutes", "-tl:on"));
        Assert.Contains("/tea/  ANY  public", library.Read("routes.txt"), StringComparison.Ordinal);

        library.Write("Own.cs", """
            namespace Teas;
            public static class Routes;
            public class CupController : UrlFramework.ActionController { public void Index() => UrlFor("gone"); }
            """);
        await Dotnet.RunAsync(library.Folder, "build", "--no-restore", "-p:UrlFrameworkGenerate=false");
    }
}
