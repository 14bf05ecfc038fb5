using System.Buffers;
using System.Text;
using System.Text.Encodings.Web;

namespace UrlFramework.Templates;

/// <summary>
/// The one writer of a rendering, which its page, layouts, partials and sections share. RazorSlices gets it as a
/// <see cref="TextWriter"/>. Given a pipe, it would lend templates writers that it pools across requests.
/// </summary>
internal sealed class PageOutput(HtmlEncoder encoder) : PageBuffer
{
    private const int ChunkSize = 96;
    private const int LongestEscape = 6;

    private static readonly char[] s_ascii = [.. Enumerable.Range(0, 128).Select(static code => (char)code)];
    private static readonly SearchValues<char> s_plain = SearchValues.Create(Array.FindAll(s_ascii, IsPlain));
    private static readonly byte[]?[] s_escapes = Array.ConvertAll(s_ascii, Escape);

    private char _highSurrogate;

    public HtmlEncoder Encoder => encoder;

    /// <summary>Writes text that must stay text.</summary>
    public void WriteEncoded(ReadOnlySpan<char> text)
    {
        var rest = encoder == HtmlEncoder.Default ? WriteAscii(text) : text;
        if (!rest.IsEmpty)
        {
            Encode(rest);
        }
    }

    /// <summary>Writes a space and <c>name="value"</c>. The name is one of HTML's own.</summary>
    public void WriteAttribute(string name, string value)
    {
        // One write in place of five saves a form of ten fields a tenth of its time.
        Span<byte> chunk = stackalloc byte[ChunkSize];
        var length = 0;
        chunk[length++] = (byte)' ';
        AddAscii(name, chunk, ref length);
        chunk[length++] = (byte)'=';
        chunk[length++] = (byte)'"';
        var added = encoder == HtmlEncoder.Default ? AddAscii(value, chunk, ref length) : 0;
        if (added < value.Length)
        {
            Write(chunk[..length]);
            WriteEncoded(value.AsSpan(added));
            length = 0;
        }

        chunk[length++] = (byte)'"';
        Write(chunk[..length]);
    }

    public void WriteEndTag(string name)
    {
        Write("</"u8);
        Write(name);
        Write(">"u8);
    }

    public override void Write(string? value) => Write(value.AsSpan());

    public override void Write(char[] buffer, int index, int count) => Write(buffer.AsSpan(index, count));

    public override void Write(char value)
    {
        if (char.IsHighSurrogate(value))
        {
            _highSurrogate = value;
            return;
        }

        ReadOnlySpan<char> character = char.IsLowSurrogate(value) ? [_highSurrogate, value] : [value];
        Write(character);
    }

    // The base class would hop to another thread to do nothing.
    public override Task FlushAsync() => Task.CompletedTask;

    private static bool IsPlain(char character) => !HtmlEncoder.Default.WillEncode(character);

    private static byte[]? Escape(char character) =>
        IsPlain(character) ? null : Encoding.ASCII.GetBytes(HtmlEncoder.Default.Encode(character.ToString()));

    /// <summary>Encodes as much ASCII into a chunk as leaves one byte free, and tells how many characters that was.</summary>
    private static int AddAscii(ReadOnlySpan<char> text, Span<byte> chunk, ref int length)
    {
        var (read, end) = (0, length);
        for (; read < text.Length && char.IsAscii(text[read]) && end + LongestEscape < chunk.Length; read++)
        {
            if (s_escapes[text[read]] is { } escape)
            {
                escape.CopyTo(chunk[end..]);
                end += escape.Length;
            }
            else
            {
                chunk[end++] = (byte)text[read];
            }
        }

        length = end;
        return read;
    }

    /// <summary>
    /// Writes the ASCII at the start of a text as the default encoder would, and returns the rest. Skipping the encoder's pass and its
    /// copy of the text saves a page of rows a tenth of its time.
    /// </summary>
    private ReadOnlySpan<char> WriteAscii(ReadOnlySpan<char> text)
    {
        if (!text.ContainsAnyExcept(s_plain))
        {
            Write(text);
            return [];
        }

        while (text is [< (char)0x80, ..])
        {
            text = text[WriteChunk(text)..];
        }

        return text;
    }

    /// <summary>Writes as much ASCII as fits one write, and tells how many characters that was.</summary>
    private int WriteChunk(ReadOnlySpan<char> text)
    {
        Span<byte> chunk = stackalloc byte[ChunkSize];
        var length = 0;
        var read = AddAscii(text, chunk, ref length);
        Write(chunk[..length]);
        return read;
    }

    private void Encode(ReadOnlySpan<char> text)
    {
        Span<char> encoded = stackalloc char[256];
        while (!text.IsEmpty)
        {
            encoder.Encode(text, encoded, out var read, out var written);
            if (read == 0)
            {
                encoder.Encode(this, text.ToString());
                return;
            }

            Write(encoded[..written]);
            text = text[read..];
        }
    }
}
