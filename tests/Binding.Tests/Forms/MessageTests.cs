using System.Globalization;
using System.Text.Json;
using Microsoft.Extensions.Localization;

namespace Binding.Tests;

public record Booking(
    [StringLength(5, MinimumLength = 2)] string GuestName = "Ann",
    [Range(1, 8, ErrorMessage = "{0}: from {1} to {2}.")] int Seats = 1,
    [Display(Name = "Day")] DateOnly? Arrival = null,
    Cup Cup = Cup.Small,
    List<Row>? LineItems = null);

public record Birthday([DataType(DataType.Date)] DateTime Born, [DataType(DataType.Date)] DateTimeOffset? Joined = null);

public class MessageController : ActionController
{
    public string Index(Booking booking) => booking.GuestName;

    public string Page(Form<Booking> booking)
    {
        booking.Errors.Add("booking[guest_name]", "Banned.");
        booking.Errors.Add("", "Closed.");
        return $"{string.Join(',', booking.Errors.Keys)} {booking.Raw["booking[seats]"]} {booking.Errors["booking.seats"].Count}";
    }

    public string Birthday(Form<Birthday> form) => $"{form.Value.Joined:O}";
}

public class MessageTests(Server server) : IClassFixture<Server>
{
    [Theory]
    [InlineData("lineItems[1].quantity=x&lineItems[0].quantity=0&cup=x&seats=9&guestName=a")]
    [InlineData("""{"lineItems":[{"quantity":0},{"quantity":"x"}],"cup":"x","seats":9,"guestName":"a"}""")]
    public async Task Errors_come_in_the_order_of_the_members(string body) => Assert.Equal(
        ["GuestName", "Seats", "Cup", "LineItems[0].Sku", "LineItems[0].Quantity", "LineItems[1].Sku", "LineItems[1].Quantity"],
        (await server.SendAsync("/message/", body)).Errors.Keys);

    [Theory]
    [InlineData("seats=9")]
    [InlineData("booking[seats]=9")]
    public async Task A_field_is_found_under_the_parameters_name_too(string fields) =>
        Assert.Equal(",GuestName,Seats 9 1", (await server.FormAsync("/message/page/", fields)).Ok);

    [Fact]
    public void So_is_that_of_a_form_that_code_fills_in()
    {
        var raw = new Form<Booking>(new(Seats: 3)).Raw;
        Assert.Equal(("3", ""), (raw["booking[seats]"], raw["other[seats]"]));
    }

    [Fact]
    public async Task A_date_is_shown_as_a_date_input_needs_it_and_is_read_back()
    {
        var raw = new Form<Birthday>(new(new(1981, 2, 12, 8, 0, 0), new(2020, 1, 2, 23, 0, 0, TimeSpan.FromHours(-5)))).Raw;

        Assert.Equal(("1981-02-12", "2020-01-02"), (raw["born"], raw["joined"]));
        Assert.Equal(
            "2020-01-02T00:00:00.0000000+00:00", (await server.FormAsync("/message/birthday/", "born=1981-02-12&joined=2020-01-02")).Ok);
    }

    [Theory]
    [InlineData(false, "guest_name line_items[0].sku")]
    [InlineData(true, "guestName lineItems[0].sku")]
    public async Task The_keys_for_json_follow_the_apps_naming_policy(bool isCamelCase, string expected)
    {
        await using var app = await Server.StartAsync(builder => builder.Services.ConfigureHttpJsonOptions(options =>
            options.SerializerOptions.PropertyNamingPolicy = isCamelCase ? JsonNamingPolicy.CamelCase : JsonNamingPolicy.SnakeCaseLower));
        Task<Answer> PostAsync(string body, string type) => Answer.OfAsync(app.SendAsync("POST", "/message/", Server.Body(body, type)));

        Assert.Equal(expected, (await PostAsync("""{"guest_name":"a","line_items":[{}]}""", "application/json")).Refused);
        Assert.Equal("GuestName", (await PostAsync("guest_name=a", Server.FormType)).Refused);
    }

    [Theory]
    [InlineData("""{"seats":1,}""")]
    [InlineData("""{"lineItems":[1,]}""")]
    [InlineData("/* note */ {}")]
    [InlineData("  ")]
    public async Task A_client_is_never_told_to_change_the_reader(string json) =>
        Assert.DoesNotMatch("(?i)reader|options|mode|isFinalBlock", (await server.JsonAsync("/message/", json)).Detail());

    [Fact]
    public async Task A_localizer_translates_names_and_every_kind_of_message()
    {
        await using var app = await Server.StartAsync(builder =>
            builder.Services.Configure<UrlFrameworkOptions>(options => options.Localizer = static _ => new Swedish()));
        Task<Answer> PostAsync(string body, string type) => Answer.OfAsync(app.SendAsync("POST", "/message/", Server.Body(body, type)));

        var errors = (await PostAsync("guestName=a&seats=9&arrival=x&cup=x&lineItems[0].quantity=0", Server.FormType)).Errors;
        Assert.Equal(
            [
                "Gästens namn ska ha 2 till 5 tecken.",
                "Platser: från 1 till 8.",
                "Dag ska vara ett datum.",
                "Cup ska vara ett av Small, ExtraLarge.",
                "Sku måste fyllas i.",
                "The field Quantity must be between 1 and 99.",
            ],
            errors.Values);
        Assert.Equal("Tom.", (await PostAsync("", "application/json")).Detail());
    }

    private sealed class Swedish : IStringLocalizer
    {
        private static readonly Dictionary<string, string> s_texts = new()
        {
            ["Guest name"] = "Gästens namn",
            ["Seats"] = "Platser",
            ["Day"] = "Dag",
            ["The field {0} must be a string with a minimum length of {2} and a maximum length of {1}."] =
                "{0} ska ha {2} till {1} tecken.",
            ["{0}: from {1} to {2}."] = "{0}: från {1} till {2}.",
            ["The {0} field must be a date such as 2026-12-19."] = "{0} ska vara ett datum.",
            ["The {0} field must be one of {1}."] = "{0} ska vara ett av {1}.",
            ["The {0} field is required."] = "{0} måste fyllas i.",
            ["The body is empty, and JSON is required."] = "Tom.",
        };

        public LocalizedString this[string name] => new(name, s_texts.GetValueOrDefault(name, name), !s_texts.ContainsKey(name));

        public LocalizedString this[string name, params object[] arguments] =>
            new(name, string.Format(CultureInfo.CurrentCulture, this[name].Value, arguments), !s_texts.ContainsKey(name));

        public IEnumerable<LocalizedString> GetAllStrings(bool includeParentCultures) => s_texts.Keys.Select(key => this[key]);
    }
}
