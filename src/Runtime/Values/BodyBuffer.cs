using System.Buffers;
using System.IO.Pipelines;
using System.Text.Json;

namespace UrlFramework.Values;

/// <summary>A whole body in pooled memory, so that a failure halfway sends nothing. Dispose it once.</summary>
internal sealed class BodyBuffer : PipeWriter, IDisposable
{
    private const int KeptSize = 16 * 1024;

    [ThreadStatic]
    private static BodyBuffer? t_free;

    private readonly byte[] _kept = new byte[KeptSize];
    private byte[] _bytes;
    private int _length;
    private int _limit = int.MaxValue;
    private Utf8JsonWriter? _json;
    private JsonSerializerOptions? _jsonOptions;

    // A thread keeps two, because a page and its layout are rendered side by side.
    private BodyBuffer? _nextFree;

    private BodyBuffer() => _bytes = _kept;

    public ReadOnlyMemory<byte> Written => _bytes.AsMemory(0, _length);

    public override bool CanGetUnflushedBytes => true;

    public override long UnflushedBytes => 0;

    public static BodyBuffer Rent()
    {
        ref var free = ref t_free;
        var buffer = free ?? new BodyBuffer();
        (free, buffer._nextFree) = (buffer._nextFree, null);
        return buffer;
    }

    /// <summary>A writer into this buffer, which is kept with it for the next response.</summary>
    /// <param name="options">The serializer's options.</param>
    /// <param name="limit">The size past which the buffer throws <see cref="FullException"/> instead of growing.</param>
    public Utf8JsonWriter JsonWriter(JsonSerializerOptions options, int limit)
    {
        _limit = limit;
        if (_jsonOptions != options)
        {
            (_json, _jsonOptions) = (NewJsonWriter(options), options);
        }

        _json!.Reset();
        return _json;
    }

    public void Clear() => _length = 0;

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
        if (_bytes != _kept)
        {
            Use(_kept);
        }

        (_length, _limit) = (0, int.MaxValue);
        ref var free = ref t_free;
        if (free?._nextFree is null)
        {
            (_nextFree, free) = (free, this);
        }
    }

    private Utf8JsonWriter NewJsonWriter(JsonSerializerOptions options) => new(this, new JsonWriterOptions
    {
        Encoder = options.Encoder,
        Indented = options.WriteIndented,
        IndentCharacter = options.IndentCharacter,
        IndentSize = options.IndentSize,
        NewLine = options.NewLine,
        MaxDepth = options.MaxDepth == 0 ? 64 : options.MaxDepth,
        SkipValidation = true,
    });

    private void Reserve(int size)
    {
        if (_bytes.Length - _length < Math.Max(size, 1))
        {
            Grow(size);
        }
    }

    private void Grow(int size)
    {
        var needed = checked(_length + Math.Max(size, 1));
        if (needed > _limit)
        {
            throw new FullException();
        }

        var larger = ArrayPool<byte>.Shared.Rent(Math.Max(needed, (int)Math.Min(2L * _bytes.Length, Array.MaxLength)));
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

    /// <summary>Stops a writer that has reached its limit.</summary>
    internal sealed class FullException : Exception;
}
