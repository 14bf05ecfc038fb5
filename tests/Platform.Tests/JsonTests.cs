using System.Text.Json;
using System.Text.Json.Serialization;

namespace Platform.Tests;

public record Label(string Text, double? Weight, List<Label> Parts);

public record Foreign(string Größe, Label Inner);

public record Feed(IEnumerable<int> Once, IAsyncEnumerable<int> Later);

[JsonSourceGenerationOptions(JsonSerializerDefaults.Web)]
[JsonSerializable(typeof(Foreign))]
internal sealed partial class LabelJson : JsonSerializerContext;

[JsonAction]
public class LabelController : ActionController
{
    public static readonly Label Sample = new("<é> \"ü\" \u2028 🍵", null, [new("a+b", 1.5, [])]);

    public Label Plain() => Sample;

    public Foreign Foreign() => new("groß", Sample);

    public Feed Feed()
    {
        var queue = new Queue<int>([1, 2]);
        return new Feed(Enumerable.Range(0, 2).Select(_ => queue.Dequeue()), AsyncEnumerable.Range(3, 2));
    }
}

public class JsonTests
{
    [Theory, InlineData("plain"), InlineData("foreign")]
    public async Task Every_response_is_byte_for_byte_what_a_minimal_api_sends(string action)
    {
        await using var app = await TestApp.StartAsync(web =>
        {
            web.MapUrlFramework();
            web.MapGet("/plain", () => new LabelController().Plain());
            web.MapGet("/foreign", () => new LabelController().Foreign());
        });
        var expected = await app.TextAsync($"/{action}");

        for (var i = 0; i < 3; i++)
        {
            Assert.Equal(expected, await app.TextAsync($"/label/{action}/"));
        }
    }

    [Fact]
    public async Task A_model_that_holds_an_async_sequence_is_enumerated_once()
    {
        await using var app = await TestApp.StartAsync(web => web.MapUrlFramework());

        Assert.Equal("""{"once":[1,2],"later":[3,4]}""", await app.TextAsync("/label/feed/"));
    }
}
