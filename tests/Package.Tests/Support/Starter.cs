using System.Text.RegularExpressions;

namespace Package.Tests.Support;

public static partial class Starter
{
    /// <summary>Runs <c>dotnet new urlframework</c>, installed in a hive of its own.</summary>
    public static async Task<Workspace> NewAppAsync(this Feed feed, string name, params string[] options)
    {
        var workspace = feed.NewWorkspace();
        string[] hive = ["--debug:custom-hive", workspace.In("hive").Folder];
        var package = Path.Combine(feed.Folder, $"UrlFramework.Templates.{feed.Version}.nupkg");
        await Dotnet.RunAsync(workspace.Folder, ["new", "install", package, .. hive]);
        await Dotnet.RunAsync(workspace.Folder, ["new", "urlframework", "-o", name, "--no-update-check", .. options, .. hive]);

        var app = workspace.In(name);
        var files = Directory.GetFiles(app.Folder, "*", SearchOption.AllDirectories);
        Assert.DoesNotContain(files, file => Placeholder().IsMatch(file + File.ReadAllText(file)));
        return app;
    }

    [GeneratedRegex("Company.Web.App|URLFRAMEWORK_VERSION|#if|template.config")]
    private static partial Regex Placeholder();
}
