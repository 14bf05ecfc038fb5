using System.Globalization;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Binding.Tests;

public enum Stage { Fresh, [JsonStringEnumMemberName("wip")] InProgress, OnHold }

public record struct OrderId
{
    public int Value { get; set; }

    public static bool TryParse(string? text, out OrderId id)
    {
        var parsed = int.TryParse(text, CultureInfo.InvariantCulture, out var value);
        id = new() { Value = value };
        return parsed;
    }

    public override readonly string ToString() => Value.ToString(CultureInfo.InvariantCulture);
}

public record Ticket(Stage? Stage = null, OrderId? Order = null, Dictionary<Stage, int>? Counts = null, Extras Extras = Extras.Milk);

public class SpellingController : ActionController
{
    public string Index(Ticket ticket) => $"{ticket.Stage}{ticket.Order}{ticket.Counts?.Keys.Single()}";

    public string Extras([FromQuery] Ticket ticket) => $"{(int)ticket.Extras}";

    public string Path(Stage stage, OrderId order) => $"{stage} {order}";

    public string Order(OrderId id) => $"{id}";

    public string Header([FromHeader] Stage stage, [FromHeader] OrderId order) => $"{stage} {order}";

    public string Since([FromHeader(Name = "If-Modified-Since")] DateTimeOffset since) => since.ToString("O");
}

/// <summary>Other ways to write a value that clients have good reason to use.</summary>
public class SpellingTests(Server server) : IClassFixture<Server>
{
    [Theory]
    [InlineData("stage", "wip", "InProgress")]
    [InlineData("stage", "WIP", "InProgress")]
    [InlineData("stage", "on_hold", "OnHold")]
    [InlineData("stage", "on-hold", "OnHold")]
    [InlineData("order", "5", "5")]
    public async Task It_is_read_from_every_source(string name, string text, string expected) =>
        Assert.All(await EveryWayAsync(server.App, "/spelling/", name, text), answer => Assert.Equal(expected, answer.Ok));

    [Fact]
    public async Task And_from_paths_headers_keys_and_links()
    {
        Assert.Equal("InProgress 5", (await server.GetAsync("/spelling/path/wip/5/")).Ok);
        Assert.Equal("OnHold 5", (await server.GetAsync("/spelling/header/", "Stage: on-hold", "Order: 5")).Ok);
        Assert.Equal("InProgress", (await server.JsonAsync("/spelling/", """{"counts":{"wip":1}}""")).Ok);
        Assert.Equal("InProgress 7", (await server.GetAsync(Routes.Spelling.Path(Stage.InProgress, new OrderId { Value = 7 }))).Ok);
    }

    [Theory]
    [InlineData("""{"order":5}""")]
    [InlineData("""{"order":{"value":5}}""")]
    [InlineData("order.value=5")]
    public async Task A_typed_id_may_also_be_a_number_or_its_members(string body) =>
        Assert.Equal("5", (await server.SendAsync("/spelling/", body)).Ok);

    [Fact]
    public async Task A_typed_id_that_the_path_leaves_out_is_looked_for_elsewhere()
    {
        Assert.All(await EveryWayAsync(server.App, "/spelling/order/", "id", "5"), answer => Assert.Equal("5", answer.Ok));
        Assert.All(await EveryWayAsync(server.App, "/spelling/order/", "value", "5"), answer => Assert.Equal("5", answer.Ok));
        Assert.Equal("id", (await server.GetAsync("/spelling/order/")).Refused);
        Assert.Equal("/spelling/order/0/", Routes.Spelling.Order(default));
    }

    [Fact]
    public async Task The_apps_converter_may_name_an_enums_members_in_any_way()
    {
        await using var app = await Server.StartAsync(builder => builder.Services.ConfigureHttpJsonOptions(options =>
            options.SerializerOptions.Converters.Add(new JsonStringEnumConverter(new Prefixed()))));

        Assert.All(await EveryWayAsync(app, "/spelling/", "stage", "is.OnHold"), answer => Assert.Equal("OnHold", answer.Ok));
        Assert.All(await EveryWayAsync(app, "/spelling/", "stage", "9"), answer => Assert.Equal("Stage", answer.Refused));
    }

    [Fact]
    public async Task Flags_that_are_sent_empty_are_none()
    {
        Assert.Equal("1", (await server.GetAsync("/spelling/extras/")).Ok);
        Assert.Equal("0", (await server.GetAsync("/spelling/extras/?extras=")).Ok);
        Assert.Equal("0", (await server.GetAsync(Routes.Spelling.Extras(new Ticket(Extras: 0)))).Ok);
    }

    [Theory]
    [InlineData("day", "2026-03", "2026-03-01")]
    [InlineData("day", "2026-W10", "2026-03-02")]
    [InlineData("moment", "2026-03", "2026-03-01T00:00:00")]
    [InlineData("moment", "2026-03-04T05:06:07.123456789Z", "2026-03-04T05:06:07.1234567Z")]
    [InlineData("instant", "2026-03-04T05:06:07.123456789-03:30", "2026-03-04T05:06:07.1234567-03:30")]
    [InlineData("time", "05:06:07.123456789", "05:06:07.1234567")]
    public async Task Periods_and_nanoseconds_are_read(string name, string text, string expected) =>
        Assert.All(await EveryWayAsync(server.App, "/value/", name, text), answer => Assert.Equal(expected, answer.Member(name)));

    [Fact]
    public async Task A_header_may_hold_an_http_date() => Assert.Equal(
        "2026-03-04T05:06:07.0000000+00:00",
        (await server.GetAsync("/spelling/since/", "If-Modified-Since: Wed, 04 Mar 2026 05:06:07 GMT")).Ok);

    private static async Task<Answer[]> EveryWayAsync(TestApp app, string target, string name, string text) =>
    [
        await Answer.OfAsync(app.GetAsync($"{target}?{name}={text}")),
        await Answer.OfAsync(app.SendAsync("POST", target, Server.Body($"{name}={text}", Server.FormType))),
        await Answer.OfAsync(app.SendAsync("POST", target, Parts.Of(Parts.Text(name, text)))),
        await Answer.OfAsync(app.SendAsync("POST", target, Server.Body($$"""{"{{name}}":"{{text}}"}""", "application/json"))),
    ];

    private sealed class Prefixed : JsonNamingPolicy
    {
        public override string ConvertName(string name) => "is." + name;
    }
}
