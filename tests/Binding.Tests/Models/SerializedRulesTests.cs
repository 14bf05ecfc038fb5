using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

namespace Binding.Tests;

public class Vault
{
    public string? Name { get; set; }

    [BindNever, FromForm(Name = "lvl"), JsonPropertyName("access")]
    public int Level { get; set; }

    [JsonInclude, BindNever]
    internal bool IsOpen { get; set; }

    [JsonInclude]
    internal Account? Keeper { get; set; }

    [JsonInclude]
    internal int Shelf { get; set; }

    public override string ToString() => $"{Name} {Level} {IsOpen} {Keeper?.IsAdmin} {Shelf}";
}

public record Lodger([FromQuery] string? Site, [FromQuery] List<int> Zones, string? Name = null)
{
    [JsonExtensionData]
    public Dictionary<string, JsonElement>? Rest { get; set; }
}

public record PlainTenant([FromQuery] string? Site, [FromQuery] List<int> Zones);

public class Repository
{
    [JsonPropertyName("full_name")]
    public string? Name { get; set; } = "kept";

    [FromForm(Name = "q"), JsonPropertyName("search")]
    public string? Query { get; set; } = "kept";
}

public record Corner(int X, int? Y);

public class Shelves
{
    [JsonObjectCreationHandling(JsonObjectCreationHandling.Populate)]
    public Repository Main { get; } = new() { Query = "own" };
}

public class SerializedController : ActionController
{
    public string Vault(Vault vault) => $"{vault}";

    public string Narrowed([Bind("Name")] Vault vault) => $"{vault}";

    public string Tenants(List<Lodger> tenants) => string.Join(" ", tenants.Select(tenant => $"{tenant.Site}:{tenant.Zones?.Sum()}:{tenant.Rest?.Count}"));

    public string Rows(List<PlainTenant> rows) => $"{rows.Count} {rows[^1].Site?.Length} {rows[^1].Zones.Count}";

    public string Accounts(List<List<Account>> teams) => $"{teams[0][0].IsAdmin} {ReferenceEquals(teams[0][0], teams[0][^1])}";

    public string Apply(Form<Repository> form)
    {
        var stored = new Repository { Name = "stored", Query = "stored" };
        form.ApplyTo(stored);
        return $"{stored.Name} {stored.Query}";
    }

    public string Shelves(Shelves shelves) => $"{shelves.Main.Name} {shelves.Main.Query}";

    public string Point(Corner corner) => $"{corner}";

    public string Simple(int? userId) => $"{userId}";

    public string Keys(Dictionary<DateOnly, int> days) => $"{days.Keys.Single():O}";
}

/// <summary>Binding's own rules, in types that the serializer reads and under options that make it read.</summary>
public class SerializedRulesTests(Server server) : IClassFixture<Server>
{
    private const string Vault = """{"name":"a","access":9,"isOpen":true,"keeper":{"name":"k","admin":true},"shelf":3}""";

    [Theory]
    [InlineData("vault", Vault, "a 0 False False 3")]
    [InlineData("narrowed", Vault, "a 0 False  0")]
    [InlineData("tenants/?site=q&zones=1&zones=2", """[{"site":"body","zones":[9]},{}]""", "q:3: q:3:")]
    [InlineData("tenants", """[{"site":"body","a":1,"A":2}]""", ":0:2")]
    [InlineData("apply", """{"name":"a","search":"b"}""", "stored b")]
    [InlineData("apply", "name=a&q=b", "a b")]
    [InlineData("shelves", """{"main":{"full_name":"a"}}""", "a own")]
    [InlineData("simple", """{"user_id":1,"userId":2}""", "2")]
    public async Task A_member_takes_only_what_is_meant_for_it(string action, string body, string expected) =>
        Assert.Equal(expected, (await server.SendAsync($"/serialized/{action}", body)).Ok);

    [Fact]
    public async Task References_are_kept_and_hide_no_member()
    {
        const string Json = """{"$id":"1","$values":[{"$id":"2","$values":[{"$id":"3","name":"a","admin":true},{"$ref":"3"}]}]}""";

        Assert.Equal("False True", (await PostAsync("accounts", Json, options => options.ReferenceHandler = ReferenceHandler.Preserve)).Ok);
    }

    [Fact]
    public async Task Ignoring_cycles_changes_nothing_in_what_is_read() =>
        Assert.Equal("stored b", (await PostAsync("apply", """{"q":"b"}""", options => options.ReferenceHandler = ReferenceHandler.IgnoreCycles)).Ok);

#pragma warning disable SYSLIB0020
    [Fact]
    public async Task Null_is_ignored_if_the_options_say_so() =>
        Assert.Equal("kept own", (await PostAsync("shelves", """{"main":{"full_name":null}}""", options => options.IgnoreNullValues = true)).Ok);
#pragma warning restore SYSLIB0020

    [Fact]
    public async Task A_member_that_a_modifier_renames_is_still_kept_out()
    {
        static void Rename(JsonTypeInfo contract) => contract.Properties.Where(property => property.Name == "access").ToList().ForEach(level => level.Name = "rank");

        var answer = await PostAsync("vault", """{"rank":9}""", options => options.TypeInfoResolver = options.TypeInfoResolver!.WithAddedModifier(Rename));

        Assert.Equal(" 0 False  0", answer.Ok);
    }

    [Fact]
    public async Task A_member_that_the_serializer_demands_is_named() =>
        Assert.Equal("y", (await PostAsync("point", """{"x":1}""", options => options.RespectRequiredConstructorParameters = true)).Refused);

    [Fact]
    public async Task A_converter_reads_the_keys_of_a_dictionary() =>
        Assert.Equal("0001-01-03", (await PostAsync("keys", """{"2":1}""", options => options.Converters.Add(new DayNumbers()))).Ok);

    [Fact]
    public async Task Rows_share_the_work_of_reading_the_query()
    {
        var rows = $"[{string.Join(",", Enumerable.Repeat("{}", 90_000))}]";
        var unrelated = string.Concat(Enumerable.Repeat("&x", 2000));

        Assert.Equal("90000 3000 1", (await server.JsonAsync($"/serialized/rows/?zones=1&site={new string('s', 3000)}{unrelated}", rows)).Ok);
        Assert.Contains("repeated for each row", (await server.JsonAsync($"/serialized/rows/?{string.Concat(Enumerable.Repeat("zones=1&", 900))}", rows)).Detail());
    }

    private static async Task<Answer> PostAsync(string action, string json, Action<JsonSerializerOptions> configure)
    {
        await using var app = await Server.StartAsync(builder => builder.Services.ConfigureHttpJsonOptions(options => configure(options.SerializerOptions)));
        return await Answer.OfAsync(app.SendAsync("POST", $"/serialized/{action}/", Server.Body(json, "application/json")));
    }

    private sealed class DayNumbers : JsonConverter<DateOnly>
    {
        public override DateOnly ReadAsPropertyName(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            DateOnly.FromDayNumber(int.Parse(reader.GetString()!, System.Globalization.CultureInfo.InvariantCulture));

        public override DateOnly Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) => throw new NotSupportedException();

        public override void Write(Utf8JsonWriter writer, DateOnly value, JsonSerializerOptions options) => throw new NotSupportedException();
    }
}
