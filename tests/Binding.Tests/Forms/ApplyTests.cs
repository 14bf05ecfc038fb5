using AngleSharp.Html.Dom;
using AngleSharp.Html.Parser;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;

namespace Binding.Tests;

/// <summary>An edit page for entities that EF Core tracks.</summary>
public sealed class ApplyTests : IAsyncLifetime, IDisposable
{
    private const string Other = "Red  False  /: 3 Other 0";

    private readonly SqliteConnection _connection = new("Data Source=:memory:");
    private TestApp _app = null!;

    public async Task InitializeAsync()
    {
        _connection.Open();
        _app = await Server.StartAsync(builder => builder.Services.AddDbContext<Albums>(options => options.UseSqlite(_connection)));
        using var scope = _app.App.Services.CreateScope();
        var albums = scope.ServiceProvider.GetRequiredService<Albums>();
        albums.Database.EnsureCreated();
        albums.AddRange(
            new Album
            {
                Id = 1,
                Title = "Blue",
                Notes = "kept",
                InStock = true,
                Genres = ["folk"],
                Sleeve = new() { Colour = "navy", Artist = "Jo" },
                Tracks = { new("One") { Id = 1, Plays = 7 }, new("Two") { Id = 2, Plays = 8 } },
            },
            new Album { Id = 2, Title = "Red", Tracks = { new("Other") { Id = 3 } } });
        albums.SaveChanges();
    }

    public async Task DisposeAsync() => await _app.DisposeAsync();

    public void Dispose() => _connection.Dispose();

    [Fact]
    public async Task A_page_that_is_sent_back_as_it_is_changes_nothing()
    {
        using var page = new HtmlParser().ParseDocument(await _app.TextAsync("/album/edit/1/"));
        var inputs = page.QuerySelectorAll("input").OfType<IHtmlInputElement>().Where(input => input.Type != "checkbox" || input.IsChecked);
        var fields = string.Join('&', inputs.Select(input => $"{input.Name}={(input.Name == "inStock" ? "on" : input.Value)}"));

        Assert.Contains("tracks[1].name=Two", fields);
        Assert.Equal("0 changed", await PostAsync("edit", fields));
    }

    [Theory]
    [InlineData("title=New&inStock=on&genres=folk", "New kept True folk navy/Jo: 1 One 7, 2 Two 8")]
    [InlineData("title=New&id=2&notes=&sleeve.colour=red", "New  False  red/Jo: 1 One 7, 2 Two 8")]
    [InlineData("title=New&tracks[5].id=2&tracks[5].name=Deux&tracks[9].name=Three", "New kept False  navy/Jo: 2 Deux 8, 4 Three 0")]
    [InlineData("title=New&tracks=", "New kept False  navy/Jo: ")]
    [InlineData("title=New&tracks[0].id=3&tracks[0].name=Stolen", "New kept False  navy/Jo: 4 Stolen 0")]
    [InlineData("""{"title":"New","tracks":[{"id":1,"name":"Un"}]}""", "New kept True folk navy/Jo: 1 Un 7")]
    public async Task Only_what_was_sent_is_changed_and_no_other_entity(string body, string expected)
    {
        Assert.EndsWith("changed", await PostAsync("edit", body));
        Assert.Equal([expected, Other], Stored());
    }

    [Fact]
    public async Task Bind_keeps_the_other_members_even_from_a_reference_back()
    {
        await PostAsync("tracks", "title=x&tracks[0].id=1&tracks[0].name=Un&tracks[0].album.title=x");
        Assert.Equal(["Blue kept True folk navy/Jo: 1 Un 7", Other], Stored());
    }

    [Fact]
    public void A_form_that_code_fills_in_gives_all_its_members()
    {
        var (source, target) =
            (new Album { Id = 9, Title = "New", Tracks = { new("Un") { Id = 1 } } }, new Album { Id = 1, Notes = "old" });
        var track = new Track("One") { Id = 1, Album = target };
        source.Tracks.Single().Album = source;
        target.Tracks.Add(track);

        new Form<Album>(source).ApplyTo(target);
        Assert.Equal((1, "New", null, "Un"), (target.Id, target.Title, target.Notes, track.Name));
        Assert.Same(target, Assert.Single(target.Tracks).Album);
    }

    [Fact]
    public void What_cannot_be_applied_is_said()
    {
        var invalid = new Form<Album>(new Album { Title = "New" });
        invalid.Errors.Add("title", "Taken.");
        var target = new Album();

        Assert.Contains("IsValid", Assert.Throws<InvalidOperationException>(() => invalid.ApplyTo(target)).Message);
        Assert.Empty(target.Title);
        Assert.Contains("'Row.Sku'", Assert.Throws<InvalidOperationException>(() => new Form<Row>(new("a")).ApplyTo(new("b"))).Message);
    }

    private async Task<string> PostAsync(string action, string body)
    {
        var content = Server.Body(body, body is ['{', ..] ? "application/json" : Server.FormType);
        return (await Answer.OfAsync(_app.SendAsync("POST", $"/album/{action}/1/", content))).Ok;
    }

    private List<string> Stored()
    {
        using var scope = _app.App.Services.CreateScope();
        return scope.ServiceProvider.GetRequiredService<Albums>().Whole.OrderBy(album => album.Id).ToList().ConvertAll(album =>
            $"{album.Title} {album.Notes} {album.InStock} {string.Concat(album.Genres)} {album.Sleeve.Colour}/{album.Sleeve.Artist}: "
            + string.Join(", ", album.Tracks.OrderBy(track => track.Id).Select(track => $"{track.Id} {track.Name} {track.Plays}")));
    }
}
