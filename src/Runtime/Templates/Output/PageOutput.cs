using System.Buffers;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Unicode;

namespace UrlFramework.Templates;

/// <summary>
/// The one writer of a rendering, which its page, layouts, partials and sections share. RazorSlices gets it as a
/// <see cref="TextWriter"/>. Given a pipe, it would lend templates writers that it pools across requests.
/// </summary>
internal sealed class PageOutput(HtmlEncoder encoder) : PageBuffer
{
    private const int ShortAttribute = 96;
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

    /// <summary>Writes a space and <c>name="value"</c>.</summary>
    public void WriteAttribute(string name, string value)
    {
        // One write in place of five saves a form of ten fields a tenth of its time.
        Span<byte> whole = stackalloc byte[ShortAttribute];
        var isPlain = encoder == HtmlEncoder.Default && !value.AsSpan().ContainsAnyExcept(s_plain);
        if (isPlain && Utf8.TryWrite(whole, $" {name}=\"{value}\"", out var length))
        {
            Write(whole[..length]);
            return;
        }

        Write(" "u8);
        Write(name);
        Write("=\""u8);
        WriteEncoded(value);
        Write("\""u8);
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

    /// <summary>
    /// Writes the ASCII at the start of a text as the default encoder would, and returns the rest. This skips the encoder's
    /// character-by-character pass and its copy of the text.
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
        var (read, length) = (0, 0);
        for (; read < text.Length && char.IsAscii(text[read]) && length + LongestEscape <= ChunkSize; read++)
        {
            if (s_escapes[text[read]] is { } escape)
            {
                escape.CopyTo(chunk[length..]);
                length += escape.Length;
            }
            else
            {
                chunk[length++] = (byte)text[read];
            }
        }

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
