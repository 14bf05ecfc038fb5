using TestSupport;

namespace Package.Tests;

/// <summary>Takes the first step of docs/from-mvc.md in the app that <c>dotnet new mvc --auth Individual</c> makes.</summary>
[Collection(nameof(Feed))]
public class MvcAppTests(Feed feed)
{
    private const string Controller = "Controllers/MoviesController.cs";

    private const string Model = """
        using System.ComponentModel.DataAnnotations;

        namespace Films.Models;

        public class Movie
        {
            public int Id { get; set; }
            public string Title { get; set; } = "";
            [Display(Name = "Release Date"), DataType(DataType.Date)] public DateTime ReleaseDate { get; set; }
            public string? Genre { get; set; }
            [Range(1, 100)] public decimal Price { get; set; }
            public int Stars { get; set; }
        }
        """;

    private const string Context = """
        using Microsoft.EntityFrameworkCore;

        namespace Films.Data;

        public class MoviesContext(DbContextOptions<MoviesContext> options) : DbContext(options)
        {
            public DbSet<Films.Models.Movie> Movies => Set<Films.Models.Movie>();
        }
        """;

    private const string List = """
        @model IEnumerable<Movie>
        @{ ViewData["Title"] = "Index"; }
        <a asp-action="Create">Create New</a> <a asp-action="TopRated">Top rated</a>
        <form asp-action="Index" method="get">@Html.TextBox("SearchString")</form>
        @foreach (var item in Model)
        {
            <p>
                @Html.DisplayFor(_ => item.Title) @Html.DisplayFor(_ => item.ReleaseDate) @(item.Genre ?? "no genre")
                <a asp-action="Edit" asp-route-id="@item.Id">Edit</a> <a asp-action="Delete" asp-route-id="@item.Id">Delete</a>
            </p>
        }
        """;

    private readonly Workspace _workspace = feed.NewWorkspace();

    [SkippableFact]
    public async Task A_moved_controller_shows_the_same_pages_links_and_messages()
    {
        Skip.IfNot(Machine.IsCi, "This installs Identity and EF Core, and builds an MVC app twice. Set CI=true to run it.");
        var diffs = Manual.Section("from-mvc.md", "Step 1: the base class").Split("```diff\n")[1..].Select(rest => rest.Split("```")[0]).ToList();
        var app = await NewAppAsync(Side(diffs[^1], '-'));
        var before = await BuildAndVisitAsync(app);

        var packages = string.Concat(
            from id in new[] { "Generators", "Mvc" } select $"""<PackageReference Include="UrlFramework.{id}" Version="{feed.Version}" />""");
        Replace(app, "Films.csproj", "</Project>", $"<ItemGroup>{packages}</ItemGroup></Project>");
        diffs[..^1].ForEach(diff => Replace(app, "Program.cs", Side(diff, '-').Trim(), Side(diff, '+').Trim()));
        app.Write(Controller, Side(diffs[^1], '+'));
        var after = await BuildAndVisitAsync(app);

        Assert.Contains(": MvcActionController", app.Read(Controller), StringComparison.Ordinal);
        Assert.Equal(before, after);
    }

    /// <summary>The text before a diff, for <c>-</c>, or after it.</summary>
    private static string Side(string diff, char mark) =>
        string.Join('\n', diff.Split('\n').Where(line => line is "" || line[0] == ' ' || line[0] == mark).Select(line => line is "" ? "" : line[1..]));

    private static void Replace(Workspace app, string file, string old, string text)
    {
        Assert.Contains(old, app.Read(file), StringComparison.Ordinal);
        app.Write(file, app.Read(file).Replace(old, text, StringComparison.Ordinal));
    }

    private static string FormView(string action, params string[] members) => $$"""
        @model Movie
        @{ ViewData["Title"] = "{{action}}"; }
        <form asp-action="{{action}}">
            <div asp-validation-summary="ModelOnly"></div>
            {{(action == "Create" ? "" : """<input type="hidden" asp-for="Id" />""")}}
            {{string.Concat(members.Select(name => $"""<label asp-for="{name}"></label><input asp-for="{name}" /><span asp-validation-for="{name}"></span>"""))}}
        </form>
        <a asp-action="Index">Back to List</a>
        @section Scripts { <partial name="_ValidationScriptsPartial" /> }
        """;

    private static async Task<string> BuildAndVisitAsync(Workspace app)
    {
        Assert.DoesNotMatch(@"warning (?!NU)\w+:", await Dotnet.RunAsync(app.Folder, "build", "-p:NuGetAudit=false"));

        // Each visit starts with empty databases.
        var run = Guid.NewGuid().ToString("N");
        File.Copy(Path.Combine(app.Folder, "app.db"), Path.Combine(app.Folder, $"users-{run}.db"));
        using var server = new Dotnet(
            app.Folder,
            "bin/Debug/net10.0/Films.dll",
            "--urls=http://127.0.0.1:0",
            "--environment=Development",
            $"--ConnectionStrings:DefaultConnection=Data Source=users-{run}.db",
            $"--ConnectionStrings:Movies=Data Source=movies-{run}.db");
        using var client = await server.ConnectAsync();
        using var visitor = new Visitor(client.BaseAddress!);
        await EditMoviesAsync(visitor);
        await DeleteAsUserAsync(visitor);
        return string.Join("\n", visitor.Seen);
    }

    private static async Task EditMoviesAsync(Visitor visitor)
    {
        await visitor.OpenAsync("/Movies/Create");
        await visitor.SubmitAsync("main form", "Title=", "ReleaseDate=2009-05-29", "Price=cheap", "Stars=5");
        Assert.Matches("(?s)field-validation-error[^>]*>The Title field is required.*value=\"cheap\"", visitor.Page);

        await visitor.SubmitAsync("main form", "Title=Up", "Price=7.5");
        Assert.Matches("(?s)Added.*Up.*no genre", visitor.Page);

        await visitor.OpenAsync("/Movies/Edit/1");
        await visitor.SubmitAsync("main form", "Price=500");
        await visitor.SubmitAsync("main form", "Price=9", "Genre=Comedy");
        Assert.Matches("(?s)Saved.*Comedy", visitor.Page);

        foreach (var url in new[] { "/Movies?searchString=Down", "/Movies/Index", "/Movies/Edit?id=1", "/Movies/Edit/2", "/Movies/TopRated" })
        {
            await visitor.OpenAsync(url);
        }

        Assert.Contains("Comedy", visitor.Page, StringComparison.Ordinal);
    }

    private static async Task DeleteAsUserAsync(Visitor visitor)
    {
        await visitor.OpenAsync("/Movies/Delete/1");
        Assert.Contains("<h1>Log in</h1>", visitor.Page, StringComparison.Ordinal);

        await visitor.OpenAsync("/Identity/Account/Register?returnUrl=/Movies/Delete/1");
        await visitor.SubmitAsync("#registerForm", "Input.Email=ana@example.com", "Input.Password=Up-2009", "Input.ConfirmPassword=Up-2009");
        await visitor.SubmitAsync("main form");
        Assert.Matches("(?s)Hello ana@example.com.*Deleted.*Welcome", visitor.Page);

        await visitor.OpenAsync("/Movies");
        await visitor.SubmitAsync("header form");
        Assert.Contains(">Login</a>", visitor.Page, StringComparison.Ordinal);
    }

    private async Task<Workspace> NewAppAsync(string controller)
    {
        await Dotnet.RunAsync(_workspace.Folder, "new", "mvc", "--auth", "Individual", "-o", "Films", "--no-restore", "--no-update-check");
        string[] members = ["Title", "ReleaseDate", "Genre", "Price", "Stars"];
        var app = _workspace.In("Films")
            .Write(Controller, controller)
            .Write("Models/Movie.cs", Model)
            .Write("Data/MoviesContext.cs", Context)
            .Write("Views/Movies/Index.cshtml", List)
            .Write("Views/Movies/Create.cshtml", FormView("Create", members))
            .Write("Views/Movies/Edit.cshtml", FormView("Edit", members))
            .Write("Views/Movies/Delete.cshtml", FormView("Delete"));

        const string Build = "var app = builder.Build();";
        Replace(app, "Views/Shared/_Layout.cshtml", "@RenderBody()", "<output>@TempData[\"Message\"]</output> @RenderBody()");
        Replace(app, "Program.cs", "RequireConfirmedAccount = true", "RequireConfirmedAccount = false");
        Replace(app, "Program.cs", Build, $"""
            builder.Services.AddSqlite<MoviesContext>(builder.Configuration.GetConnectionString("Movies"));
            {Build}
            app.Services.CreateScope().ServiceProvider.GetRequiredService<MoviesContext>().Database.EnsureCreated();
            """);
        return app;
    }
}
