namespace Binding.Tests.TypedFields;

/// <summary>The fields of forms that code makes.</summary>
public class FieldTests
{
    [Fact]
    public void A_field_has_a_name_an_id_and_a_label()
    {
        var f = new Form<Picture>(new() { Roles = [new()] }).Fields;

        Assert.Equal(("ticketPrice", "ticketPrice", "Ticket price"), (f.TicketPrice.Name, f.TicketPrice.Id, f.TicketPrice.Label));
        Assert.Equal(("released", "Out on"), (f.Released.Name, f.Released.Label));
        Assert.Equal(("studio.city", "studio_city"), (f.Studio.City.Name, f.Studio.City.Id));
        Assert.Equal(("roles[0].actor", "roles_0_actor"), (f.Roles[0].Actor.Name, f.Roles[0].Actor.Id));
        Assert.Equal(("tag_list", "Tags"), (f.Tags.Name, f.Tags.Label));
    }

    [Fact]
    public void No_two_keys_share_an_id()
    {
        var titles = new Form<Picture>().Fields.Titles;
        string[] keys = ["a b", "a_b", "a.b", "a-b", "a-20-b", "ab", "\"><", "å"];

        var ids = keys.Select(key => titles[key].Id).ToList();

        Assert.Distinct(ids);
        Assert.All(ids, id => Assert.Matches(@"^[\w-]+$", id));
    }

    [Fact]
    public void A_blank_form_shows_defaults_but_no_zeros()
    {
        var f = new Form<Picture>().Fields;

        Assert.Equal(["9.5", "true", "3", "1"], [f.TicketPrice.Text, f.InStock.Text, f.Studio.Floors.Text, f.Roles.Blank().Scenes.Text]);
        Assert.Equal(["", "", ""], [f.Id.Text, f.Released.Text, f.Genre.Text]);
        Assert.Empty(f.Roles);
    }

    [Fact]
    public void Text_is_read_from_the_value_when_it_is_asked_for()
    {
        var picture = new Picture { Released = new(1981, 2, 12), Tags = [1, 2], Titles = { ["sv"] = "Upp" } };
        var f = new Form<Picture>(picture).Fields;

        picture.Title = "Later";

        Assert.Equal(["Later", "1981-02-12", "1,2", "0"], [f.Title.Text, f.Released.Text, f.Tags.Text, f.Id.Text]);
        Assert.Equal([("titles[sv]", "sv", "Upp")], f.Titles.Items.Select(item => (item.Name, item.Key, item.Text)));
    }

    [Fact]
    public void Only_what_may_not_be_left_empty_is_required() => Assert.Equal(
        ["id", "title", "released"],
        new Form<Picture>().Fields.AsEnumerable().Where(field => field.IsRequired).Select(field => field.Name));

    [Fact]
    public void A_loop_gives_the_fields_as_declared_and_follows_no_reference_back()
    {
        var picture = new Picture { Titles = { ["sv"] = "Upp" } };
        picture.Roles.Add(new() { Picture = picture });
        List<string> names = [];

        foreach (var field in new Form<Picture>(picture).Fields)
        {
            names.Add(field.Name);
        }

        Assert.Equal(
            "id version title released ticketPrice genre inStock tag_list studio.city studio.floors "
            + "roles[0].actor roles[0].scenes titles[sv]",
            string.Join(' ', names));
    }

    [Fact]
    public void A_graph_without_end_costs_only_what_is_read() =>
        Assert.Equal("3", new Form<Endless>(new()).Fields.Next.Next.Next.Depth.Text);

    [Fact]
    public void A_member_may_have_any_name()
    {
        var f = new Form<Awkward>(new("a", "b", 3, "d", "e", "f", "g", "h")).Fields;

        FormField[] fields = [f.Name, f.Errors, f.Count, f.Order, f.Fields, f.FormFields, f.@class, f.URL];

        Assert.Equal(
            "name=a errors=b count=3 order=d fields=e formFields=f class=g url=h",
            string.Join(' ', fields.Select(field => $"{field.Name}={field.Text}")));
    }

    [Fact]
    public void A_blank_row_has_one_word_for_a_script_to_replace()
    {
        var actor = new Form<Picture>().Fields.Roles.Blank().Actor;

        Assert.Equal(("roles[NEWROW].actor", "roles_NEWROW_actor"), (actor.Name, actor.Id));
    }

    [Fact]
    public void A_form_of_a_list_gives_its_rows()
    {
        var rows = new Form<List<Maker>>([new("Lund")]).Fields;

        Assert.Equal([("[0].city", "Lund")], rows.Select(row => (row.City.Name, row.City.Text)));
    }
}
