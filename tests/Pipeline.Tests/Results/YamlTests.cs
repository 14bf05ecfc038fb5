using System.Text.Json;
using System.Text.Json.Nodes;
using CsCheck;

namespace Pipeline.Tests;

public class YamlController(Handed<JsonElement> json) : ActionController
{
    [YamlAction]
    public JsonElement Block() => json.Value;

    [YamlAction(FlowStyle = true)]
    public JsonElement Flow() => json.Value;
}

public sealed class YamlTests : IAsyncLifetime
{
    private readonly Handed<JsonElement> _json = new();
    private TestApp _app = null!;

    public async Task InitializeAsync() => _app = await Served.StartAsync(services => services.AddSingleton(_json));

    public async Task DisposeAsync() => await _app.DisposeAsync();

    [Theory]
    [InlineData("\"tea pot\"", "tea pot\n")]
    [InlineData("\"no\"", "\"no\"\n")]
    [InlineData("null", "null\n")]
    [InlineData("[1e21,1.5E-7,-0,1.50]", "- 1.0E+21\n- 1.5E-7\n- -0\n- 1.50\n")]
    [InlineData("""{"a":{},"b":[],"on":[{"c":true}]}""", "a: {}\nb: []\n\"on\":\n- c: true\n")]
    public async Task Yaml_is_written_plainly_where_that_is_safe(string json, string yaml)
    {
        _json.Value = JsonElement.Parse(json);

        Assert.Equal(yaml, await _app.TextAsync("/yaml/block/"));
    }

    [Fact]
    public async Task Odd_text_reads_back_as_a_value_a_key_and_a_whole_document()
    {
        string[] texts =
        [
            "", " ", "a ", " a", "a  b", "~", "Null", "Y", "oFF", "1", "0x1F", "1_000", "1:30", ".inf", "NaN", "2026-12-19", "<<", "=", "---", "...", "a\n---\nb",
            "- a", "? a", "a: b", "a #b", "&a", "*a", "!a", "%a", "|", ">", "[a]", "a,b", "'", "\"", "\\", "\\n", "a\n", "\n\n", "a\r\nb", "a \n b",
            "\u2028", "a\u2029b", "\u0085", "\u00A0", "\uFEFFa", "\uFFFE\uFFFF", "😀", "a\U0010FFFF", "𐐀", "čaj", "茶",
            string.Concat(Enumerable.Range(0, 256).Select(unit => (char)unit)),
            .. from unit in new[] { "k", "k ", "\u0001", "\uFFFE", "\"", "😀", "茶" }
               from count in new[] { 100, 128, 129, 400, 1020, 1024, 1025, 5000 }
               select string.Concat(Enumerable.Repeat(unit, count)),
        ];
        foreach (var text in texts)
        {
            await AssertReadsBackAsync(text);
            await AssertReadsBackAsync(new JsonArray(text, new JsonObject { ["first"] = text, [text] = new JsonObject { [text] = new JsonArray(text) } }));
        }
    }

    [Fact]
    public async Task Any_json_value_reads_back_equal()
    {
        foreach (var value in Json(3).Take(400))
        {
            await AssertReadsBackAsync(value);
        }
    }

    private static Gen<JsonNode?> Json(int depth)
    {
        var scalar = Gen.Frequency(
            (5, Samples.Text.Select(text => (JsonNode?)text)),
            (1, Gen.Long.Select(number => (JsonNode?)number)),
            (1, Gen.Double.Where(double.IsFinite).Select(number => (JsonNode?)number)),
            (1, Gen.Int[0, 2].Select(pick => pick == 2 ? null : (JsonNode?)(pick == 1))));
        if (depth == 0)
        {
            return scalar;
        }

        var inner = Json(depth - 1);
        return Gen.OneOf(
            scalar,
            inner.Array[0, 4].Select(items => (JsonNode?)new JsonArray(items)),
            Gen.Select(Samples.Text, inner, KeyValuePair.Create).Array[0, 4].Select(members => (JsonNode?)new JsonObject(members.DistinctBy(member => member.Key))));
    }

    private async Task AssertReadsBackAsync(JsonNode? value)
    {
        _json.Value = JsonSerializer.SerializeToElement(value);
        foreach (var style in new[] { "block", "flow" })
        {
            var yaml = await _app.TextAsync($"/yaml/{style}/");

            Assert.True(JsonElement.DeepEquals(_json.Value, JsonSerializer.SerializeToElement(YamlReader.Read(yaml))), $"{_json.Value} came back changed from:\n{yaml}");
        }
    }
}
