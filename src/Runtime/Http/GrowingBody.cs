using System.IO.Pipelines;
using UrlFramework.Values;

namespace UrlFramework.Http;

/// <summary>
/// A JSON body that is held while it is small, so that a failure sends nothing and the response has a length. Once it outgrows
/// <see cref="HeldSize"/>, it is sent as it is written.
/// </summary>
internal sealed class GrowingBody(HttpResponse response, int status) : PipeWriter
{
    public const int HeldSize = 1024 * 1024;

    // It is not given back after a failure, as the serializer may still refer to it.
    private readonly BodyBuffer _unsent = BodyBuffer.Rent();
    private int _flushed;

    public bool IsStreaming { get; private set; }

    public override bool CanGetUnflushedBytes => true;

    public override long UnflushedBytes => _unsent.Written.Length - _flushed;

    public override void Advance(int bytes) => _unsent.Advance(bytes);

    public override Memory<byte> GetMemory(int sizeHint = 0) => _unsent.GetMemory(sizeHint);

    public override Span<byte> GetSpan(int sizeHint = 0) => _unsent.GetSpan(sizeHint);

    public override ValueTask<FlushResult> FlushAsync(CancellationToken cancellationToken = default)
    {
        _flushed = _unsent.Written.Length;
        if (!IsStreaming && _flushed > HeldSize && ResponseBody.StaysUtf8(response))
        {
            ResponseBody.BeginJson(response, status);
            IsStreaming = true;
        }

        return IsStreaming ? SendAsync(cancellationToken) : default;
    }

    /// <summary>Sends what is left, and gives the buffer back.</summary>
    public async Task FinishAsync(CancellationToken cancellation)
    {
        if (!IsStreaming)
        {
            await ResponseBody.SendAsync(response, status, ResponseBody.Json, _unsent);
            return;
        }

        await SendAsync(cancellation);
        _unsent.Dispose();
    }

    public override void CancelPendingFlush()
    {
    }

    public override void Complete(Exception? exception = null)
    {
    }

    private async ValueTask<FlushResult> SendAsync(CancellationToken cancellation)
    {
        var result = await response.BodyWriter.WriteAsync(_unsent.Written, cancellation);
        _unsent.Clear();
        _flushed = 0;
        return result;
    }
}
