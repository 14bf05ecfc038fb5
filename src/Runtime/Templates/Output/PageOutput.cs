using System.Buffers;
using System.Text;
using System.Text.Encodings.Web;

namespace UrlFramework.Templates;

/// <summary>
/// The one writer of a rendering, which its page, layouts, partials and sections share. It is a <see cref="TextWriter"/> because
/// RazorSlices lends templates the memory of a pipe, through writers that it pools across requests.
/// </summary>
internal sealed class PageOutput(HtmlEncoder encoder) : TextWriter
{
    // Printable ASCII, but for what the default encoder escapes.
    private static readonly SearchValues<char> s_plain =
        SearchValues.Create(" !#$%()*,-./0123456789:;=?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~");

    private readonly bool _hasDefaultEncoder = encoder == HtmlEncoder.Default;
    private char _highSurrogate;

    public PageBuffer Buffer { get; } = new();

    public HtmlEncoder Encoder => encoder;

    public override Encoding Encoding => Encoding.UTF8;

    /// <summary>Writes text that must stay text.</summary>
    public void WriteEncoded(ReadOnlySpan<char> text)
    {
        if (_hasDefaultEncoder && !text.ContainsAnyExcept(s_plain))
        {
            Buffer.Write(text);
        }
        else if (!_hasDefaultEncoder || text.Length > AsciiEscapes.ShortText || !TryWriteShort(text))
        {
            Encode(text);
        }
    }

    /// <summary>Writes a space and <c>name="value"</c>.</summary>
    public void WriteAttribute(string name, string value)
    {
        Span<char> whole = stackalloc char[96];
        var length = name.Length + value.Length + 4;
        if (length > whole.Length || !_hasDefaultEncoder || value.AsSpan().ContainsAnyExcept(s_plain))
        {
            WriteAttributeInParts(name, value);
            return;
        }

        whole[0] = ' ';
        name.CopyTo(whole[1..]);
        "=\"".CopyTo(whole[(name.Length + 1)..]);
        value.CopyTo(whole[(name.Length + 3)..]);
        whole[length - 1] = '"';
        Buffer.Write(whole[..length]);
    }

    public void WriteEndTag(string name)
    {
        Buffer.Write("</");
        Buffer.Write(name);
        Buffer.Write(">");
    }

    public override void Write(string? value) => Buffer.Write(value);

    public override void Write(ReadOnlySpan<char> buffer) => Buffer.Write(buffer);

    public override void Write(char[]? buffer) => Buffer.Write(buffer);

    public override void Write(char[] buffer, int index, int count) => Buffer.Write(buffer.AsSpan(index, count));

    public override void Write(char value)
    {
        if (char.IsHighSurrogate(value))
        {
            _highSurrogate = value;
        }
        else if (char.IsLowSurrogate(value))
        {
            Buffer.Write([_highSurrogate, value]);
        }
        else
        {
            Buffer.Write([value]);
        }
    }

    // The base class would hop to another thread to do nothing.
    public override Task FlushAsync() => Task.CompletedTask;

    private bool TryWriteShort(ReadOnlySpan<char> text)
    {
        Span<byte> room = stackalloc byte[AsciiEscapes.ShortText * 3 / 2];
        var length = AsciiEscapes.Encode(text, room);
        if (length >= 0)
        {
            Buffer.Write(room[..length]);
        }

        return length >= 0;
    }

    private void WriteAttributeInParts(string name, string value)
    {
        Buffer.Write(" ");
        Buffer.Write(name);
        Buffer.Write("=\"");
        Encode(value);
        Buffer.Write("\"");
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

            Buffer.Write(encoded[..written]);
            text = text[read..];
        }
    }
}
