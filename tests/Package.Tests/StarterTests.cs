using System.Net;
using System.Text.RegularExpressions;

namespace Package.Tests;

/// <summary>Makes apps with <c>dotnet new urlframework</c>.</summary>
[Collection(nameof(Feed))]
public partial class StarterTests(Feed feed)
{
    [SkippableFact]
    public async Task A_new_app_builds_with_no_warning_and_serves_its_pages()
    {
        Skip.IfNot(Machine.IsCi, "This installs the template. Set CI=true to run it.");
        var app = await feed.NewAppAsync("Notes");
        Assert.Contains($"\"UrlFramework.Generators\" Version=\"{feed.Version}\"", app.Read("Notes.csproj"), StringComparison.Ordinal);
        Assert.Contains("<HotReloadAutoRestart>true<", app.Read("Notes.csproj"), StringComparison.Ordinal);
        Assert.DoesNotMatch("Aot|EntityFramework", app.Read("Notes.csproj"));
        await BuildAsync(app);

        using var server = new Dotnet(app.Folder, "run", "--no-build", "--", "--urls", "http://127.0.0.1:0");
        using var client = await server.ConnectAsync();
        client.DefaultRequestHeaders.Add("Accept", "text/html");
        await ReadHomePageAsync(client);
        await SignAsync(client);
        await ReadErrorPagesAsync(client);
    }

    [SkippableFact]
    public async Task With_every_option_and_a_name_that_is_no_identifier_its_own_tests_pass()
    {
        Skip.IfNot(Machine.IsCi, "This installs the Native AOT compiler and a test runner. Set CI=true to run it.");
        const string Name = "2nd-shop.web";
        var solution = await feed.NewAppAsync(Name, "--tests", "--aot");
        Assert.Matches("(?s)<PublishAot>true<.*'Debug'\">true</StartupHookSupport>", solution.Read($"{Name}/{Name}.csproj"));
        Assert.Contains($">{Name}</a>", solution.Read($"{Name}/Templates/_layout.cshtml"), StringComparison.Ordinal);
        await BuildAsync(solution);

        Assert.Matches("Failed: +0, Passed: +3,", await Dotnet.RunAsync(solution.Folder, "test", "--no-build"));
    }

    // With no restore, because making the app has done that. NuGet's warnings are about the machine's feeds.
    private static async Task BuildAsync(Workspace app) =>
        Assert.DoesNotMatch(@"warning (?!NU)\w+:", await Dotnet.RunAsync(app.Folder, "build", "--no-restore"));

    private static async Task ReadHomePageAsync(HttpClient client)
    {
        var page = await client.GetStringAsync("/");
        var stylesheet = Assert.Single(Stylesheet().Matches(page)).Value;

        Assert.Contains("<title>Home · Notes</title>", page, StringComparison.Ordinal);
        Assert.Contains(".flash", await client.GetStringAsync(stylesheet), StringComparison.Ordinal);
    }

    private static async Task SignAsync(HttpClient client)
    {
        using var refused = await client.PostAsync("/guest/sign/", new FormUrlEncodedContent([new("name", "Ana <3"), new("stars", "9")]));
        Assert.Equal(HttpStatusCode.UnprocessableEntity, refused.StatusCode);
        Assert.Matches("(?s)>Name</label>.*value=\"Ana &lt;3\".*value=\"9\".*between 1 and 5", await refused.Content.ReadAsStringAsync());

        using var signed = await client.PostAsync("/guest/sign/", new FormUrlEncodedContent([new("name", "Ana"), new("stars", "5")]));
        Assert.Matches("(?s)Thank you, Ana.*gave 5 of 5", await signed.Content.ReadAsStringAsync());
    }

    private static async Task ReadErrorPagesAsync(HttpClient client)
    {
        using var missing = await client.GetAsync("/nothing");
        Assert.Equal(HttpStatusCode.NotFound, missing.StatusCode);
        Assert.Contains("<title>Not found · Notes</title>", await missing.Content.ReadAsStringAsync(), StringComparison.Ordinal);

        using var refused = await client.DeleteAsync("/guest/");
        Assert.Equal(HttpStatusCode.MethodNotAllowed, refused.StatusCode);
        Assert.Contains("<title>Method Not Allowed · Notes</title>", await refused.Content.ReadAsStringAsync(), StringComparison.Ordinal);
    }

    [GeneratedRegex(@"/site\.\w+\.css")]
    private static partial Regex Stylesheet();
}
