using System.Text;

namespace UrlFramework.Binding;

/// <summary>Finds a body's encoding. Each one throws on bytes that it cannot decode.</summary>
internal static class Charsets
{
    /// <summary>The encoding of a declared charset; null for none, and for Unicode, whose forms are told apart by their bytes.</summary>
    public static Encoding? Declared(string? name)
    {
        if (string.IsNullOrEmpty(name) || Ascii.EqualsIgnoreCase(name, "utf-8") || Ascii.EqualsIgnoreCase(name, "utf8"))
        {
            return null;
        }

        try
        {
            return Find(name) switch
            {
                UTF8Encoding or UnicodeEncoding or UTF32Encoding => null,

                // As in browsers, Latin-1 means Windows-1252: senders put the euro sign and curly quotes where it has control codes.
                var latin when latin.CodePage == Encoding.Latin1.CodePage => Find("windows-1252"),
                var other => other,
            };
        }
        catch (Exception exception) when (exception is ArgumentException or NotSupportedException)
        {
            throw new RefusedException($"The charset '{name}' is not supported. Send UTF-8.", StatusCodes.Status415UnsupportedMediaType);
        }
    }

    /// <summary>
    /// A body as UTF-8. A byte-order mark outranks the declared charset, and so do the zero bytes of UTF-16 and UTF-32, which
    /// show in the first character because JSON and forms start with ASCII.
    /// </summary>
    public static ReadOnlyMemory<byte> ToUtf8(ReadOnlyMemory<byte> body, Encoding? declared)
    {
        var (encoding, mark) = Detect(body.Span) ?? (declared, 0);
        try
        {
            return encoding is null ? body[mark..] : Encoding.UTF8.GetBytes(encoding.GetString(body.Span[mark..]));
        }
        catch (DecoderFallbackException)
        {
            throw new RefusedException($"The body is not valid {encoding!.WebName} text.");
        }
    }

    public static (Encoding? Encoding, int Mark)? Detect(ReadOnlySpan<byte> body) => body switch
    {
        [0xEF, 0xBB, 0xBF, ..] => (null, 3),
        [0xFF, 0xFE, 0, 0, ..] => (new UTF32Encoding(false, false, true), 4),
        [0, 0, 0xFE, 0xFF, ..] => (new UTF32Encoding(true, false, true), 4),
        [0xFF, 0xFE, ..] => (new UnicodeEncoding(false, false, true), 2),
        [0xFE, 0xFF, ..] => (new UnicodeEncoding(true, false, true), 2),
        [not 0, 0, 0, 0, ..] => (new UTF32Encoding(false, false, true), 0),
        [0, 0, 0, not 0, ..] => (new UTF32Encoding(true, false, true), 0),
        [not 0, 0, ..] => (new UnicodeEncoding(false, false, true), 0),
        [0, not 0, ..] => (new UnicodeEncoding(true, false, true), 0),
        _ => null,
    };

    private static Encoding Find(string name) =>
        CodePagesEncodingProvider.Instance.GetEncoding(name, EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback)
        ?? Encoding.GetEncoding(name, EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback);
}
