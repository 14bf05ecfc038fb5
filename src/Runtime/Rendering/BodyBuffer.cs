using System.Buffers;
using System.IO.Pipelines;

namespace UrlFramework.Rendering;

/// <summary>A whole body in pooled memory, so that a failure halfway sends nothing. Dispose it once.</summary>
internal sealed class BodyBuffer : PipeWriter, IDisposable
{
    private const int KeptSize = 16 * 1024;

    // Two, because a page and its layout are rendered side by side.
    [ThreadStatic]
    private static BodyBuffer? t_first;

    [ThreadStatic]
    private static BodyBuffer? t_second;

    private readonly byte[] _kept = new byte[KeptSize];
    private byte[] _bytes;
    private int _length;

    private BodyBuffer() => _bytes = _kept;

    public ReadOnlyMemory<byte> Written => _bytes.AsMemory(0, _length);

    public override bool CanGetUnflushedBytes => true;

    public override long UnflushedBytes => 0;

    public static BodyBuffer Rent()
    {
        if (t_first is { } first)
        {
            t_first = null;
            return first;
        }

        var second = t_second;
        t_second = null;
        return second ?? new BodyBuffer();
    }

    public override void Advance(int bytes) => _length += bytes;

    public override Memory<byte> GetMemory(int sizeHint = 0)
    {
        Reserve(sizeHint);
        return _bytes.AsMemory(_length);
    }

    public override Span<byte> GetSpan(int sizeHint = 0)
    {
        Reserve(sizeHint);
        return _bytes.AsSpan(_length);
    }

    public override ValueTask<FlushResult> FlushAsync(CancellationToken cancellationToken = default) => default;

    public override void CancelPendingFlush()
    {
    }

    public override void Complete(Exception? exception = null)
    {
    }

    public void Dispose()
    {
        Use(_kept);
        _length = 0;
        if (t_first is null)
        {
            t_first = this;
        }
        else
        {
            t_second = this;
        }
    }

    private void Reserve(int size)
    {
        if (_bytes.Length - _length < Math.Max(size, 1))
        {
            Grow(size);
        }
    }

    private void Grow(int size)
    {
        var larger = ArrayPool<byte>.Shared.Rent(Math.Max(checked(_length + size), (int)Math.Min(2L * _bytes.Length, Array.MaxLength)));
        Written.CopyTo(larger);
        Use(larger);
    }

    private void Use(byte[] bytes)
    {
        if (_bytes != _kept)
        {
            ArrayPool<byte>.Shared.Return(_bytes);
        }

        _bytes = bytes;
    }
}
