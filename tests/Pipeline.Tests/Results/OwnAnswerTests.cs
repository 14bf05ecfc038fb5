using System.Buffers;
using System.Net.ServerSentEvents;
using System.Text;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.WebUtilities;

namespace Pipeline.Tests;

public class OwnAnswerController : ActionController
{
    [TemplateName("fragment/edit")]
    public async Task Act(string how)
    {
        switch (how)
        {
            case "redirect":
                Response.Redirect("/elsewhere");
                break;
            case "challenge":
                await HttpContext.ChallengeAsync();
                break;
            case "forbid":
                await HttpContext.ForbidAsync();
                break;
            case "write":
                await Response.WriteAsync("own");
                break;
            case "leave":
                Response.BodyWriter.Write("own"u8);
                break;
            default:
                Response.StatusCode = int.Parse(how, null);
                break;
        }
    }

    [JsonAction]
    public Task Data() => Response.WriteAsync("own");

    public Reply Typed(string kind, [FromQuery] string type)
    {
        Response.ContentType = type;
        return kind switch
        {
            "page" => Render(null, "fragment/edit"),
            "json" => AsJson(1),
            "yaml" => AsYaml(1),
            "named" => AsText("é", contentType: "text/x-named"),
            _ => AsText("é"),
        };
    }

    [JsonAction]
    public object Mvc(bool wrapped) => wrapped ? new ActionResult<int>(new NotFoundResult()) : (new UnauthorizedResult(), 200);

    public Stream Bytes() => new MemoryStream("abc"u8.ToArray());

    [JsonAction]
    public Stream Filled()
    {
        Response.ContentType = "application/pdf";
        var stream = new MemoryStream();
        stream.Write("abc"u8);
        return stream;
    }

    public Results<ServerSentEventsResult<string>, NotFound> Events() => TypedResults.ServerSentEvents(Never());

    [JsonAction]
    public async Task Ticks(CancellationToken aborted)
    {
        Response.ContentType = "text/event-stream";
        await Response.WriteAsync("data: 1\n\n", aborted);
        await Task.Delay(Timeout.Infinite, aborted);
    }

    public IResult Move(string how) => how switch
    {
        "reply" => Redirect("/next"),
        "local" => RedirectLocal("/next", "/"),
        "result" => Results.Redirect("/next"),
        "kept" => Results.Redirect("/next", preserveMethod: true),
        _ => Redirect("/next", permanent: true),
    };

    [HttpGet("file/{**path}")]
    public string File(string path) => path;

    private static async IAsyncEnumerable<SseItem<string>> Never()
    {
        await Task.Delay(Timeout.Infinite);
        yield break;
    }
}

public class OwnAnswerTests(Served served) : IClassFixture<Served>
{
    [Theory]
    [InlineData("redirect", 302, false)]
    [InlineData("challenge", 401, false)]
    [InlineData("forbid", 403, false)]
    [InlineData("403", 403, true)]
    [InlineData("401", 401, true)]
    [InlineData("422", 422, true)]
    public async Task Only_an_action_that_merely_sets_a_status_keeps_its_page(string how, int status, bool hasPage)
    {
        await using var app = await Served.StartAsync(services => services.AddAuthentication(options => options.AddScheme<StatusOnly>("only", null)));

        var answer = await app.AskAsync($"/own_answer/act/{how}/");

        Assert.Equal((status, hasPage), (answer.Status, answer.Body.Contains("edit page", StringComparison.Ordinal)));
    }

    [Theory]
    [InlineData("challenge")]
    [InlineData("forbid")]
    public async Task The_cookie_schemes_answer_has_no_page(string how)
    {
        await using var app = await Users.WithCookieAsync(authorization: false);

        var answer = await app.AskAsync($"/own_answer/act/{how}/");

        Assert.Equal((302, ""), (answer.Status, answer.Body));
    }

    [Theory]
    [InlineData("act/write", "own")]
    [InlineData("act/leave", "own")]
    [InlineData("data", "own")]
    [InlineData("act/200", "<main>edit page</main>")]
    public async Task A_body_written_into_a_swapped_stream_is_the_answer(string action, string body)
    {
        await using var app = await Served.StartAsync(use: app => app.Use(async (context, next) =>
        {
            var original = context.Response.Body;
            await using var held = new FileBufferingWriteStream();
            context.Response.Body = held;
            await next(context);
            context.Response.Body = original;
            await held.DrainBufferAsync(original);
        }));

        var answer = await app.AskAsync($"/own_answer/{action}/");

        Assert.Equal((200, body), (answer.Status, answer.Html));
    }

    [Theory]
    [InlineData("text", "text/csv", "text/csv; charset=utf-8")]
    [InlineData("page", "application/rss%2Bxml", "application/rss+xml")]
    [InlineData("json", "application/ld%2Bjson", "application/ld+json")]
    [InlineData("yaml", "text/yaml;charset=utf-8", "text/yaml;charset=utf-8")]
    [InlineData("named", "text/csv", "text/x-named; charset=utf-8")]
    public async Task A_content_type_that_the_action_set_is_kept(string kind, string type, string sent) =>
        Assert.Equal(sent, (await served.App.AskAsync($"/own_answer/typed/{kind}/?type={type}"))["Content-Type"]);

    [Theory]
    [InlineData("text", "é")]
    [InlineData("json", "1")]
    public async Task The_body_is_in_the_charset_that_the_action_named(string kind, string text)
    {
        using var response = await served.App.GetAsync($"/own_answer/typed/{kind}/?type=text/csv;charset=utf-16");

        Assert.Equal(Encoding.Unicode.GetBytes(text), await response.Content.ReadAsByteArrayAsync());
    }

    [Fact]
    public async Task A_default_that_middleware_set_is_not_the_actions_choice()
    {
        await using var app = await Served.StartAsync(use: app => app.Use((context, next) =>
        {
            context.Response.ContentType = "text/html";
            return next(context);
        }));

        Assert.Equal("text/plain", (await app.AskAsync("/own_answer/file/a")).MediaType);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_result_of_mvcs_throws_and_says_what_to_return(bool wrapped) =>
        Assert.Contains("Return a Reply", (await served.App.AskAsync($"/own_answer/mvc/{wrapped}/")).Escaped);

    [Theory]
    [InlineData("bytes", "application/octet-stream")]
    [InlineData("filled", "application/pdf")]
    public async Task A_stream_is_sent_as_its_bytes(string action, string type)
    {
        var answer = await served.App.AskAsync($"/own_answer/{action}/");

        Assert.Equal(("abc", type, "3"), (answer.Body, answer.MediaType, answer["Content-Length"]));
    }

    [Theory]
    [InlineData("events")]
    [InlineData("ticks")]
    public async Task Head_on_server_sent_events_ends(string action)
    {
        var ended = new TaskCompletionSource();
        await using var app = await Served.StartAsync(use: app => app.Use(async (context, next) =>
        {
            await next(context);
            ended.SetResult();
        }));

        var answer = await app.AskAsync($"HEAD /own_answer/{action}/");
        await ended.Task.WaitAsync(TimeSpan.FromSeconds(60));

        Assert.Equal((200, "text/event-stream"), (answer.Status, answer.MediaType));
    }

    [Theory]
    [InlineData("POST", "move/reply", 302)]
    [InlineData("PUT", "move/reply", 303)]
    [InlineData("PATCH", "move/local", 303)]
    [InlineData("DELETE", "move/result", 303)]
    [InlineData("DELETE", "act/redirect", 303)]
    [InlineData("DELETE", "move/kept", 307)]
    [InlineData("DELETE", "move/permanent", 301)]
    public async Task A_redirect_does_not_make_the_client_repeat_a_change(string method, string action, int status) =>
        Assert.Equal(status, (await served.App.AskAsync($"{method} /own_answer/{action}/")).Status);

    [Theory]
    [InlineData("..%2F..%2Fx", 404)]
    [InlineData("a/b%2f..", 404)]
    [InlineData("a%2F.%2Fb", 404)]
    [InlineData("%2e%2e%2Fx", 404)]
    [InlineData("%2Fetc%2Fpasswd", 404)]
    [InlineData("/etc/passwd", 404)]
    [InlineData("..%252Fx", 200)]
    [InlineData("a..b%2F...", 200)]
    public async Task A_catch_all_never_leads_out_of_its_folder(string path, int status) =>
        Assert.Equal(status, (await served.App.AskAsync("/own_answer/file/" + path)).Status);

    /// <summary>A scheme that answers as a token's does, with nothing but a status.</summary>
    private sealed class StatusOnly : IAuthenticationHandler
    {
        private HttpResponse _response = null!;

        public Task InitializeAsync(AuthenticationScheme scheme, HttpContext context)
        {
            _response = context.Response;
            return Task.CompletedTask;
        }

        public Task<AuthenticateResult> AuthenticateAsync() => Task.FromResult(AuthenticateResult.NoResult());

        public Task ChallengeAsync(AuthenticationProperties? properties) => Set(401);

        public Task ForbidAsync(AuthenticationProperties? properties) => Set(403);

        private Task Set(int status)
        {
            _response.StatusCode = status;
            return Task.CompletedTask;
        }
    }
}
