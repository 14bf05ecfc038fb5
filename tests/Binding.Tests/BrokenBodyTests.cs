using System.IO.Pipelines;
using System.Net.Http.Headers;
using System.Net.Sockets;
using System.Text;
using System.Threading.Channels;
using Microsoft.AspNetCore.Connections;

namespace Binding.Tests;

/// <summary>Bodies that stop early, on raw sockets. What has arrived would be valid input, so only the transport shows the fault.</summary>
public sealed class BrokenBodyTests : IAsyncLifetime, IDisposable
{
    private static readonly TimeSpan s_patience = TimeSpan.FromSeconds(60);

    private readonly TaskCompletionSource _started = new();
    private readonly Channel<string> _outcomes = Channel.CreateUnbounded<string>();
    private readonly ErrorLog _log = new();
    private TestApp _app = null!;

    public static TheoryData<string, string, bool> Bodies
    {
        get
        {
            (string Type, string Start)[] kinds =
            [
                (Server.FormType, "who=Ann"),
                ("application/json", """{"who":"Ann"}"""),
                ("multipart/form-data; boundary=b", "--b\r\nContent-Disposition: form-data; name=who\r\n\r\nAnn\r\n--b\r\n"),
            ];
            TheoryData<string, string, bool> data = [];
            foreach (var (type, start) in kinds)
            {
                foreach (var reset in new[] { false, true })
                {
                    data.Add(type, $"Content-Length: 500\r\n\r\n{start}", reset);
                    data.Add(type, $"Transfer-Encoding: chunked\r\n\r\n{start.Length:x}\r\n{start}\r\n", reset);
                }
            }

            return data;
        }
    }

    public async Task InitializeAsync() => _app = await Server.StartAsync(builder => builder.Logging.AddProvider(_log), app => app.Use(async (context, next) =>
    {
        try
        {
            var serving = next(context);
            _started.TrySetResult();
            await serving;
            _outcomes.Writer.TryWrite($"{context.Response.StatusCode}");
        }
        catch (Exception exception)
        {
            _outcomes.Writer.TryWrite(exception.ToString());
        }
    }));

    public async Task DisposeAsync() => await _app.DisposeAsync();

    public void Dispose() => _log.Dispose();

    [Theory]
    [MemberData(nameof(Bodies))]
    public async Task A_body_that_is_cut_off_or_abandoned_is_400(string type, string rest, bool reset)
    {
        using var socket = await SendAsync(type, rest);
        if (reset)
        {
            socket.Close(0);
        }
        else
        {
            socket.Shutdown(SocketShutdown.Send);
        }

        await AssertRefusedAsync("400");
    }

    [Theory]
    [InlineData("Transfer-Encoding: chunked\r\n\r\n7\r\nwho=Ann\r\nzz\r\n", "400")]
    [InlineData("Content-Length: 10485761\r\n\r\nwho=Ann", "413")]
    public async Task A_bad_chunk_or_length_is_refused_without_waiting_for_the_rest(string rest, string status)
    {
        using var socket = await SendAsync(Server.FormType, rest);

        await AssertRefusedAsync(status);
    }

    [Theory, InlineData(Server.FormType), InlineData("application/json"), InlineData("multipart/form-data; boundary=b")]
    public async Task A_connection_that_is_reset_during_a_read_is_given_up(string type)
    {
        await using var app = await Server.StartAsync(use: web => web.Use(async (context, next) =>
        {
            var pipe = new Pipe();
            await pipe.Writer.CompleteAsync(new ConnectionResetException("Reset by the client."));
            context.Request.Body = pipe.Reader.AsStream();
            await next(context);
        }));

        // This client is in fact still there, and so would get a 400 if the connection were kept.
        await Assert.ThrowsAsync<HttpRequestException>(() => app.SendAsync("POST", "/basket/", new StringContent("x", MediaTypeHeaderValue.Parse(type))));
    }

    [Theory]
    [MemberData(nameof(Bodies))]
    public async Task The_server_logs_no_error_for_it(string type, string rest, bool reset)
    {
        using var socket = await SendAsync(type, rest);
        socket.Close(reset ? 0 : 1);
        await _outcomes.Reader.ReadAsync().AsTask().WaitAsync(s_patience);

        // Stopping waits for the connection to end.
        await _app.App.StopAsync();
        Assert.Empty(_log.Errors);
    }

    [Fact]
    public async Task A_compressed_multipart_body_is_415()
    {
        var body = Server.Body([0x1F, 0x8B, 8, 0], "multipart/form-data; boundary=b");
        body.Headers.ContentEncoding.Add("gzip");

        Assert.Contains("uncompressed", (await Answer.OfAsync(_app.SendAsync("POST", "/basket/", body))).Detail(415));
    }

    private async Task<Socket> SendAsync(string type, string rest)
    {
        var socket = new Socket(SocketType.Stream, ProtocolType.Tcp);
        await socket.ConnectAsync(_app.Address.Host, _app.Address.Port);
        await socket.SendAsync(Encoding.UTF8.GetBytes($"POST /basket/ HTTP/1.1\r\nHost: localhost\r\nContent-Type: {type}\r\n{rest}"));
        await _started.Task.WaitAsync(s_patience);
        return socket;
    }

    private async Task AssertRefusedAsync(string status)
    {
        Assert.Equal(status, await _outcomes.Reader.ReadAsync().AsTask().WaitAsync(s_patience));
        Assert.Empty(_app.App.Services.GetRequiredService<Calls>());
    }
}
