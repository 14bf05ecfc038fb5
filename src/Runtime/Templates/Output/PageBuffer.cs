using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace UrlFramework.Templates;

/// <summary>
/// The bytes of one rendering. The memory is pooled, but this object is not, and it never hands the memory out. Whatever a
/// template keeps or leaves running therefore finds a closed buffer, and never another visitor's page.
/// </summary>
/// <remarks>
/// The thread that made the buffer writes without the lock until it calls <see cref="Share"/>, which saves a lock for each piece of
/// markup. Every other access takes the lock. If another thread comes before that call, the first may be halfway through a write,
/// so the page leaves the pool for good.
/// </remarks>
internal abstract class PageBuffer : TextWriter
{
    private const int FirstSize = 16 * 1024;
    private const int NoThread = 0;

    private byte[] _bytes = ArrayPool<byte>.Shared.Rent(FirstSize);
    private volatile int _length;
    private volatile int _owner = Environment.CurrentManagedThreadId;
    private bool _isPooled = true;
    private volatile bool _isClosed;

    public int Length => _length;

    public bool IsClosed => _isClosed;

    public override Encoding Encoding => Encoding.UTF8;

    private bool IsOwner => _owner == Environment.CurrentManagedThreadId;

    /// <summary>Adds markup. After the buffer has closed, it is dropped.</summary>
    public sealed override void Write(ReadOnlySpan<char> buffer)
    {
        var length = _length;
        if (IsOwner && Utf8.FromUtf16(buffer, _bytes.AsSpan(length), out _, out var written) == OperationStatus.Done)
        {
            _length = length + written;
        }
        else
        {
            WriteLocked(buffer);
        }
    }

    /// <inheritdoc cref="Write(ReadOnlySpan{char})"/>
    public void Write(ReadOnlySpan<byte> utf8)
    {
        var length = _length;
        if (IsOwner && utf8.TryCopyTo(_bytes.AsSpan(length)))
        {
            _length = length + utf8.Length;
        }
        else
        {
            WriteLocked(utf8);
        }
    }

    /// <summary>Adds a copy of what was written earlier.</summary>
    public void Repeat(int start, int end)
    {
        lock (this)
        {
            if (Admit())
            {
                // Growing returns the old memory to the pool, so it must come before the slice is taken.
                Reserve(end - start);
                Write(Slice(start, end));
            }
        }
    }

    /// <summary>The text between two positions, or null if the buffer has closed.</summary>
    public string? Read(int start, int end)
    {
        lock (this)
        {
            return Admit() ? Encoding.UTF8.GetString(Slice(start, end)) : null;
        }
    }

    /// <summary>How often any of some ASCII words is in the text after a position.</summary>
    public int Count(int start, SearchValues<string> words)
    {
        lock (this)
        {
            var bytes = Admit() ? Slice(start, _length) : [];
            var room = ArrayPool<char>.Shared.Rent(bytes.Length);
            var text = room.AsSpan(0, Encoding.Latin1.GetChars(bytes, room));
            var count = 0;
            for (; text.IndexOfAny(words) is >= 0 and var at; count++)
            {
                text = text[(at + 1)..];
            }

            ArrayPool<char>.Shared.Return(room);
            return count;
        }
    }

    /// <summary>Takes back the text after a position.</summary>
    public string Cut(int start)
    {
        if (start >= _length)
        {
            return "";
        }

        lock (this)
        {
            var text = Read(start, _length);
            _length = Math.Min(start, _length);
            return text ?? "";
        }
    }

    /// <summary>Gives up writing without the lock. The first thread calls it before it waits.</summary>
    public void Share()
    {
        if (IsOwner)
        {
            _owner = NoThread;
        }
    }

    /// <summary>Closes the buffer and returns its memory. This is not <c>Dispose</c>, which any template could call.</summary>
    /// <param name="destination">What gets a copy of the bytes first, if anything does.</param>
    /// <param name="start">The position from which they are copied.</param>
    public void Release(IBufferWriter<byte>? destination = null, int start = 0)
    {
        lock (this)
        {
            if (Admit())
            {
                destination?.Write(Slice(start, _length));
                _isClosed = true;
                _owner = NoThread;
                _length = 0;
                Replace([]);
            }
        }
    }

    private void WriteLocked(ReadOnlySpan<char> text)
    {
        lock (this)
        {
            if (Admit())
            {
                Reserve(Encoding.UTF8.GetByteCount(text));
                _length += Encoding.UTF8.GetBytes(text, _bytes.AsSpan(_length));
            }
        }
    }

    private void WriteLocked(ReadOnlySpan<byte> utf8)
    {
        lock (this)
        {
            if (Admit())
            {
                Reserve(utf8.Length);
                utf8.CopyTo(_bytes.AsSpan(_length));
                _length += utf8.Length;
            }
        }
    }

    // The members below run under the lock.

    /// <summary>Makes the memory safe for this thread to use. False if the buffer has closed.</summary>
    private bool Admit()
    {
        var owner = _owner;
        if (owner != NoThread && owner != Environment.CurrentManagedThreadId)
        {
            // The new array starts as zeros, so the worst that a race can do to it is garble this page.
            var own = new byte[_bytes.Length];
            Slice(0, _length).CopyTo(own);
            _bytes = own;
            _isPooled = false;
            _owner = NoThread;
        }

        return !_isClosed;
    }

    // The slice stops at the length, because the bytes beyond it are what the pool's last user left there.
    private ReadOnlySpan<byte> Slice(int start, int end)
    {
        var last = Math.Min(end, _length);
        return start < last ? _bytes.AsSpan(start..last) : [];
    }

    private void Reserve(int count)
    {
        var needed = checked(_length + count);
        if (needed > _bytes.Length)
        {
            var size = Math.Max(needed, (int)Math.Min(2L * _bytes.Length, Array.MaxLength));
            var larger = _isPooled ? ArrayPool<byte>.Shared.Rent(size) : new byte[size];
            Slice(0, _length).CopyTo(larger);
            Replace(larger);
        }
    }

    private void Replace(byte[] bytes)
    {
        var old = _bytes;
        _bytes = bytes;
        if (_isPooled)
        {
            ArrayPool<byte>.Shared.Return(old);
        }
    }
}
