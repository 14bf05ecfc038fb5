using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Html;

namespace Views.Tests;

/// <summary>What a wrong template keeps or leaves running.</summary>
public sealed class Stray
{
    public TaskCompletionSource Go { get; } = new();

    public ManualResetEventSlim Started { get; } = new();

    public Task Running { get; set; } = Task.CompletedTask;

    public Action? Write { get; set; }

    public Func<Task>? Section { get; set; }

    public Func<HttpContext>? Context { get; set; }

    public PageBody Body { get; set; }

    public WriterKeeper Writer { get; } = new();
}

public sealed class WriterKeeper : IHtmlContent
{
    public TextWriter? Kept { get; private set; }

    public void WriteTo(TextWriter writer, HtmlEncoder encoder) => Kept = writer;
}

// The renderer runs on the test's own thread, so the second page gets the pooled memory that the first has just returned.
public sealed class StrayTests(Site site) : IClassFixture<Site>
{
    private const string SecondPage = "<p>second</p><p>end</p>";

    [Fact]
    public async Task A_partial_that_was_not_awaited_writes_to_no_later_page()
    {
        var stray = new Stray();
        Assert.Equal("<p>first</p>", await site.TextAsync("stray/partial", stray));

        Assert.Equal(SecondPage, await SecondPageAsync(() =>
        {
            stray.Go.SetResult();
            return stray.Running;
        }));
    }

    [Fact]
    public async Task A_kept_template_writer_or_section_writes_to_no_later_page()
    {
        var stray = new Stray();
        await site.TextAsync("stray/keeper", stray);

        Assert.Equal(SecondPage, await SecondPageAsync(() =>
        {
            stray.Write!();
            stray.Writer.Kept!.Write("private");
            stray.Writer.Kept.Flush();
            return stray.Section!();
        }));
    }

    [Fact]
    public async Task A_kept_body_or_request_cannot_be_read_after_the_response()
    {
        var stray = new Stray();
        Assert.Contains("private", await site.PageAsync("stray/keeper", stray), StringComparison.Ordinal);

        Assert.Contains("has been sent", Assert.Throws<InvalidOperationException>(stray.Body.ToString).Message, StringComparison.Ordinal);
        Assert.Contains("page was sent", Assert.Throws<InvalidOperationException>(stray.Context!).Message, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_thread_that_races_its_page_neither_writes_to_the_next_nor_reads_the_last()
    {
        for (var round = 0; round < 300; round++)
        {
            var stray = new Stray();
            Assert.DoesNotContain("second", await site.TextAsync("stray/racer", stray), StringComparison.Ordinal);

            Assert.Equal(SecondPage, await SecondPageAsync(() => stray.Running));
        }
    }

    [Fact]
    public async Task Another_thread_may_write_while_the_page_waits_for_it() => Assert.Equal("abc", await site.TextAsync("stray/blocking"));

    [Fact]
    public async Task A_long_page_that_awaits_arrives_whole()
    {
        string[] parts = [.. Enumerable.Range(0, 40).Select(i => new string((char)('a' + (i % 26)), i * 300) + "é😀")];

        Assert.Equal($"<head></head><body>{string.Concat(parts)}</body>", WebUtility.HtmlDecode(await site.PageAsync("stray/long", parts)));
    }

    [Fact]
    public async Task A_layout_can_hand_its_body_to_the_one_around_it() =>
        Assert.Equal("<header>outer</header><p>the page itself, which is longer than the header</p>", await site.PageAsync("stray/nested"));

    private Task<string> SecondPageAsync(Func<Task> halfway) => site.TextAsync("stray/host", halfway);
}
