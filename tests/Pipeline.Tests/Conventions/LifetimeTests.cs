using System.Threading.Channels;

namespace Pipeline.Tests;

public sealed record Greeting(string Text);

public class InjectedController(Greeting plain, [FromKeyedServices("formal")] Greeting keyed, Item? optional = null) : ActionController
{
    private int _calls;

    public string Index() => $"{plain.Text} {keyed.Text} {optional?.Name ?? "none"} {++_calls}";

    public bool SharesScope => ReferenceEquals(plain, HttpContext.RequestServices.GetService<Greeting>());

    public string Scope() => $"{SharesScope}";
}

public class ChosenController : ActionController
{
    private readonly string _text;

    public ChosenController(Greeting first, Greeting second) => _text = first.Text + second.Text;

    [ActivatorUtilitiesConstructor]
    public ChosenController(Greeting only) => _text = only.Text;

    public string Index() => _text;
}

public class EagerController : ActionController
{
    private readonly string _method;

    public EagerController() => _method = Request.Method;

    public string Index() => _method;
}

public sealed class DisposingController(Channel<string> log) : ActionController, IDisposable
{
    [JsonAction]
    public IEnumerable<bool> Index()
    {
        yield return log.Writer.TryWrite("rendered");
    }

    public string Fail() => throw new InvalidOperationException("failed");

    public void Dispose() => log.Writer.TryWrite("disposed");
}

public sealed class DisposingBothController(Channel<string> log) : ActionController, IDisposable, IAsyncDisposable
{
    public string Index() => "both";

    public void Dispose() => log.Writer.TryWrite("disposed");

    public ValueTask DisposeAsync() => log.Writer.WriteAsync("disposed asynchronously");
}

public class LifetimeTests
{
    [Theory]
    [InlineData("/injected/", "hi good day none 1")]
    [InlineData("/injected/scope/", "True")]
    [InlineData("/chosen/", "hi")]
    public async Task Each_request_gets_a_new_controller_with_its_services(string url, string expected)
    {
        await using var app = await Served.StartAsync(services => services.AddScoped(_ => new Greeting("hi")).AddKeyedSingleton("formal", new Greeting("good day")));

        Assert.Equal([expected, expected], [await app.TextAsync(url), await app.TextAsync(url)]);
    }

    [Theory]
    [InlineData("/injected/", "Pipeline.Tests.Greeting")]
    [InlineData("/eager/", "HttpContext is set after the constructor has run")]
    public async Task A_controller_that_cannot_be_made_says_why(string url, string cause)
    {
        await using var app = await Served.StartAsync();

        Assert.Contains(cause, (await app.AskAsync(url)).Escaped);
    }

    [Theory]
    [InlineData("/disposing/", "rendered", "disposed")]
    [InlineData("/disposing/fail/", "disposed")]
    [InlineData("/disposing_both/", "disposed asynchronously")]
    [InlineData("/disposing/dispose/")]
    [InlineData("/disposing_both/dispose/")]
    public async Task A_controller_is_disposed_once_after_its_response(string url, params string[] expected)
    {
        var log = Channel.CreateUnbounded<string>();
        await using var app = await Served.StartAsync(services => services.AddSingleton(log), app => app.Use(async (context, next) =>
        {
            context.Response.OnCompleted(() => Task.FromResult(log.Writer.TryComplete()));
            await next(context);
        }));

        await app.AskAsync(url);

        Assert.Equal(expected, await log.Reader.ReadAllAsync().ToArrayAsync());
    }
}
