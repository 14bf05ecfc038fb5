using AngleSharp.Dom;

namespace Views.Tests.Forms;

public sealed class FieldTests(Site site) : IClassFixture<Site>
{
    private const string Hostile = "\"'><script>&amp;</textarea></select>";

    [Theory]
    [InlineData("""<input type="text" name="title" id="title" value="Up" required minlength="2" maxlength="60">""")]
    [InlineData("""<label for="released">Out &lt;on&gt;</label><input type="date" name="released" id="released" value="2009-05-29" """)]
    [InlineData("""<input type="datetime-local" name="firstShown" id="firstShown" value="1981-02-12T20:30:00.123" step="any">""")]
    [InlineData("""<label for="ticketPrice">Ticket price</label><input type="number" name="ticketPrice" id="ticketPrice" value="9.5" """)]
    [InlineData("""min="1" max="100" step="any"><p id="ticketPrice-errors"></p>""")]
    [InlineData("""<option value="Drama">Drama</option><option value="SciFi" selected>Science &lt;fiction&gt;</option>""")]
    [InlineData("""type="checkbox" name="inStock" id="inStock" value="true" checked><input type="hidden" name="inStock" value="false">""")]
    [InlineData("""<input type="email" name="contact" id="contact" value="">""")]
    [InlineData("""<input type="password" name="secret" id="secret">""")]
    [InlineData("<ul></ul>")]
    public async Task A_field_gives_its_control_what_its_member_declares(string html)
    {
        Film film = new() { FirstShown = new DateTime(1981, 2, 12, 20, 30, 0, DateTimeKind.Utc).AddTicks(1234567), Secret = "hunter" };

        Assert.Contains(html.TrimEnd(), await site.TextAsync("fields/ten", new Form<Film>(film)), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("""<input ID="mine" type="search" name="q" value="" maxlength="5" class="wide" minlength="2" """)]
    [InlineData("""checked><input type="hidden" name="stock" value="false" form="other" disabled>""")]
    [InlineData("""<input type="password" name="title" id="title" required""")]
    [InlineData("""<input type="text" name="secret" id="secret">""")]
    [InlineData("""<input type="month" name="released" id="released" value="2009-05" """)]
    [InlineData("""<input type="file" name="posters" id="posters" multiple>""")]
    [InlineData("""<label for="mine">The <b>name</b></label><label for="released">Out &lt;on&gt;</label>""")]
    [InlineData("""<input type="radio" value="scifi" name="genre" id="genre--scifi" checked""")]
    [InlineData("""<label for="genre--scifi"> Science &lt;fiction&gt;</label>""")]
    [InlineData("<div><h2>Not saved</h2><ul><li>A &lt;</li><li>B</li><li>Too few</li></ul></div>")]
    [InlineData("""<p id="title-errors"><b>Error:</b> A &lt; B</p><p id="roles-errors">Too few</p>""")]
    public async Task What_the_user_wrote_wins(string html)
    {
        Form<Film> form = new(new Film { Secret = "hunter" });
        form.Errors.Add("roles", "Too few");
        form.Errors.Add("title", "A <");
        form.Errors.Add("title", "B");

        Assert.Contains(html.TrimEnd(), await site.TextAsync("fields/own", form), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("""<input type="number" name="seats" id="seats" value="-9223372036854775808" """)]
    [InlineData("""<input type="date" name="day" id="day" value="0001-01-01" """)]
    [InlineData("""<input value="3" type="number" name="rooms" """)]
    [InlineData("""<input value="2026-03-01" type="date" name="days" """)]
    public async Task A_number_or_a_date_keeps_its_type_of_input(string html) =>
        Assert.Contains(html.TrimEnd(), await site.TextAsync("fields/typed", new Form<Screenings>(new())), StringComparison.Ordinal);

    [Fact]
    public async Task The_errors_of_the_whole_form_can_stand_alone()
    {
        Form<Film> form = new(new Film());
        form.Errors.Add("title", "Taken");
        form.Errors.Add("", "Closed");

        Assert.Equal("Closed", (await site.DocumentAsync("fields/own", form)).Body!.LastElementChild!.TextContent);
    }

    [Fact]
    public async Task A_choice_whose_member_has_a_default_can_say_that_nothing_is_chosen()
    {
        var page = await site.DocumentAsync("law/edit", new Form<Everything>());
        var names = page.QuerySelectorAll("input[type=hidden][value='']").Select(input => input.GetAttribute("name")).Distinct();

        Assert.Equal(["token", "ticked", "picked", "genres", "shelves"], names);
    }

    [Fact]
    public async Task Another_helper_on_the_tag_sees_the_attributes_and_changes_nothing_else()
    {
        Form<Film> form = new(new Film { Title = Hostile, Notes = Hostile });
        form.Errors.Add("title", Hostile);

        var shared = Site.Parse(await site.TextAsync("fields/shared", form)).Body!;
        var alone = Site.Parse(await site.TextAsync("fields/alone", form)).Body!;

        Assert.Equal(alone.Children.Select(child => child.OuterHtml), shared.Children.Select(child => child.OuterHtml));
        Assert.Contains("[title<input", shared.InnerHtml, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("items", "=None,1=Top,2*=\"Low\",3=Cellar")]
    [InlineData("children", "1=One,2*=Two")]
    [InlineData("prompt", "=Choose,Drama=Drama,SciFi*=Science <fiction>,Western=Western")]
    [InlineData("subset", "=Drama,*=SciFi")]
    public async Task A_select_marks_the_fields_option_wherever_it_came_from(string id, string options)
    {
        var page = await site.DocumentAsync("fields/selects", new Form<Film>(new Film { ShelfId = 2 }));

        Assert.Equal(options, string.Join(',', page.QuerySelectorAll($"#{id} option").Select(Describe)));
        Assert.Equal(2, page.QuerySelector("#items optgroup[label='<Up>']")!.ChildElementCount);
    }

    [Fact]
    public async Task Text_that_was_sent_stays_text_and_a_password_never_comes_back()
    {
        string[] names = ["title", "released", "firstShown", "ticketPrice", "shelfId", "contact"];
        var fields = names.Concat(["genre", "notes"]).ToDictionary(name => name, _ => Hostile);
        fields["secret"] = "hunter";
        using var content = new FormUrlEncodedContent(fields);

        using var response = await site.App.SendAsync("POST", Routes.Film.Edit(), content);
        var html = await response.Content.ReadAsStringAsync();
        var page = Site.Parse(html);

        Assert.All(names, name => Assert.Equal(Hostile, page.GetElementById(name)!.GetAttribute("value")));
        Assert.Equal("text", page.GetElementById("ticketPrice")!.GetAttribute("type"));
        Assert.Equal(Hostile, page.QuerySelector("textarea")!.TextContent);
        Assert.Equal(Hostile, page.QuerySelector("option[selected]")!.GetAttribute("value"));
        Assert.Empty(page.Scripts);
        Assert.DoesNotContain("hunter", html, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_librarys_form_has_fields() =>
        Assert.Equal("Rain & wind", Site.Parse(await site.App.TextAsync("/news/edit/")).GetElementById("headline")!.GetAttribute("value"));

    private static string Describe(IElement option) =>
        $"{option.GetAttribute("value")}{(option.HasAttribute("selected") ? "*" : "")}={option.TextContent.Trim()}";
}
