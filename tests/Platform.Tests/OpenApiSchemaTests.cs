using System.ComponentModel.DataAnnotations;
using System.Net.Http.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ModelBinding;

namespace Platform.Tests;

public enum Roast
{
    Light,
    DarkRoast,
}

public record Blend(string FullName, Roast Roast, List<Blend> Parts, Blend? Base);

public record Drinker(
    [StringLength(9)] string Name, [property: BindNever] bool IsAdmin, [Range(1, 5)] int Cups = 1, List<Drinker>? Friends = null);

public record Guest(string Name)
{
    public static ValueTask<Guest?> BindAsync(HttpContext context) => new(new Guest(context.TraceIdentifier));
}

public record Sack([Required] string Origin);

public readonly record struct LotId(int Value)
{
    public static bool TryParse(string text, out LotId id)
    {
        id = new(text.Length);
        return true;
    }

    public override string ToString() => new('x', Value);
}

public class Grinder
{
    public int Speed { get; set; }
}

[JsonSourceGenerationOptions(UseStringEnumConverter = true, PropertyNamingPolicy = JsonKnownNamingPolicy.SnakeCaseLower)]
[JsonSerializable(typeof(Blend))]
internal sealed partial class BlendJson : JsonSerializerContext;

[JsonAction]
public class CoffeeController : ActionController
{
    [HttpGet, JsonAction(Context = typeof(BlendJson))]
    public Blend House() => new("House", Roast.DarkRoast, [], null);

    [HttpGet]
    public Results<Ok<Tea>, NotFound> Find(int id) => id == 1 ? TypedResults.Ok(new Tea("Sencha", 1)) : TypedResults.NotFound();

    [HttpPost]
    public Drinker Join(Drinker drinker) => drinker;

    [HttpPost]
    public string Rename([Bind("Name")] Drinker drinker) => drinker.Name;

    [HttpPost]
    public int Invite([FromForm] List<Drinker> drinkers) => drinkers.Count;

    [HttpPost]
    public string Lot(LotId id, List<Sack> sacks, IFormFile label) => $"{id} {sacks.Count} {label.Name}";

    public string Greet(Guest guest, Grinder grinder) => $"{guest.Name} {grinder.Speed}";

    [HttpGet, ProducesDefaultResponseType(typeof(Tea))]
    public Stream Export() => new MemoryStream();

    [ApiExplorerSettings(GroupName = "staff")]
    public string Stock() => "";
}

/// <summary>The document says what an action really reads and writes, where the app's JSON options say something else.</summary>
public sealed class OpenApiSchemaTests : IAsyncLifetime
{
    private TestApp _app = null!;
    private JsonNode _document = null!;

    public async Task InitializeAsync()
    {
        _app = await TestApp.StartAsync(
            web =>
            {
                web.MapUrlFramework();
                web.MapOpenApi();
            },
            builder => builder.Services.AddOpenApi().AddSingleton<Grinder>(),
            "Development");
        _document = JsonNode.Parse(await _app.TextAsync("/openapi/v1.json"))!;
    }

    public async Task DisposeAsync() => await _app.DisposeAsync();

    [Fact]
    public async Task A_response_has_the_names_and_enums_that_its_context_writes()
    {
        var written = (await _app.Client.GetFromJsonAsync<JsonObject>("/coffee/house/"))!;

        var blend = Schema(Operation("house", "get")["responses"]!["200"]!);

        Assert.Equal(written.Select(property => property.Key), Names(blend["properties"]));
        Assert.Contains((string?)written["roast"], blend["properties"]!["roast"]!["enum"]!.AsArray().Select(name => (string?)name));
        Assert.Same(blend, Resolve(blend["properties"]!["parts"]!["items"]!));
    }

    [Fact]
    public void A_typed_result_gives_each_of_its_responses()
    {
        var responses = Operation("find/{id}", "get")["responses"]!;

        Assert.Equal(["200", "404"], Names(responses));
        Assert.Equal(["name", "price"], Names(Schema(responses["200"]!)["properties"]));
    }

    [Fact]
    public void A_member_that_is_never_bound_is_in_the_response_alone()
    {
        var join = Operation("join", "post");
        var read = Schema(join["requestBody"]!);

        Assert.Equal(["name", "cups", "friends"], Names(read["properties"]));
        Assert.Equal(["name"], read["required"]!.AsArray().Select(name => (string?)name));
        Assert.Equal((9, 5), ((int?)read["properties"]!["name"]!["maxLength"], (int?)read["properties"]!["cups"]!["maximum"]));
        Assert.Same(read, Resolve(read["properties"]!["friends"]!["items"]!));
        Assert.Contains("isAdmin", Names(Schema(join["responses"]!["200"]!)["properties"]));
    }

    [Fact]
    public async Task Files_and_streams_need_no_serializer_context()
    {
        await using var app = await TestApp.StartAsync(
            web =>
            {
                web.MapUrlFramework();
                web.MapOpenApi();
            },
            builder => builder.Services.AddOpenApi()
                .ConfigureHttpJsonOptions(options => options.SerializerOptions.TypeInfoResolverChain.Clear()));

        var schemas = JsonNode.Parse(await app.TextAsync("/openapi/v1.json"))!["components"]!["schemas"]!;

        Assert.Equal(("binary", "binary"), ((string?)schemas["IFormFile"]!["format"], (string?)schemas["Stream"]!["format"]));
    }

    [Fact]
    public void A_typed_id_is_required_in_the_query_if_the_path_leaves_it_out()
    {
        var parameters = Operation("lot", "post")["parameters"]!.AsArray();

        Assert.Equal(["id query True"], parameters.Select(each => $"{each!["name"]} {each["in"]} {(bool?)each["required"]}"));
    }

    [Fact]
    public void The_fields_of_an_optional_row_are_not_required()
    {
        var form = Operation("lot", "post")["requestBody"]!["content"]!["multipart/form-data"]!["schema"]!;

        Assert.Equal(["label"], form["required"]!.AsArray().Select(name => (string?)name));
    }

    [Fact]
    public void Bind_narrows_the_body() => Assert.Equal(["name"], Names(Schema(Operation("rename", "post")["requestBody"]!)["properties"]));

    [Fact]
    public void The_rows_of_a_form_are_listed_as_they_are_sent()
    {
        var form = Operation("invite", "post")["requestBody"]!.ToJsonString();

        Assert.Contains("drinkers[0].name", form, StringComparison.Ordinal);
        Assert.DoesNotContain("isAdmin", form, StringComparison.Ordinal);
    }

    [Fact]
    public void What_the_server_supplies_is_not_asked_of_the_client()
    {
        var greet = Operation("greet", "get");

        Assert.Equal((null, null), (greet["parameters"], greet["requestBody"]));
        Assert.Equal(["200"], Names(greet["responses"]));
    }

    [Fact]
    public void A_stream_is_bytes_and_a_default_response_is_shown()
    {
        var responses = Operation("export", "get")["responses"]!;

        Assert.Equal(["200", "default"], Names(responses));
        Assert.Equal(["application/octet-stream"], Names(responses["200"]!["content"]));
    }

    [Fact]
    public void An_action_of_another_group_is_left_out() => Assert.DoesNotContain("/coffee/stock", Names(_document["paths"]));

    private static IEnumerable<string> Names(JsonNode? node) => node!.AsObject().Select(property => property.Key);

    private JsonNode Operation(string action, string method) => _document["paths"]![$"/coffee/{action}"]![method]!;

    private JsonNode Schema(JsonNode body) => Resolve(body["content"]!["application/json"]!["schema"]!);

    private JsonNode Resolve(JsonNode schema) =>
        (string?)schema["$ref"] is { } path ? _document["components"]!["schemas"]![path.Split('/')[^1]]! : schema;
}
