using System.Globalization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;

namespace Views.Tests.Edits;

/// <summary>What a test has set up for the next page, and what the post did.</summary>
public sealed class Desk
{
    public EditPlan Plan { get; set; } = null!;

    public string Culture { get; set; } = "en-US";

    public bool RefusesNext { get; set; }

    public Album? Saved { get; set; }

    public List<string> Modified { get; set; } = [];

    public Shelf Shelf { get; set; } = new();
}

public class AlbumController(Albums albums, Desk desk) : ActionController
{
    [HttpGet, TemplateName("edits/planned")]
    public (Form<Album>, EditPlan) Edit(int id) => (new(albums.Load(id)), desk.Plan);

    [HttpPost]
    public Reply Edit(int id, Form<Album> form)
    {
        if (desk.RefusesNext)
        {
            desk.RefusesNext = false;
            form.Errors.Add("", "Try again.");
        }

        if (form.IsValid)
        {
            form.ApplyTo(desk.Saved = albums.Load(id));
            var entries = albums.ChangeTracker.Entries().Where(entry => entry.State != EntityState.Unchanged);
            desk.Modified = [.. entries.Select(entry => entry.DebugView.LongView)];
        }

        return Render((form, desk.Plan), "edits/planned");
    }
}

/// <summary>An app with a database, the method override, and the culture that the desk names.</summary>
public sealed class EditSite : IAsyncLifetime, IDisposable
{
    private readonly SqliteConnection _connection = new("Data Source=:memory:");

    public TestApp App { get; private set; } = null!;

    public Desk Desk { get; } = new();

    public Albums Open() => new(new DbContextOptionsBuilder<Albums>().UseSqlite(_connection).Options);

    public async Task InitializeAsync()
    {
        _connection.Open();
        App = await Site.StartAsync(
            app => app.Use(async (context, next) =>
            {
                CultureInfo.CurrentCulture = new CultureInfo(Desk.Culture);
                await next(context);
            }),
            builder => builder.Services.AddSingleton(Desk).AddScoped(_ => Open())
                .AddUrlFramework(options => options.MethodOverride = true));
    }

    public async Task DisposeAsync() => await App.DisposeAsync();

    public void Dispose() => _connection.Dispose();
}
