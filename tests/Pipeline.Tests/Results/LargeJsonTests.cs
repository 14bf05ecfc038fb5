using System.Text.Json;

namespace Pipeline.Tests;

public record Export(string Title, IEnumerable<string> Rows);

[JsonAction]
public class LargeController : ActionController
{
    /// <summary>Enough rows for two megabytes.</summary>
    public const int Many = 2000;

    public static string Row(int index) => $"{index}é".PadRight(1000, 'x');

    public (List<string>, int) Listed(int count) => ([.. Enumerable.Range(0, count).Select(Row)], 201);

    public Export Nested(int count) => new("rows", ReadOnce(count));

    public Dictionary<string, object> Untyped(int count) => new() { ["rows"] = ReadOnce(count) };

    public IEnumerable<string> Failing(int count) =>
        Enumerable.Range(0, count + 1).Select(index => index < count ? Row(index) : throw new InvalidOperationException("failed"));

    /// <summary>Ends only once the response has started, or fails if it never does.</summary>
    public IEnumerable<string> UntilSent() => Failing(10 * Many).TakeWhile(_ => !Response.HasStarted);

    public List<string> Wide()
    {
        Response.ContentType = "application/json; charset=utf-16";
        return Listed(Many).Item1;
    }

    private static IEnumerable<string> ReadOnce(int count)
    {
        Queue<string> rows = new(Enumerable.Range(0, count).Select(Row));
        return Enumerable.Range(0, count).Select(_ => rows.Dequeue());
    }
}

public class LargeJsonTests(Served served) : IClassFixture<Served>
{
    private const int Many = LargeController.Many;

    [Theory]
    [InlineData("listed", 201, "ROWS")]
    [InlineData("nested", 200, """{"title":"rows","rows":ROWS}""")]
    [InlineData("untyped", 200, """{"rows":ROWS}""")]
    public async Task A_large_value_is_streamed_whole_and_a_small_one_has_a_length(string action, int status, string shape)
    {
        foreach (var count in new[] { 3, Many, Many, 3 })
        {
            var answer = await served.App.AskAsync($"/large/{action}/{count}/");

            Assert.Equal((status, "application/json; charset=utf-8"), (answer.Status, answer["Content-Type"]));
            Assert.Equal(count == Many ? "chunked" : null, answer["Transfer-Encoding"]);
            Assert.Equal(shape.Replace("ROWS", Rows(count)), answer.Body);
        }
    }

    [Fact]
    public async Task Sending_starts_before_the_last_item_is_made()
    {
        var rows = JsonSerializer.Deserialize<string[]>(await served.App.TextAsync("/large/until_sent/"))!;

        Assert.InRange(rows.Length, 1, Many);
    }

    [Fact]
    public async Task A_failure_gives_500_while_the_body_is_held_and_breaks_the_connection_after()
    {
        var early = await served.App.AskAsync("/large/failing/500/");

        Assert.Equal((500, "failed", ""), (early.Status, early.Escaped, early.Body));
        await Assert.ThrowsAsync<HttpRequestException>(() => served.App.AskAsync($"/large/failing/{Many}/"));
    }

    [Fact]
    public async Task A_large_value_keeps_the_charset_that_the_action_chose() => Assert.Equal(Rows(Many), await served.App.TextAsync("/large/wide/"));

    private static string Rows(int count) => $"[{string.Join(',', Enumerable.Range(0, count).Select(index => $"\"{LargeController.Row(index)}\""))}]";
}
