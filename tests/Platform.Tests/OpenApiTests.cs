using System.ComponentModel.DataAnnotations;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Mvc;

namespace Platform.Tests;

public enum Leaf
{
    Green,
    Black,
}

public record Tea(string Name, decimal Price);

public record TeaFilter([Required] string Text, int? MaxPrice);

public record TeaName(string Name, decimal Price, [FromQuery] bool? Notify);

[JsonAction, Route("teas")]
public class TeasController : ActionController
{
    /// <summary>Finds one <c>tea</c> &amp; its price.</summary>
    /// <remarks>Sold-out teas are included.</remarks>
    /// <param name="id">The tea's number.</param>
    /// <param name="page">Which page of reviews.</param>
    [HttpGet("{id}")]
    public Tea? Show(int id, Leaf? leaf, [FromHeader(Name = "X-Key")] string key, [Range(1, 9)] int page = 1) => null;

    [HttpPost(""), ProducesResponseType(201)]
    public (Tea, int) Create(Tea tea) => (tea, 201);

    [HttpDelete("{id}"), MemberOfGroup("staff")]
    public void Delete(int id)
    {
    }

    [HttpGet, YamlAction]
    public Task<List<Tea>> Search(TeaFilter filter, Leaf? leaf = null) => Task.FromResult<List<Tea>>([]);

    [HttpPost]
    public string Photo(IFormFile photo, [FromForm] string caption) => caption;

    [HttpPost]
    public string Rename([FromForm] TeaName tea) => tea.Name;

    [ExcludeFromDescription]
    public string Hidden() => "";

    [HttpGet("old")]
    public IResult Old() => Results.Ok();
}

public sealed class OpenApiTests : IAsyncLifetime
{
    private JsonObject _paths = null!;

    public async Task InitializeAsync()
    {
        await using var app = await TestApp.StartAsync(
            web =>
            {
                web.MapGroup("/v1").MapUrlFramework();
                web.MapOpenApi();
            },
            builder => builder.Services.AddOpenApi(),
            "Development");
        _paths = JsonNode.Parse(await app.TextAsync("/openapi/v1.json"))!["paths"]!.AsObject();
    }

    public Task DisposeAsync() => Task.CompletedTask;

    [Fact]
    public void Data_actions_appear_once_for_each_length_of_their_url() => Assert.Equal(
        ["/v1/teas", "/v1/teas/old", "/v1/teas/photo", "/v1/teas/rename", "/v1/teas/search", "/v1/teas/search/{leaf}", "/v1/teas/{id}"],
        _paths.Select(path => path.Key).Where(path => path.StartsWith("/v1/teas", StringComparison.Ordinal)).Order(StringComparer.Ordinal));

    [Fact]
    public void Pages_and_plain_text_do_not_appear() =>
        Assert.DoesNotContain(_paths, path => path.Key is "/v1/desk" or "/v1/plain/item/{id}");

    [Fact]
    public void Xml_comments_describe_the_operation_and_its_parameters()
    {
        var show = _paths["/v1/teas/{id}"]!["get"]!;

        Assert.Equal(("teas_show", "Finds one tea & its price.", "Sold-out teas are included."), ((string?)show["operationId"], (string?)show["summary"], (string?)show["description"]));
        Assert.Equal(["id path required The tea's number.", "leaf query", "X-Key header required", "page query Which page of reviews."], Parameters(show));
        Assert.Equal((1, 9), ((int?)show["parameters"]![3]!["schema"]!["default"], (int?)show["parameters"]![3]!["schema"]!["maximum"]));
    }

    [Fact]
    public void An_enum_in_a_url_is_described_by_its_names() => Assert.Equal(
        "^(Green|Black)$",
        (string?)_paths["/v1/teas/search/{leaf}"]!["get"]!["parameters"]![0]!["schema"]!["pattern"]);

    [Fact]
    public void A_model_in_the_query_is_listed_field_by_field() =>
        Assert.Equal(["text query required", "maxPrice query"], Parameters(_paths["/v1/teas/search"]!["get"]!));

    [Fact]
    public void A_member_that_is_read_from_the_query_is_a_parameter() =>
        Assert.Equal(["notify query"], Parameters(_paths["/v1/teas/rename"]!["post"]!));

    [Theory]
    [InlineData("/v1/teas/{id}", "get", "200 400 404")]
    [InlineData("/v1/teas/{id}", "delete", "204 401 403")]
    [InlineData("/v1/teas", "post", "201 400")]
    [InlineData("/v1/teas/old", "get", "200")]
    public void Responses_follow_the_signature(string path, string method, string statuses) =>
        Assert.Equal(statuses, string.Join(' ', _paths[path]![method]!["responses"]!.AsObject().Select(response => response.Key)));

    [Fact]
    public void Bodies_and_results_have_their_schemas()
    {
        var create = _paths["/v1/teas"]!["post"]!;
        var search = _paths["/v1/teas/search"]!["get"]!;

        Assert.True((bool?)create["requestBody"]!["required"]);
        Assert.Equal("#/components/schemas/Tea", (string?)create["requestBody"]!["content"]!["application/json"]!["schema"]!["$ref"]);
        Assert.Equal("#/components/schemas/Tea", (string?)create["responses"]!["201"]!["content"]!["application/json"]!["schema"]!["$ref"]);
        Assert.Equal("#/components/schemas/Tea", (string?)search["responses"]!["200"]!["content"]!["application/yaml"]!["schema"]!["items"]!["$ref"]);
    }

    [Theory]
    [InlineData("/v1/teas/photo", "multipart/form-data", "photo", "caption")]
    [InlineData("/v1/teas/rename", "application/x-www-form-urlencoded", "name", "price")]
    public void A_form_lists_its_fields(string path, string mediaType, params string[] fields)
    {
        var schema = _paths[path]!["post"]!["requestBody"]!["content"]![mediaType]!["schema"]!.ToJsonString();

        Assert.All(fields, field => Assert.Contains($"\"{field}\":", schema, StringComparison.Ordinal));
    }

    private static IEnumerable<string> Parameters(JsonNode operation) => operation["parameters"]!.AsArray().Select(parameter =>
        string.Join(' ', new[] { (string?)parameter!["name"], (string?)parameter["in"], (bool?)parameter["required"] == true ? "required" : null, (string?)parameter["description"] }.OfType<string>()));
}
