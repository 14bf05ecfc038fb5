using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Mvc;

namespace Platform.Tests;

public record Pot(string Name);

public record PotShelf(Dictionary<string, int> Counts);

public record PotSearch(Dictionary<string, string> Labels, PotShelf? Shelf, string[] Names);

[JsonAction, Resource]
public class PotsController : ActionController
{
    public PotSearch Index(PotSearch search) => search;

    public bool Create(Form<Pot> form) => form.IsValid;

    public Pot Update(int id, Pot pot) => pot with { Name = $"{pot.Name} {id}" };
}

public class KettleController : ActionController
{
    [HttpGet, JsonAction, ActionName("heat")]
    public int ReadHeat() => 0;

    [HttpPost, JsonAction, ActionName("heat")]
    public int SetHeat([FromForm] Dictionary<string, int> zones) => zones.Count;

    [HttpPut, JsonAction, ActionName("heat")]
    public int ResetHeat() => 0;

    [HttpGet, JsonAction]
    public int HeatPut() => 0;

    [HttpGet]
    public string Fill() => "";

    [HttpPost, JsonAction, ActionName("fill")]
    public int DoFill() => 0;

    [HttpGet, JsonAction]
    public int Log(int? year = null, int? month = null) => year ?? month ?? 0;
}

/// <summary>Starts the app once, with its actions mounted twice, for the tests that only read its document.</summary>
public sealed class MountedTwice : IAsyncLifetime
{
    public JsonNode Document { get; private set; } = null!;

    public async Task InitializeAsync()
    {
        await using var app = await TestApp.StartAsync(
            web =>
            {
                web.MapUrlFramework();
                web.MapGroup("/again").MapUrlFramework();
                web.MapGet("/minimal", () => 0).WithName("kettle_log_without_year");
                web.MapOpenApi();
            },
            builder => builder.Services.AddOpenApi());
        Document = JsonNode.Parse(await app.TextAsync("/openapi/v1.json"))!;
    }

    public Task DisposeAsync() => Task.CompletedTask;
}

public class OpenApiOperationTests(MountedTwice app) : IClassFixture<MountedTwice>
{
    private JsonNode Paths => app.Document["paths"]!;

    [Theory]
    [InlineData("/pots/{id}", "put", "pots_update")]
    [InlineData("/pots/{id}", "patch", "pots_update_patch")]
    [InlineData("/kettle/heat", "get", "kettle_heat")]
    [InlineData("/kettle/heat", "post", "kettle_heat_post")]
    [InlineData("/kettle/heat", "put", "kettle_heat_put_2")]
    [InlineData("/kettle/heat_put", "get", "kettle_heat_put")]
    [InlineData("/kettle/fill", "post", "kettle_fill")]
    [InlineData("/kettle/log/{year}/{month}", "get", "kettle_log")]
    [InlineData("/kettle/log/{year}", "get", "kettle_log_without_month")]
    [InlineData("/kettle/log", "get", "kettle_log_without_year_2")]
    [InlineData("/again/pots/{id}", "put", "pots_update_2")]
    public void An_id_is_the_route_name_and_what_sets_the_operation_apart(string path, string method, string id) =>
        Assert.Equal(id, (string?)Paths[path]![method]!["operationId"]);

    [Fact]
    public void Every_operation_has_an_id_of_its_own()
    {
        var ids = Paths.AsObject().SelectMany(path => path.Value!.AsObject()).Select(each => (string?)each.Value!["operationId"]).ToList();

        Assert.DoesNotContain(null, ids);
        Assert.Distinct(ids);
    }

    [Fact]
    public void An_action_that_takes_a_form_lists_400() => Assert.NotNull(Paths["/pots"]!["post"]!["responses"]!["400"]);

    [Fact]
    public void A_dictionary_in_the_query_is_a_deep_object_at_any_depth() => Assert.Equal(
        ["labels deepObject true", "shelf.counts deepObject true", "names  "],
        Paths["/pots"]!["get"]!["parameters"]!.AsArray().Select(each => $"{each!["name"]} {each["style"]} {each["explode"]}"));

    [Fact]
    public void So_is_one_in_a_form()
    {
        var form = Paths["/kettle/heat"]!["post"]!["requestBody"]!["content"]!["application/x-www-form-urlencoded"]!;

        Assert.Equal("deepObject true", $"{form["encoding"]!["zones"]!["style"]} {form["encoding"]!["zones"]!["explode"]}");
    }
}
