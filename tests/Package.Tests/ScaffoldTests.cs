using System.Net;
using System.Text.RegularExpressions;

namespace Package.Tests;

/// <summary>Follows the guide from nothing to stored records, and then scaffolds harder entities in the same app.</summary>
[Collection(nameof(Feed))]
public partial class ScaffoldTests(Feed feed)
{
    private const string FleetSetup = """
        builder.Services.AddDbContext<Library.Fleet.FleetDb>(options => options.UseSqlite("Data Source=fleet.db"));
        var app = builder.Build();
        app.Services.CreateScope().ServiceProvider.GetRequiredService<Library.Fleet.FleetDb>().Database.EnsureCreated();
        """;

    private HttpClient _client = null!;

    [SkippableFact]
    public async Task The_template_one_class_and_the_command_give_pages_that_store_records()
    {
        Skip.IfNot(Machine.IsCi, "This installs the template and EF Core. Set CI=true to run it.");
        var app = await feed.NewAppAsync("Library", "--ef");
        await FollowGuideAsync(app);
        await AddFleetAsync(app);
        Assert.DoesNotMatch(@"warning (?!NU)\w+:", await Dotnet.RunAsync(app.Folder, "build", "--no-restore"));

        using var server = app.Serve("Library");
        using var client = _client = await server.ConnectAsync();
        await KeepBooksAsync();
        await TypeKeysAsync();
        await EditSideBySideAsync();
        await SaveWithNoRowVersionAsync();
    }

    private static string[] Scaffold(string model) => ["build", "--no-restore", "-t:Scaffold", $"-p:Model={model}"];

    private static async Task FollowGuideAsync(Workspace app)
    {
        const string Context = "Models/AppDb.cs";
        Manual.Files(Manual.Section("getting-started.md", "Store records")).ForEach(file => app.Write(file.Name, file.Text));
        app.Write(Context, app.Read(Context).Replace("// public DbSet<Book>", "public DbSet<Book>", StringComparison.Ordinal));

        // A file that the compiler does not see is safe too.
        const string Controller = "Controllers/BooksController.cs";
        app.Write(Controller, "// Mine");
        Assert.Contains($"{Controller} exists already", await Dotnet.FailAsync(app.Folder, Scaffold("Book")), StringComparison.Ordinal);
        Assert.Equal("// Mine", app.Read(Controller));
        Assert.False(Directory.Exists(app.In("Templates/books").Folder));
        File.Delete(app.In(Controller).Folder);

        Assert.Matches($"(?s)Wrote {Controller}.*open /books/.*no guard", await Dotnet.RunAsync(app.Folder, Scaffold("Book")));
    }

    private static async Task AddFleetAsync(Workspace app)
    {
        app.Write("Fleet.cs", File.ReadAllText(Path.Combine(Feed.Repository, "tests/Generator.Tests/Scaffolding/Fleet.cs")));
        app.Write("Program.cs", app.Read("Program.cs").Replace("var app = builder.Build();", FleetSetup, StringComparison.Ordinal));
        await Dotnet.RunAsync(app.Folder, Scaffold("Country"));
        await Dotnet.RunAsync(app.Folder, Scaffold("Person"));
        await Dotnet.RunAsync(app.Folder, Scaffold("Aircraft"));
    }

    private async Task KeepBooksAsync()
    {
        await PostAsync("/books/", "title=", HttpStatusCode.UnprocessableEntity);
        var created = await PostAsync("/books/", "title=<Dune>&onLoan=true&id=50");
        Assert.Matches("(?s)The book is created.*<h1>&lt;Dune&gt;</h1>.*<dd>Yes</dd>.*/books/1/edit/", created);
        Assert.Contains("<h1>Emma</h1>", await PostAsync("/books/1/?_method=PUT", "title=Emma"), StringComparison.Ordinal);

        for (var number = 2; number <= 21; number++)
        {
            await PostAsync("/books/", $"title=Volume {number}");
        }

        Assert.Matches("(?s)Volume 21.*Page 2 of 2", await _client.GetStringAsync($"/books/?page={int.MaxValue}"));
        Assert.DoesNotMatch("Emma|Page 1", await PostAsync("/books/1/?_method=DELETE", ""));
    }

    private async Task TypeKeysAsync()
    {
        await PostAsync("/countries/", "code=NO&name=Norway");
        foreach (var refused in new[] { "NO", "new", "..", "" })
        {
            await PostAsync("/countries/", $"code={refused}&name=Other", HttpStatusCode.UnprocessableEntity);
        }

        Assert.Matches("(?s)<h1>Norge</h1>.*<dd>NO</dd>", await PostAsync("/countries/NO/?_method=PUT", "code=XX&name=Norge"));
    }

    private async Task EditSideBySideAsync()
    {
        const string Ana = "name=Ana&email=ana@example.com&home.street=Quay";
        var id = AnyGuid().Match(await PostAsync("/people/", Ana)).Value;
        await PostAsync("/people/", Ana, HttpStatusCode.UnprocessableEntity);
        await PostAsync("/people/", $"name=Ben&home.street=Hill&managerId={Guid.NewGuid()}", HttpStatusCode.UnprocessableEntity);
        Assert.Contains("<dd>Ana</dd>", await PostAsync("/people/", $"name=Ben&home.street=Hill&managerId={id}"), StringComparison.Ordinal);
        Assert.Contains("was not deleted", await PostAsync($"/people/{id}/?_method=DELETE", ""), StringComparison.Ordinal);

        var update = $"/people/{id}/?_method=PUT";
        var seen = Version().Match(await _client.GetStringAsync($"/people/{id}/edit/")).Groups[1];
        await PostAsync(update, $"{Ana}&home.city=Bergen&version={seen}");
        var stored = Version().Match(await PostAsync(update, $"{Ana}&home.city=Oslo&version={seen}", HttpStatusCode.Conflict)).Groups[1];
        Assert.Contains("<dd>Oslo</dd>", await PostAsync(update, $"{Ana}&home.city=Oslo&version={stored}"), StringComparison.Ordinal);
    }

    private async Task SaveWithNoRowVersionAsync()
    {
        const string Fields = "registration=LN-ABC&flagCode=NO&captain=";
        await PostAsync("/aircraft/", $"{Fields}&status=InService");
        var saved = await PostAsync("/aircraft/1/?_method=PUT", $"{Fields}&status=UnderRepair&rowVersion=");
        Assert.Matches("(?s)<dd>Under repair</dd>.*<dd>Norge</dd>", saved);
    }

    /// <summary>Posts a form, and gives the page that it leads to.</summary>
    private async Task<string> PostAsync(string url, string fields, HttpStatusCode status = HttpStatusCode.OK)
    {
        using var form = new StringContent(fields, null, "application/x-www-form-urlencoded");
        using var response = await _client.PostAsync(url, form);
        var page = await response.Content.ReadAsStringAsync();
        Assert.True(response.StatusCode == status, $"{url} {fields}: {response.StatusCode}\n{page}");
        return page;
    }

    [GeneratedRegex(@"\w{8}(-\w{4}){3}-\w{12}")]
    private static partial Regex AnyGuid();

    [GeneratedRegex("name=\"version\"[^>]* value=\"([^\"]*)")]
    private static partial Regex Version();
}
