using System.Net;
using System.Text.RegularExpressions;

namespace Package.Tests;

/// <summary>Follows docs/getting-started.md, taking each file from the page itself.</summary>
[Collection(nameof(Feed))]
public partial class GuideTests(Feed feed)
{
    private const string Strict = """
        <Project><PropertyGroup><TreatWarningsAsErrors>true</TreatWarningsAsErrors><NuGetAudit>false</NuGetAudit></PropertyGroup></Project>
        """;

    [SkippableFact]
    public async Task The_guide_leads_to_a_working_form_and_dotnet_watch_follows_each_edit()
    {
        Skip.IfNot(Machine.IsCi, "This installs the template and runs its app under dotnet watch. Set CI=true to run it.");
        var files = Manual.Files(Manual.Section("getting-started.md", "By hand"));
        var code = files.Where(file => file.Name.EndsWith(".cs", StringComparison.Ordinal)).ToList();
        var pages = files.Except(code).ToList();
        var workspace = feed.NewWorkspace().Write("Directory.Build.props", Strict);
        var app = workspace.In("GuestBook");
        await Dotnet.RunAsync(workspace.Folder, "new", "web", "-o", "GuestBook", "--no-restore");
        await Dotnet.RunAsync(app.Folder, "add", "package", "UrlFramework.Generators", "--version", feed.Version);

        code.ForEach(file => app.Write(file.Name, file.Text));
        var errors = await Dotnet.FailAsync(app.Folder, "build");
        Assert.Matches(@"GuestController.cs\(\d+,\d+\): error UF007: .*Create Templates/guest/index.cshtml", errors);
        Assert.DoesNotContain("error CS", errors, StringComparison.Ordinal);

        pages.ForEach(file => app.Write(file.Name, file.Text));
        string[] settings = ["--urls", "http://127.0.0.1:0", "--environment", "Development"];
        using var watch = new Dotnet(app.Folder, ["watch", "--non-interactive", "--no-launch-profile", "--", .. settings]);
        using var client = await watch.ConnectAsync();
        Assert.DoesNotContain("warning", watch.Output, StringComparison.Ordinal);
        await ReadPagesAsync(client);
        await SignAsync(client);
        await EditTemplatesAsync(app, watch, client);
        await AddPageAsync(app, watch);
    }

    private static async Task ReadPagesAsync(HttpClient client)
    {
        var home = await client.GetStringAsync("/");
        var stylesheet = Assert.Single(Stylesheet().Matches(home)).Value;
        Assert.Contains("<a href=\"/guest/sign/\">", home, StringComparison.Ordinal);
        Assert.Contains(".problem", await client.GetStringAsync(stylesheet), StringComparison.Ordinal);

        using var request = new HttpRequestMessage(HttpMethod.Get, "/nothing") { Headers = { { "Accept", "text/html" } } };
        using var missing = await client.SendAsync(request);
        Assert.Equal(HttpStatusCode.NotFound, missing.StatusCode);
        Assert.Contains("Go to the guest book", await missing.Content.ReadAsStringAsync(), StringComparison.Ordinal);
    }

    private static async Task SignAsync(HttpClient client)
    {
        var refused = await client.PostAsync("/guest/sign/", new FormUrlEncodedContent([new("name", "Ana <3"), new("stars", "9")]));
        Assert.Equal(HttpStatusCode.UnprocessableEntity, refused.StatusCode);
        Assert.Matches("(?s)value=\"Ana &lt;3\".*value=\"9\".*between 1 and 5", await refused.Content.ReadAsStringAsync());

        var signed = await client.PostAsync("/guest/sign/", new FormUrlEncodedContent([new("name", "Ana"), new("stars", "5")]));
        Assert.Matches("(?s)Thank you, Ana.*/guest/show/0/", await signed.Content.ReadAsStringAsync());
        Assert.DoesNotContain("Thank you", await client.GetStringAsync("/"), StringComparison.Ordinal);
        Assert.Equal("""{"name":"Ana","stars":5}""", await client.GetStringAsync("/guest/show/0/"));
    }

    // The entry is in memory, so it shows that the process was not restarted.
    private static async Task EditTemplatesAsync(Workspace app, Dotnet watch, HttpClient client)
    {
        const string Index = "Templates/guest/index.cshtml";
        var edited = app.Read(Index).Replace(" stars<", " of five<", StringComparison.Ordinal);
        var attempts = 0;
        await watch.UntilAsync(async () =>
        {
            // An edit made before the watcher is ready goes unseen, so it is saved again now and then.
            if (attempts++ % 50 == 0)
            {
                app.Write(Index, edited + new string('\n', attempts));
            }

            return (await client.GetStringAsync("/")).Contains("Ana</a>: 5 of five", StringComparison.Ordinal);
        });
    }

    private static async Task AddPageAsync(Workspace app, Dotnet watch)
    {
        const string Controller = "GuestController.cs";
        app.Write(Controller, app.Read(Controller).TrimEnd()[..^1] + "public void About() { } }");

        using var client = await watch.ConnectAsync(restarts: 1);
        Assert.Matches("warning UF007: .*Create Templates/guest/about.cshtml", watch.Output);
        using var missing = await client.GetAsync("/guest/about/");
        Assert.Equal(HttpStatusCode.InternalServerError, missing.StatusCode);

        // No file has changed since the build that dotnet watch let through.
        Assert.Contains("error UF007", await Dotnet.FailAsync(app.Folder, "build", "--no-restore"), StringComparison.Ordinal);

        app.Write("Templates/guest/about.cshtml", "<p>About us</p>");
        using var restarted = await watch.ConnectAsync(restarts: 2);
        Assert.Contains("<p>About us</p>", await restarted.GetStringAsync("/guest/about/"), StringComparison.Ordinal);
    }

    [GeneratedRegex(@"/site\.\w+\.css")]
    private static partial Regex Stylesheet();
}
