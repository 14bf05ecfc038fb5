using System.Globalization;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Binding.Tests;

[JsonDerivedType(typeof(Card), "card")]
[JsonDerivedType(typeof(Cash), "cash")]
public abstract record Payment;

public record Card([StringLength(4)] string Digits, decimal Amount, Account? Holder = null, [property: BindNever] bool Approved = false) : Payment;

public record Cash : Payment;

public record Checkout(List<Payment> Payments);

[JsonDerivedType(typeof(Tagged), "tagged")]
public class Tagged
{
    public string Name { get; set; } = "";

    public string Upper => Name.ToUpperInvariant();
}

public record Stamped([property: JsonConverter(typeof(UnixTime))] DateTimeOffset At, [Range(1, 9)] int Count, List<Spot>? Spots = null);

public class Open
{
    public JsonElement Any { get; set; }

    [JsonExtensionData]
    public Dictionary<string, JsonElement>? Rest { get; set; }
}

[JsonConverter(typeof(JsonStringEnumConverter<Phase>))]
public enum Phase { New, [JsonStringEnumMemberName("in-progress")] Started }

/// <summary>Whole units as text, and cents in JSON.</summary>
[JsonConverter(typeof(Cents))]
public readonly record struct Price(decimal Amount) : IParsable<Price>
{
    public static Price Parse(string s, IFormatProvider? provider) => new(decimal.Parse(s, provider));

    public static bool TryParse(string? s, IFormatProvider? provider, out Price result)
    {
        var parsed = decimal.TryParse(s, provider, out var amount);
        result = new(amount);
        return parsed;
    }

    public override string ToString() => Amount.ToString(CultureInfo.InvariantCulture);
}

public readonly record struct Code(int Number) : IParsable<Code>
{
    public static Code Parse(string s, IFormatProvider? provider) => new(int.Parse(s, provider));

    public static bool TryParse(string? s, IFormatProvider? provider, out Code result)
    {
        var parsed = int.TryParse(s, provider, out var number);
        result = new(number);
        return parsed;
    }

    public override string ToString() => Number.ToString(CultureInfo.InvariantCulture);
}

public record Job(Phase? Phase = null, Price? Price = null, Code? Code = null, Dictionary<string, JsonElement>? Data = null);

public sealed class UnixTime : JsonConverter<DateTimeOffset>
{
    public override DateTimeOffset Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) => DateTimeOffset.FromUnixTimeSeconds(reader.GetInt64());

    public override void Write(Utf8JsonWriter writer, DateTimeOffset value, JsonSerializerOptions options) => writer.WriteNumberValue(value.ToUnixTimeSeconds());
}

public sealed class Cents : JsonConverter<Price>
{
    public override Price Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) => new(reader.GetInt64() / 100m);

    public override void Write(Utf8JsonWriter writer, Price value, JsonSerializerOptions options) => writer.WriteNumberValue(value.Amount * 100);
}

public class CustomController : ActionController
{
    public string Pay(Checkout checkout) => string.Join(' ', checkout.Payments.Select(payment => payment is Card card ? $"{card.Digits} {card.Approved} {card.Holder?.IsAdmin}" : "cash"));

    public string Tagged(Tagged tagged) => tagged.Upper;

    public string Stamped(Stamped stamped) => $"{stamped.At.Year} {stamped.Count}";

    public string Open(Open open) => $"{open.Any.GetRawText()} {open.Rest?.Count}";

    public string Job(Job job) => $"{job.Phase}{job.Price}{job.Code}{string.Concat(job.Data?.Values.Select(value => value.GetRawText()) ?? [])}";
}

/// <summary>Types that customize their JSON, which the serializer reads.</summary>
public class CustomJsonTests(Server server) : IClassFixture<Server>
{
    [Theory]
    [InlineData("pay", """{"payments":[{"$type":"card","digits":"1234","amount":1},{"$type":"cash"}]}""", "1234 False  cash")]
    [InlineData("tagged", """{"name":"a"}""", "A")]
    [InlineData("tagged", "name=a", "A")]
    [InlineData("stamped", """{"at":0,"count":2}""", "1970 2")]
    [InlineData("stamped", "at=2026-12-19T14:30Z&count=2", "2026 2")]
    [InlineData("open", """{"any":[1],"a":1,"b":2}""", "[1] 2")]
    [InlineData("job", """{"phase":"in-progress"}""", "Started")]
    [InlineData("job", """{"price":250}""", "2.5")]
    [InlineData("job", "price=250", "250")]
    [InlineData("job", """{"code":"7"}""", "7")]
    [InlineData("job", """{"code":{"number":7}}""", "7")]
    [InlineData("job", """{"data":{"a":null,"b":""}}""", "null\"\"")]
    public async Task It_is_read_as_the_type_says(string action, string body, string expected) => Assert.Equal(expected, (await server.SendAsync($"/custom/{action}/", body)).Ok);

    [Theory]
    [InlineData("pay", """{"payments":[{"$type":"card","digits":"12345","amount":1}]}""", "Payments[0].Digits")]
    [InlineData("pay", """{"payments":[{"$type":"card","amount":1}]}""", "Payments[0].Digits")]
    [InlineData("pay", """{"payments":[{"$type":"card","digits":"1"}]}""", "Payments[0].Amount")]
    [InlineData("pay", """{"payments":[{"digits":"1"}]}""", "Payments[0]")]
    [InlineData("pay", "payments[0].digits=1", "Payments[0]")]
    [InlineData("stamped", """{"at":0,"count":10}""", "Count")]
    [InlineData("stamped", """{"count":1,"spots":[{"y":1}]}""", "At Spots[0].X")]
    [InlineData("stamped", """{"at":"noon","count":1}""", "at")]
    [InlineData("job", """{"phase":9,"price":"x","code":{"other":1}}""", "Code Phase Price")]
    public async Task It_is_validated_like_any_other(string action, string body, string expected) => Assert.Equal(expected, (await server.SendAsync($"/custom/{action}/", body)).Refused);

    [Fact]
    public async Task A_member_given_twice_is_refused() => Assert.Contains("twice", (await server.JsonAsync("/custom/stamped/", """{"at":0,"count":1,"Count":2}""")).Detail());

    [Fact]
    public async Task A_converter_in_the_apps_options_is_used()
    {
        await using var app = await Server.StartAsync(builder => builder.Services.ConfigureHttpJsonOptions(options => options.SerializerOptions.Converters.Add(new UnixTime())));

        Assert.Equal("60", (await Answer.OfAsync(app.SendAsync("POST", "/value/", Server.Body("""{"instant":60}""", "application/json")))).Member("instant"));
    }
}
