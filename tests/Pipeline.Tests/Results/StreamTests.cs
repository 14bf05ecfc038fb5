using System.Collections;
using System.Threading.Channels;

namespace Pipeline.Tests;

[JsonAction]
public class StreamController(Channel<int> numbers) : ActionController
{
    public IAsyncEnumerable<int> Index() => numbers.Reader.ReadAllAsync();

    public IAsyncEnumerable<int> Query() => new Both(Index());

    public object Nested() => new { Numbers = Index() };

    [YamlAction]
    public IAsyncEnumerable<int> Yaml() => Index();

    /// <summary>Like a database query, which can be read in either way.</summary>
    private sealed class Both(IAsyncEnumerable<int> source) : IAsyncEnumerable<int>, IEnumerable<int>
    {
        public IAsyncEnumerator<int> GetAsyncEnumerator(CancellationToken cancellationToken = default) => source.GetAsyncEnumerator(cancellationToken);

        public IEnumerator<int> GetEnumerator() => source.ToBlockingEnumerable().GetEnumerator();

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
    }
}

public sealed class StreamTests : IAsyncLifetime
{
    private readonly Channel<int> _numbers = Channel.CreateUnbounded<int>();
    private TestApp _app = null!;

    public async Task InitializeAsync()
    {
        _app = await Served.StartAsync(services => services.AddSingleton(_numbers));
        await _numbers.Writer.WriteAsync(1);
    }

    public async Task DisposeAsync() => await _app.DisposeAsync();

    [Theory]
    [InlineData("/stream/")]
    [InlineData("/stream/query/")]
    public async Task An_item_is_sent_before_the_next_exists(string url)
    {
        using var response = await _app.Client.GetAsync(url, HttpCompletionOption.ResponseHeadersRead);
        using var reader = new StreamReader(await response.Content.ReadAsStreamAsync());
        var start = new char[2];
        await reader.ReadBlockAsync(start);
        await _numbers.Writer.WriteAsync(2);
        _numbers.Writer.Complete();

        Assert.Equal(("[1", ",2]"), (new string(start), await reader.ReadToEndAsync()));
    }

    [Fact]
    public async Task A_stream_that_fails_breaks_the_connection()
    {
        using var response = await _app.Client.GetAsync("/stream/", HttpCompletionOption.ResponseHeadersRead);
        _numbers.Writer.Complete(new InvalidOperationException());

        await Assert.ThrowsAsync<HttpRequestException>(() => response.Content.ReadAsStringAsync());
    }

    [Fact]
    public async Task Head_does_not_read_a_stream_that_may_never_end()
    {
        var answer = await _app.AskAsync("HEAD /stream/");

        Assert.Equal((200, "application/json", 1), (answer.Status, answer.MediaType, _numbers.Reader.Count));
    }

    [Theory]
    [InlineData("/stream/nested/", """{"numbers":[1]}""")]
    [InlineData("/stream/yaml/", "- 1\n")]
    public async Task Elsewhere_a_stream_is_read_to_its_end(string url, string expected)
    {
        _numbers.Writer.Complete();

        Assert.Equal(expected, await _app.TextAsync(url));
    }
}
