using System.Buffers;

namespace UrlFramework.Values;

/// <summary>Percent-encoding, and the texts that no URL can carry.</summary>
internal static class UrlText
{
    private const string Unreserved = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-._~";

    private static readonly SearchValues<char> s_unreserved = SearchValues.Create(Unreserved);

    public static bool IsUnreserved(char character) => s_unreserved.Contains(character);

    public static string Escape(string value) => value.AsSpan().ContainsAnyExcept(s_unreserved) ? Uri.EscapeDataString(value) : value;

    /// <summary>Encodes a route's own text, which may keep the punctuation that a path allows.</summary>
    public static string EscapeLiteral(string literal) => !literal.AsSpan().ContainsAnyExcept(s_unreserved) ? literal : string.Concat(
        literal.EnumerateRunes().Select(static rune =>
            rune.IsAscii && "!$&()*+,;=:@".Contains((char)rune.Value) ? rune.ToString() : Escape(rune.ToString())));

    /// <summary>One segment's value as routing sees it: the server decodes everything but a slash.</summary>
    public static string Routed(string text) => text.Replace("/", "%2F", StringComparison.Ordinal);

    /// <summary>A route value with each encoded slash read as one.</summary>
    public static string AllAsSlashes(string text) => text.Replace("%2F", "/", StringComparison.OrdinalIgnoreCase);

    /// <summary>A path base that can start a link: encoded, with one slash before it and none after.</summary>
    public static string Base(PathString pathBase)
    {
        var text = pathBase.ToUriComponent();
        return text is ['/', not '/', ..] and [.., not '/'] ? text : text.Trim('/') is { Length: > 0 } inner ? "/" + inner : "";
    }

    /// <summary>Why a text cannot be in a URL, or null if it can.</summary>
    public static string? Fault(ReadOnlySpan<char> text)
    {
        for (var i = 0; i < text.Length; i++)
        {
            if (!char.IsSurrogate(text[i]))
            {
                continue;
            }

            if (i + 1 == text.Length || !char.IsSurrogatePair(text[i], text[i + 1]))
            {
                return "holds half of a surrogate pair, which has no UTF-8 form";
            }

            i++;
        }

        return null;
    }

    /// <summary>Why a text cannot be a path segment, or null if it can.</summary>
    public static string? SegmentFault(ReadOnlySpan<char> text) => text switch
    {
        "" => "gives an empty path segment",
        "." or ".." => $"gives the path segment '{text}', which clients and servers remove",
        _ => text.Contains('\0') ? "holds a NUL character, which servers refuse in a path" : Fault(text),
    };
}
