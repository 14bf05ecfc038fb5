using System.Globalization;
using UrlFramework.Values;

namespace UrlFramework.Links;

/// <summary>Builds a URL in a buffer on the stack, which it leaves for the heap only if the URL is long.</summary>
internal ref struct UrlBuilder
{
    private const int LongestNumber = 20;
    private const int EscapeLength = 3;
    private const string HexDigits = "0123456789ABCDEF";

    private Span<char> _buffer;
    private int _length;
    private bool _hasQuery;

    public UrlBuilder(Span<char> buffer, scoped in LinkPlace place)
    {
        _buffer = buffer;
        if (place.Start is not null)
        {
            Append(place.Start);
            Append(place.Prefix);
        }
    }

    public void Append(char character)
    {
        Room(1)[0] = character;
        _length++;
    }

    public void Append(scoped ReadOnlySpan<char> text)
    {
        text.CopyTo(Room(text.Length));
        _length += text.Length;
    }

    public void Append(long number)
    {
        number.TryFormat(Room(LongestNumber), out var digits, default, CultureInfo.InvariantCulture);
        _length += digits;
    }

    /// <summary>Begins a pair of the query with its key and the equals sign.</summary>
    public void BeginPair(string start)
    {
        var room = Room(1 + start.Length);
        room[0] = _hasQuery ? '&' : '?';
        start.CopyTo(room[1..]);
        _length += 1 + start.Length;
        _hasQuery = true;
    }

    /// <summary>Appends a text with percent-encoding. False unless it was short ASCII with no NUL, which any URL can carry.</summary>
    public bool AppendEscaped(scoped ReadOnlySpan<char> text)
    {
        var ascii = AppendAscii(text);
        if (ascii < text.Length)
        {
            AppendRest(text[ascii..]);
        }

        return ascii == text.Length;
    }

    public override readonly string ToString() => new(_buffer[.._length]);

    /// <summary>
    /// Escapes a text up to its first NUL or letter beyond ASCII, and tells how far it got. On short texts this beats the platform,
    /// which saves a link with a query about a third of its time.
    /// </summary>
    private int AppendAscii(scoped ReadOnlySpan<char> text)
    {
        var room = _buffer[_length..];
        var (read, written) = (0, 0);
        for (; read < text.Length && written + EscapeLength <= room.Length; read++)
        {
            var character = text[read];
            if (UrlText.IsUnreserved(character))
            {
                room[written++] = character;
            }
            else if (character is '\0' or > '\x7F')
            {
                break;
            }
            else
            {
                room[written++] = '%';
                room[written++] = HexDigits[character >> 4];
                room[written++] = HexDigits[character & 0xF];
            }
        }

        _length += written;
        return read;
    }

    private void AppendRest(scoped ReadOnlySpan<char> text)
    {
        int written;
        while (!Uri.TryEscapeDataString(text, _buffer[_length..], out written))
        {
            Grow(text.Length);
        }

        _length += written;
    }

    private Span<char> Room(int length)
    {
        if (_buffer.Length - _length < length)
        {
            Grow(length);
        }

        return _buffer[_length..];
    }

    private void Grow(int length)
    {
        var larger = new char[Math.Max(_length + length, 2 * _buffer.Length)];
        _buffer.CopyTo(larger);
        _buffer = larger;
    }
}
