using System.Text.Json.Serialization;

namespace Binding.Tests;

[JsonDerivedType(typeof(Hound), "hound")]
public class Beast
{
    public string Name { get; set; } = "";

    public int Rank { get; set; }
}

public class Hound : Beast
{
    public int Price { get; set; }
}

public class Setlist
{
    public List<Track> Songs { get; set => field = [.. value.DistinctBy(song => song.Name).OrderBy(song => song.Name)]; } = [];

    public SortedDictionary<string, Track> Encores { get; set; } = [];
}

public class KeptController : ActionController
{
    public string Beast([Bind("Name")] Form<Beast> form, bool showsFields = false)
    {
        var stored = new Hound { Name = "old", Rank = 5, Price = 6 };
        var shown = showsFields ? form.Fields.Name.Text : "";
        form.ApplyTo(stored);
        return $"{form.Value.Rank} {((Hound)form.Value).Price}{shown}: {stored.Name} {stored.Rank} {stored.Price}";
    }

    public string Setlist(Form<Setlist> form)
    {
        var stored = new Setlist { Songs = [new("m") { Id = 1, Plays = 9 }] };
        form.ApplyTo(stored);
        return string.Join(", ", stored.Songs.Concat(stored.Encores.Values).Select(song => $"{song.Id} {song.Name} {song.Plays}"));
    }

    public string Plays(Form<Setlist> form) => string.Join(',', form.Fields.Songs.Select(song => song.Plays.Text));

    public string Shown() => new Form<Beast>(new() { Name = "Rex", Rank = 2 }).Raw["rank"];
}

/// <summary>What a client must not reach through <c>[Bind]</c> and <c>ApplyTo</c>, however the model rearranges its input.</summary>
public class OverPostingTests(Server server) : IClassFixture<Server>
{
    [Theory]
    [InlineData("false", "0 0: new 5 6")]
    [InlineData("true", "0 0new: new 5 6")]
    public async Task Bind_holds_for_a_derived_type(string showsFields, string expected) => Assert.Equal(
        expected, (await server.JsonAsync($"/kept/beast/{showsFields}/", """{"$type":"hound","name":"new","rank":1,"price":1}""")).Ok);

    [Theory]
    [InlineData("songs[0].id=77&songs[0].name=z&songs[1].name=a", "0 a 0, 0 z 0")]
    [InlineData("songs[0].id=1&songs[0].name=z&songs[1].name=a&songs[1].plays=2", "0 a 2, 1 z 9")]
    [InlineData("songs[0].id=1&songs[0].name=z&songs[1].id=77&songs[1].name=z", "1 z 9")]
    [InlineData("""{"songs":[{"id":77,"name":"z"},{"name":"a"},{"name":"a"}]}""", "0 a 0, 0 z 0")]
    [InlineData("encores[z].id=77&encores[z].name=z&encores[a].name=a", "1 m 9, 0 a 0, 0 z 0")]
    public async Task Rows_that_are_sorted_or_dropped_keep_what_was_sent_for_them(string body, string expected) =>
        Assert.Equal(expected, (await server.SendAsync("/kept/setlist/", body)).Ok);

    [Fact]
    public async Task A_sorted_row_shows_no_other_rows_value() =>
        Assert.Equal("0,2", (await server.FormAsync("/kept/plays/", "songs[0].name=z&songs[1].name=a&songs[1].plays=2")).Ok);

    [Fact]
    public async Task A_form_that_code_makes_shows_what_bind_leaves_out() => Assert.Equal("2", (await server.GetAsync("/kept/shown/")).Ok);
}
