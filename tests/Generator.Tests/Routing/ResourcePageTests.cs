using Generator.Tests.Diagnostics;
using UrlFramework;

namespace Generator.Tests.Routing;

/// <summary>The forms of a resource: whose template they render, and the manual's recipe for reserved keys.</summary>
public class ResourcePageTests
{
    private const string Ajax = "HX-Request: true";

    [Fact]
    public async Task Create_and_update_borrow_only_the_templates_that_they_lack()
    {
        var project = new TestProject("""
            public record Note(string Text);
            [Resource]
            public class NotesController : ActionController
            {
                [TemplateName("forms/note")] public Note New() => new("blank");
                public Note Create() => new("refused");
                public Note Edit(int id) => new("stored");
                public Reply Update(int id) => Render(new Note("changed"));
            }
            [Resource]
            public class TasksController : ActionController
            {
                public Note New() => new("blank");
                public Note Create() => new("made");
                public Note Edit(int id) => new("stored");
                [AutoAction] public int[] Update(int id) => [id];
            }
            """);
        string[] names =
            ["forms/note", "forms/_note", "notes/edit", "notes/_update", "tasks/new", "tasks/_new", "tasks/create", "tasks/edit"];
        var built = await RazorStandIn.With(project, [.. names.Select(name => (name, $"@model Note\n@(\"{name} \" + Model.Text)"))])
            .BuildCleanAsync();
        await using var app = await built.ServeAsync();

        Assert.Equal("forms/note refused", await SendAsync(app, "POST", "/notes/"));
        Assert.Equal("forms/_note refused", await SendAsync(app, "POST", "/notes/", Ajax));
        Assert.Equal("notes/edit changed", await SendAsync(app, "PUT", "/notes/1/"));
        Assert.Equal("notes/_update changed", await SendAsync(app, "PUT", "/notes/1/", Ajax));
        Assert.Equal("tasks/create made", await SendAsync(app, "POST", "/tasks/", Ajax));
        Assert.Equal("[1]", await SendAsync(app, "PUT", "/tasks/1/", "Accept: text/html,*/*;q=0.8"));
        Assert.Equal("forms/note", RouteInfo.List(app.App.Services).Single(route => route.Name == "notes_create").Template);
    }

    [Fact]
    public Task A_borrowed_template_must_take_the_model() => RazorStandIn.With(
        new TestProject("""
            [Resource]
            public class NotesController : ActionController
            {
                public Uri New() => new("/");
                public Version Create() => new(); // UF007 Templates/notes/new.cshtml has '@model Uri'
                public Uri Update(int id) => new("/"); // UF007 Create Templates/notes/update.cshtml
            }
            public class PlainController : ActionController
            {
                public void New() { }
                public void Create() { } // UF007 Create Templates/plain/create.cshtml
            }
            """),
        ("notes/new", "@model Uri"),
        ("plain/new", "")).CheckAsync();

    [Fact]
    public async Task The_recipe_refuses_each_slug_that_has_no_link()
    {
        var recipe = Manual.Blocks(Manual.Read("resources.md").Split("## Reserved keys")[1])[0].Text;
        var built = await new TestProject("using System.ComponentModel.DataAnnotations;\n" + recipe, """
            [Resource]
            public class PagesController : ActionController
            {
                public string New() => "";
                public string Search() => "";
                public string Show(string slug) => slug;
                public string Create(Form<PageDraft> form) => form.IsValid ? Routes.Pages.Show(form.Value.Slug) : form.Errors["Slug"][0];
            }
            """).BuildCleanAsync();
        await using var app = await built.ServeAsync();

        async Task<string> SaveAsync(string slug)
        {
            using var response = await app.SendAsync("POST", "/pages/", new FormUrlEncodedContent([new("slug", slug)]));
            return await response.Content.ReadAsStringAsync();
        }

        Assert.Equal("news", await app.TextAsync(await SaveAsync("news")));
        foreach (var slug in new[] { "new", "NEW", "search", ".." })
        {
            Assert.Equal("That address is reserved. Choose another.", await SaveAsync(slug));
        }
    }

    private static async Task<string> SendAsync(TestApp app, string method, string url, params string[] headers)
    {
        using var response = await app.SendAsync(method, url, null, headers);
        return await response.Content.ReadAsStringAsync();
    }
}
