using System.Buffers;
using System.Globalization;
using System.Text;
using UrlFramework.Infrastructure;
using UrlFramework.Values;

namespace UrlFramework.Links;

/// <summary>
/// Writes most links in one pass: those of a route whose parameters are whole segments with no constraint but their type's, and
/// that no sibling could take. It gives up on any value that needs a closer look, and <see cref="LinkRoute"/> then decides.
/// </summary>
/// <param name="path">The parameters in the path, each with the text before it.</param>
/// <param name="end">The text after the last of them.</param>
/// <param name="query">The parameters in the query, each with its key and the equals sign.</param>
internal sealed class PlainLink(PlainLink.Slot[] path, string end, PlainLink.Slot[] query)
{
    private const int MaxLength = 192;
    private const int EscapeLength = 3;

    /// <summary>The URL; null if it takes the general way.</summary>
    public string? TryWrite(ReadOnlySpan<LinkValue> values, in LinkPlace place)
    {
        var url = new Cursor(stackalloc char[MaxLength]);
        if (place.Start is not null)
        {
            url.Append(place.Start);
            url.Append(place.Prefix);
        }

        foreach (var slot in path)
        {
            var value = slot.Read(values);
            if (!slot.Parameter.IsGiven(value) || value.Value is "" or "." or "..")
            {
                return null;
            }

            url.Append(slot.Before);
            url.Append(value);
        }

        url.Append(end);
        var separator = '?';
        foreach (var slot in query)
        {
            var value = slot.Read(values);
            if (slot.Parameter.IsGiven(value))
            {
                url.Append(separator);
                url.Append(slot.Before);
                url.Append(value);
                separator = '&';
            }
        }

        return url.Finish();
    }

    /// <summary>One parameter's place in the URL.</summary>
    internal sealed class Slot(string before, int index, LinkParameter parameter)
    {
        private readonly bool _isValidated = parameter.Validation is not null;
        private readonly bool _isText = parameter.Codec == Codecs.Text;
        private readonly bool _isBoolean = parameter.Codec == Codecs.Boolean;

        public string Before { get; } = before;

        public LinkParameter Parameter { get; } = parameter;

        /// <summary>Its argument as a number or a text. The commonest types are that already, or need no codec.</summary>
        public LinkValue Read(ReadOnlySpan<LinkValue> values)
        {
            var value = values[index];
            if (_isValidated)
            {
                return Parameter.ToText(value);
            }

            if (value.IsNumber || (_isText && value.Value is string))
            {
                return value;
            }

            if (_isBoolean && value.Value is bool truth)
            {
                return truth ? "true" : "false";
            }

            return Parameter.ToText(value);
        }
    }

    /// <summary>Writes into a buffer, and notes when something did not fit or cannot be written.</summary>
    private ref struct Cursor(Span<char> buffer)
    {
        private readonly Span<char> _buffer = buffer;
        private int _length;
        private bool _hasFailed;

        public void Append(char character)
        {
            if ((uint)_length < (uint)_buffer.Length)
            {
                _buffer[_length++] = character;
            }
            else
            {
                _hasFailed = true;
            }
        }

        public void Append(ReadOnlySpan<char> text) => Advance(text.TryCopyTo(_buffer[_length..]), text.Length);

        public void Append(LinkValue value)
        {
            if (value.IsNumber)
            {
                Advance(value.Number.TryFormat(_buffer[_length..], out var digits, default, CultureInfo.InvariantCulture), digits);
            }
            else
            {
                AppendEscaped(value.Text);
            }
        }

        public readonly string? Finish() => _hasFailed ? null : new string(_buffer[.._length]);

        private void AppendEscaped(ReadOnlySpan<char> text)
        {
            var read = AppendAscii(text);
            while (read < text.Length && !_hasFailed)
            {
                read += AppendRune(text[read..]);
                read += AppendAscii(text[read..]);
            }
        }

        /// <summary>Writes the ASCII that a text starts with, as far as there is room to spare, and tells how much that was.</summary>
        private int AppendAscii(ReadOnlySpan<char> text)
        {
            var buffer = _buffer;
            var length = _length;
            var read = 0;
            for (; read < text.Length && length + EscapeLength <= buffer.Length && text[read] is > '\0' and <= '\x7F'; read++)
            {
                var character = text[read];
                if (UrlText.IsUnreserved(character))
                {
                    buffer[length++] = character;
                }
                else
                {
                    Escape(character, buffer[length..]);
                    length += EscapeLength;
                }
            }

            _length = length;
            return read;
        }

        /// <summary>Writes the first character of a text in UTF-8, and tells its length there. NUL and half a pair fail.</summary>
        private int AppendRune(ReadOnlySpan<char> text)
        {
            _hasFailed |= Rune.DecodeFromUtf16(text, out var rune, out var length) != OperationStatus.Done || rune.Value == 0;
            Span<byte> utf8 = stackalloc byte[4];
            foreach (var unit in utf8[..rune.EncodeToUtf8(utf8)])
            {
                var fits = _length + EscapeLength <= _buffer.Length;
                if (fits)
                {
                    Escape(unit, _buffer[_length..]);
                }

                Advance(fits, EscapeLength);
            }

            return length;
        }

        private static void Escape(int unit, Span<char> room)
        {
            const string Digits = "0123456789ABCDEF";
            room[2] = Digits[unit & 0xF];
            room[1] = Digits[(unit >> 4) & 0xF];
            room[0] = '%';
        }

        private void Advance(bool succeeded, int count)
        {
            _length += succeeded ? count : 0;
            _hasFailed |= !succeeded;
        }
    }
}
