using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ModelBinding;

namespace Platform.Tests;

public record Buyer(string? Name, int Age);

public record Seller(string Name);

public record Bid(int Amount, [property: BindNever] bool IsWinning);

public record BidInput(string Note);

public record Paddle(List<BidInput> Notes);

public class Branches : Dictionary<string, Branches>;

public record Catalogue(Branches AllBranches);

[JsonSourceGenerationOptions(PropertyNamingPolicy = JsonKnownNamingPolicy.SnakeCaseLower)]
[JsonSerializable(typeof(Catalogue))]
internal sealed partial class CatalogueJson : JsonSerializerContext;

[JsonAction]
public class AuctionController : ActionController
{
    [HttpPost]
    public bool Deal([FromForm] Buyer buyer, [FromForm] Seller seller) => buyer.Name == seller.Name;

    [HttpGet]
    public bool Find(Buyer buyer, [FromQuery] string name) => buyer.Name == name;

    [HttpPost, ProducesResponseType(typeof(ProblemDetails), 409, "application/problem+json")]
    public int Offer(Bid bid) => bid.Amount;

    [HttpPost]
    public int Raise(Paddle paddle) => paddle.Notes.Count;

    [HttpGet, JsonAction(Context = typeof(CatalogueJson))]
    public Catalogue Browse() => new([]);
}

/// <summary>The document stays right where two things of an app have one name, or a type holds itself.</summary>
public class OpenApiClashTests(MountedTwice app) : IClassFixture<MountedTwice>
{
    [Fact]
    public void A_field_that_two_models_share_is_listed_once_and_required_if_either_needs_it()
    {
        var form = Operation("deal", "post")["requestBody"]!["content"]!["application/x-www-form-urlencoded"]!["schema"]!;

        Assert.Equal(["name", "age"], form["allOf"]!.AsArray().SelectMany(part => Names(part!["properties"]!)));
        Assert.Contains("name", form["required"]!.AsArray().Select(name => (string?)name));
    }

    [Fact]
    public void A_query_key_that_a_model_and_a_parameter_share_is_listed_once() =>
        Assert.Equal(["name", "age"], Operation("find", "get")["parameters"]!.AsArray().Select(each => (string?)each!["name"]));

    [Fact]
    public void A_declared_response_keeps_its_media_type() =>
        Assert.Equal(["application/problem+json"], Names(Operation("offer", "post")["responses"]!["409"]!["content"]!));

    [Fact]
    public void A_schema_of_our_own_does_not_take_the_name_of_a_type()
    {
        var paddle = Schema(Operation("raise", "post")["requestBody"]!);

        Assert.Equal(["amount"], Names(Schema(Operation("offer", "post")["requestBody"]!)["properties"]!));
        Assert.Equal(["note"], Names(Resolve(paddle["properties"]!["notes"]!["items"]!)["properties"]!));
    }

    [Fact]
    public void A_collection_of_itself_refers_to_itself()
    {
        var branches = Resolve(Schema(Operation("browse", "get")["responses"]!["200"]!)["properties"]!["all_branches"]!);

        Assert.Same(branches, Resolve(branches["additionalProperties"]!));
    }

    private static IEnumerable<string> Names(JsonNode node) => node.AsObject().Select(property => property.Key);

    private JsonNode Operation(string action, string method) => app.Document["paths"]![$"/auction/{action}"]![method]!;

    private JsonNode Schema(JsonNode body) => Resolve(body["content"]!["application/json"]!["schema"]!);

    private JsonNode Resolve(JsonNode schema) => app.Document["components"]!["schemas"]![((string)schema["$ref"]!).Split('/')[^1]]!;
}
