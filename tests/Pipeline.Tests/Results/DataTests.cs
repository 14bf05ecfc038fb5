using System.Text.Json;
using System.Text.Json.Serialization;

namespace Pipeline.Tests;

[JsonDerivedType(typeof(Circle), "circle")]
public abstract record Figure;

public sealed record Circle(int Radius) : Figure;

public sealed record Label(string ShownText, [property: JsonIgnore] string Hidden);

public sealed record Fragile(string Padding)
{
    public string Broken => throw new InvalidOperationException("broken getter");
}

[JsonSourceGenerationOptions(PropertyNamingPolicy = JsonKnownNamingPolicy.KebabCaseUpper)]
[JsonSerializable(typeof(Label))]
public sealed partial class ShoutingJson : JsonSerializerContext;

[JsonAction]
public class DataController : ActionController
{
    public Item Model() => Item.Tea;

    public string Word() => "hi";

    public Item? Missing() => null;

    public void Nothing()
    {
    }

    public (bool, int) Created() => (true, 201);

    public Figure Derived() => new Circle(2);

    public (Figure, HttpStatusCode) DerivedWithStatus() => (new Circle(2), HttpStatusCode.Created);

    public Tuple<string, int> Pair() => new("count", 3);

    public object Anonymous() => new { UnitPrice = 1 };

    public Label Unpicked() => new("a", "b");

    [JsonAction(Context = typeof(ShoutingJson))]
    public Label Picked() => new("a", "b");

    [YamlAction(Context = typeof(ShoutingJson))]
    public Label PickedYaml() => new("a", "b");

    [YamlAction]
    public Item Yaml() => Item.Tea;

    [YamlAction(FlowStyle = true)]
    public Item[] Flow() => [Item.Tea];

    [TextAction]
    public string Text() => "\"as it is\"";

    [TextAction]
    public Item Indented() => new("čaj <b>", 1);

    [RenderAs("text/csv")]
    public (Item[], int) Csv() => ([Item.Tea, new("a \"b\"", 1)], 201);

    [AutoAction]
    public IEnumerable<Item> Halfway()
    {
        yield return new Item(new string('x', 100_000), 1);
        throw new InvalidOperationException("broken sequence");
    }

    public Fragile Getter() => new(new string('x', 100_000));

    public string Large(int size) => new((char)('a' + (size % 26)), size);
}

public class DataTests(Served served) : IClassFixture<Served>
{
    [Theory]
    [InlineData("model", 200, "application/json", Item.TeaJson)]
    [InlineData("word", 200, "application/json", "\"hi\"")]
    [InlineData("missing", 404, null, "")]
    [InlineData("nothing", 204, null, "")]
    [InlineData("created", 201, "application/json", "true")]
    [InlineData("derived", 200, "application/json", """{"$type":"circle","radius":2}""")]
    [InlineData("derived_with_status", 201, "application/json", """{"$type":"circle","radius":2}""")]
    [InlineData("pair", 200, "application/json", """{"item1":"count","item2":3}""")]
    [InlineData("anonymous", 200, "application/json", """{"unitPrice":1}""")]
    [InlineData("unpicked", 200, "application/json", """{"shownText":"a"}""")]
    [InlineData("picked", 200, "application/json", """{"SHOWN-TEXT":"a"}""")]
    [InlineData("picked_yaml", 200, "application/yaml", "SHOWN-TEXT: a\n")]
    [InlineData("yaml", 200, "application/yaml", "name: tea\nunitPrice: 3.5\n")]
    [InlineData("flow", 200, "application/yaml", "[{name: tea, unitPrice: 3.5}]\n")]
    [InlineData("text", 200, "text/plain", "\"as it is\"")]
    [InlineData("indented", 200, "text/plain", "{\n  \"name\": \"čaj <b>\",\n  \"unitPrice\": 1\n}")]
    [InlineData("csv", 201, "text/csv", "\"tea\",3.5\r\n\"a \"\"b\"\"\",1\r\n")]
    public async Task The_nearest_attribute_picks_the_renderer(string action, int status, string? type, string body)
    {
        var answer = await served.App.AskAsync($"/data/{action}/", "Accept: text/html");

        Assert.Equal((null, status, type, body), (answer.Escaped, answer.Status, answer.MediaType, answer.Body));
    }

    [Fact]
    public async Task The_apps_json_options_apply_to_json_and_yaml()
    {
        await using var app = await Served.StartAsync(services => services.ConfigureHttpJsonOptions(json =>
        {
            json.SerializerOptions.PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower;
            json.SerializerOptions.WriteIndented = true;
            json.SerializerOptions.NewLine = "\n";
        }));

        Assert.Equal("{\n  \"name\": \"tea\",\n  \"unit_price\": 3.5\n}", await app.TextAsync("/data/model/"));
        Assert.Equal("name: tea\nunit_price: 3.5\n", await app.TextAsync("/data/yaml/"));
    }

    [Theory]
    [InlineData("getter", "application/json")]
    [InlineData("halfway", "application/json")]
    [InlineData("halfway", "application/yaml")]
    [InlineData("halfway", "text/plain")]
    [InlineData("halfway", "text/csv")]
    public async Task A_failure_halfway_sends_nothing(string action, string type)
    {
        var answer = await served.App.AskAsync($"/data/{action}/", "Accept: " + type);

        Assert.Equal((500, null, ""), (answer.Status, answer.MediaType, answer.Body));
        Assert.StartsWith("broken", answer.Escaped);
        Assert.Equal(Item.TeaJson, await served.App.TextAsync("/data/model/"));
    }

    [Fact]
    public async Task A_renderer_can_set_headers_after_it_has_written() =>
        Assert.Equal("attachment; filename=items.csv", (await served.App.AskAsync("/data/csv/"))["Content-Disposition"]);

    [Fact]
    public async Task A_missing_renderer_stops_the_start()
    {
        var error = await Assert.ThrowsAsync<InvalidOperationException>(() => Served.StartAsync(services => services.AddUrlFramework(options => options.Renderers.Clear())));

        Assert.Contains("Add an IRenderer", error.Message);
    }

    [Fact]
    public Task Responses_written_side_by_side_do_not_mix() => Parallel.ForAsync(0, 100, new ParallelOptions { MaxDegreeOfParallelism = 8 }, async (i, _) =>
    {
        var size = i * 1021;
        Assert.Equal($"\"{new DataController().Large(size)}\"", await served.App.TextAsync($"/data/large/{size}/"));
    });
}
