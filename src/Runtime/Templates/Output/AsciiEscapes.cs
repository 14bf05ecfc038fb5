using System.Text;
using System.Text.Encodings.Web;

namespace UrlFramework.Templates;

/// <summary>What the default encoder makes of ASCII, which lets a short text be encoded and turned into UTF-8 in one pass.</summary>
internal static class AsciiEscapes
{
    /// <summary>Beyond this length the platform's vectorized passes are quicker than one plain loop.</summary>
    public const int ShortText = 64;

    // Null for a character that stands for itself.
    private static readonly byte[]?[] s_escapes = ListEscapes();

    /// <summary>The length of the encoded text; -1 if it is not ASCII or does not fit.</summary>
    public static int Encode(ReadOnlySpan<char> text, Span<byte> room)
    {
        var escapes = s_escapes;
        var length = 0;
        foreach (var character in text)
        {
            if (character >= escapes.Length || length >= room.Length)
            {
                return -1;
            }

            if (escapes[character] is not { } escape)
            {
                room[length++] = (byte)character;
                continue;
            }

            if (!escape.AsSpan().TryCopyTo(room[length..]))
            {
                return -1;
            }

            length += escape.Length;
        }

        return length;
    }

    private static byte[]?[] ListEscapes()
    {
        var escapes = new byte[]?[128];
        for (var code = 0; code < escapes.Length; code++)
        {
            if (HtmlEncoder.Default.WillEncode(code))
            {
                escapes[code] = Encoding.ASCII.GetBytes(HtmlEncoder.Default.Encode(((char)code).ToString()));
            }
        }

        return escapes;
    }
}
