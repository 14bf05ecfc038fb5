using System.Buffers;

namespace Pipeline.Tests;

public class FailingController : ActionController
{
    public string Own() => throw new InvalidOperationException("<own>");

    public async Task<string> Later()
    {
        await Task.Yield();
        throw new InvalidOperationException("later");
    }

    [DisableFilters]
    public string Bare() => throw new InvalidOperationException("bare");

    [TemplateName("page/late")]
    public void Template() => ViewData["fail"] = true;

    public Reply Serializer() => AsJson(new Fragile(""));

    public string Unhandled() => throw new FormatException("unhandled");

    public string Keyed() => throw new KeyNotFoundException("keyed");

    public string Unmodified()
    {
        Response.StatusCode = 304;
        throw new NotSupportedException();
    }

    public string Download()
    {
        Response.ContentLength = 1000;
        Response.ContentType = "image/png";
        Response.Headers.ContentDisposition = "attachment";
        Response.Headers.CacheControl = "public, max-age=3600";
        Response.Headers.XFrameOptions = "DENY";
        throw new TimeoutException();
    }

    public async Task<string> Begun(bool flush)
    {
        Response.BodyWriter.Write("half"u8);
        if (flush)
        {
            await Response.BodyWriter.FlushAsync();
        }

        throw new InvalidOperationException("begun");
    }

    protected override IResult? BeforeFilter() => Request.Query.ContainsKey("before") ? throw new InvalidOperationException("before") : null;

    protected override IResult? OnException(Exception exception) => exception switch
    {
        InvalidOperationException => RenderError(exception.Message),
        KeyNotFoundException => RenderError(new Dictionary<string, object?> { ["cause"] = exception.Message }, 404),
        NotSupportedException => Render("no status", "error"),
        _ => null,
    };

    protected override ValueTask<IResult?> OnExceptionAsync(Exception exception) => new(exception is TimeoutException ? Status(504) : null);
}

public class ExceptionTests(Served served) : IClassFixture<Served>
{
    [Theory]
    [InlineData("own/", 500, "own error: &lt;own&gt;")]
    [InlineData("later/", 500, "error: later")]
    [InlineData("later/?before", 500, "error: before")]
    [InlineData("bare/", 500, "error: bare")]
    [InlineData("template/", 500, "error: broken template")]
    [InlineData("serializer/", 500, "error: broken getter")]
    [InlineData("unmodified/", 200, "error: no status")]
    [InlineData("keyed/", 404, "error: keyed")]
    public async Task A_failure_gets_the_nearest_error_page(string target, int status, string page)
    {
        var answer = await served.App.AskAsync("/failing/" + target);

        Assert.Equal((status, $"<main>{page}</main>"), (answer.Status, answer.Html));
    }

    [Fact]
    public async Task A_script_gets_the_error_page_without_its_layout() => Assert.Equal("error: later", (await served.App.AskAsync("/failing/later/", Served.Ajax)).Html);

    [Fact]
    public async Task Null_rethrows() => Assert.Equal("unhandled", (await served.App.AskAsync("/failing/unhandled/")).Escaped);

    [Fact]
    public async Task Headers_that_described_the_failed_response_are_dropped()
    {
        var answer = await served.App.AskAsync("/failing/download/");

        Assert.Equal((504, null, null, "no-store", "DENY"), (answer.Status, answer.MediaType, answer["Content-Disposition"], answer["Cache-Control"], answer["X-Frame-Options"]));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_body_that_has_begun_gets_no_error_page_after_it(bool flush)
    {
        var escaped = new TaskCompletionSource<string?>();
        await using var app = await Served.StartAsync(use: app => app.Use(async (context, next) =>
            escaped.SetResult((await Record.ExceptionAsync(() => next(context)))?.Message)));

        Assert.Equal("half", (await app.AskAsync($"/failing/begun/{flush}/")).Body);
        Assert.Equal("begun", await escaped.Task);
    }
}
