namespace Binding.Tests;

public record Basket(
    [FromForm(Name = "who")] string Customer, decimal UnitPrice = 1, bool Gift = false, DateOnly? Day = null, Extras? Extras = null,
    List<int>? Ids = null, List<Row>? Rows = null, Dictionary<string, int>? Stock = null, [property: BindNever] string? Owner = null);

/// <summary>What the actions of one server were given.</summary>
public sealed class Calls : System.Collections.Concurrent.ConcurrentQueue<object>;

public class BasketController(Calls calls) : ActionController
{
    public string Index(Form<Basket> form)
    {
        calls.Enqueue(form);
        return "called";
    }
}

public class FormTests(Server server) : IClassFixture<Server>
{
    [Fact]
    public async Task A_valid_form_has_its_value_and_its_text()
    {
        var form = await BindAsync("who=Ann&unit_price=+2.50&gift=true&gift=false");

        Assert.True(form.IsValid);
        Assert.Equal(new Basket("Ann", 2.50m, true), form.Value);
        Assert.Empty(form.Errors);
        Assert.Equal((" 2.50", "", true), (form.Raw["UnitPrice"], form.Raw["Day"], form.Raw.IsChecked("gift")));
    }

    [Theory]
    [InlineData("who=Ann&unitPrice=46,53&rows[0][sku]=a&rows[0][quantity]=100")]
    [InlineData("""{"who":"Ann","unitPrice":"46,53","rows":[{"sku":"a","quantity":100}]}""")]
    public async Task An_invalid_form_keeps_what_was_typed(string body)
    {
        var form = await BindAsync(body);

        Assert.False(form.IsValid);
        Assert.Equal(["UnitPrice", "Rows[0].Quantity"], form.Errors.Keys);
        Assert.Equal(("Ann", 1m), (form.Value.Customer, form.Value.UnitPrice));
        Assert.Equal(("46,53", "100"), (form.Raw["unit_price"], form.Raw["rows[0][quantity]"]));
        Assert.Single(form.Errors["rows[0][quantity]"]);
        Assert.Empty(form.Errors["Day"]);
    }

    [Fact]
    public async Task A_renamed_field_answers_to_both_names()
    {
        var form = await BindAsync("who=caf%E9");

        Assert.Equal(("caf\uFFFD", "caf\uFFFD"), (form.Raw["who"], form.Raw[nameof(Basket.Customer)]));
        Assert.Equal(Assert.Single(form.Errors["who"]), Assert.Single(form.Errors[nameof(Basket.Customer)]));
    }

    [Fact]
    public async Task Repeated_fields_and_dictionary_keys_stay_apart()
    {
        var form = await BindAsync("who=a&ids=x&ids=y&stock[a-b]=1&stock[AB]=2");

        Assert.Equal(["x", "y"], form.Raw.GetAll("ids"));
        Assert.Single(form.Errors["ids"]);
        Assert.Equal(("1", "2"), (form.Raw["stock[a-b]"], form.Raw["stock[AB]"]));
    }

    [Fact]
    public async Task The_action_can_add_errors()
    {
        var form = await BindAsync("who=Ann");

        form.Errors.Add(nameof(Basket.Customer), "Taken.");
        form.Errors.Add("who", "Banned.");

        Assert.False(form.IsValid);
        Assert.Equal(["Taken.", "Banned."], form.Errors["who"]);
    }

    [Fact]
    public void A_blank_form_has_nothing()
    {
        var form = new Form<Basket>();

        Assert.Equal((false, 0, ""), (form.IsValid, form.Errors.Count, form.Raw["who"]));
        Assert.Contains("IsValid", Assert.Throws<InvalidOperationException>(() => form.Value).Message);
    }

    [Fact]
    public void A_form_filled_from_a_value_shows_it_as_inputs_need_it()
    {
        var form = new Form<Basket>(new("Ann", 2.50m, true, new(2026, 12, 19), Extras.Milk | Extras.Lemon, [4, 5], [new("a", 2)], Owner: "secret"));

        Assert.True(form.IsValid);
        Assert.Equal(("Ann", "2.50", "2026-12-19", true), (form.Raw["Customer"], form.Raw["unit_price"], form.Raw["day"], form.Raw.IsChecked("gift")));
        Assert.Equal(["Milk", "Lemon"], form.Raw.GetAll("extras"));
        Assert.Equal(("5", "2"), (form.Raw["ids[1]"], form.Raw["rows[0].quantity"]));
        Assert.DoesNotContain("secret", form.Raw.Values);
    }

    [Theory]
    [InlineData("""{"who":""")]
    [InlineData("""{"who":"a","who":"b"}""")]
    public async Task A_malformed_body_is_not_handed_to_the_action(string body) => Assert.Equal(400, (await server.SendAsync("/basket/", body)).Status);

    private async Task<Form<Basket>> BindAsync(string body)
    {
        Assert.Equal("called", (await server.SendAsync("/basket/", body)).Ok);
        return (Form<Basket>)server.App.App.Services.GetRequiredService<Calls>().Last();
    }
}
