using System.ComponentModel.DataAnnotations;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ModelBinding;

namespace Platform.Tests;

public record Caddy(
    [StringLength(9, MinimumLength = 2), RegularExpression("^[a-z]+$")] string Name,
    [property: JsonPropertyName("web")][Url, MaxLength(40)] string? Site,
    [Range(1, 5)] int? Size,
    [Range(0.5, double.MaxValue, MinimumIsExclusive = true)] double Weight,
    [Range(typeof(decimal), "0.01", "99.5", ParseLimitsInInvariantCulture = true)] decimal Price,
    [Length(1, 3)] List<string> Tags,
    [Required, MinLength(4)] string? Code = null);

/// <summary>The same limits, where the platform finds them by itself.</summary>
public record CaddyTwin(
    [property: StringLength(9, MinimumLength = 2), RegularExpression("^[a-z]+$")] string Name,
    [property: JsonPropertyName("web"), Url, MaxLength(40)] string? Site,
    [property: Range(1, 5)] int? Size,
    [property: Range(0.5, double.MaxValue, MinimumIsExclusive = true)] double Weight,
    [property: Range(typeof(decimal), "0.01", "99.5", ParseLimitsInInvariantCulture = true)] decimal Price,
    [property: Length(1, 3)] List<string> Tags,
    [property: Required, MinLength(4)] string? Code = null);

public record Lid([Range(1, 7)] int Width);

public record Seal([property: JsonPropertyName("width"), FromForm(Name = "w")][Range(1, 7)] int Span);

public record Spoon([Range(1, 7)] int Width);

public record struct Sticker([Range(1, 7)] int Width);

public record Tray([Range(1, 7)] int Width, List<Tray>? Below = null);

[JsonDerivedType(typeof(RoundTin), "round")]
public abstract record Tin;

public record RoundTin([Range(1, 7)] int Width) : Tin;

public record Crate(List<Lid> Lids, Dictionary<string, Spoon> Spoons, Sticker? Sticker, Seal? Seal, Tray? Tray);

public record Scoop([Range(1, 7)] int Width)
{
    [JsonExtensionData]
    public Dictionary<string, JsonElement>? Rest { get; init; }
}

public record Hamper([MaxLength(2)] List<Scoop> Scoops, [property: BindNever] bool IsPaid);

[JsonAction]
public class CaddyController : ActionController
{
    // A response comes first, so the type's one schema is made for it.
    [HttpGet]
    public Caddy? Sample() => null;

    [HttpPost]
    public string Save(Caddy caddy) => caddy.Name;

    [HttpPost]
    public int Pack(Crate crate) => crate.Lids.Count;

    [HttpPost]
    public bool Close(Tin tin) => tin is RoundTin;

    [HttpPost]
    public int Send(Hamper hamper) => hamper.Scoops.Count;

    [HttpGet]
    public CaddyTwin? Twin() => null;
}

public class OpenApiLimitTests(MountedTwice app) : IClassFixture<MountedTwice>
{
    private JsonNode Schemas => app.Document["components"]!["schemas"]!;

    [Fact]
    public void A_positional_record_has_the_schema_that_the_platform_gives_attributes_on_properties()
    {
        Assert.Equal(9, (int?)Schemas["Caddy"]!["properties"]!["name"]!["maxLength"]);
        Assert.Equal(Schemas["CaddyTwin"]!.ToJsonString(), Schemas["Caddy"]!.ToJsonString());
    }

    [Theory]
    [InlineData("Lid")]
    [InlineData("Spoon")]
    [InlineData("Sticker")]
    [InlineData("Seal")]
    [InlineData("Tray")]
    [InlineData("TinRoundTin")]
    [InlineData("ScoopInput")]
    public void A_record_within_a_body_has_its_limits(string schema) =>
        Assert.Equal(7, (int?)Schemas[schema]!["properties"]!["width"]!["maximum"]);

    [Fact]
    public void A_list_has_its_limits_in_a_schema_of_our_own() =>
        Assert.Equal(2, (int?)Schemas["HamperInput"]!["properties"]!["scoops"]!["maxItems"]);
}
