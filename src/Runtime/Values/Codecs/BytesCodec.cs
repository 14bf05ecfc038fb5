using System.Buffers.Text;
using UrlFramework.Infrastructure;

namespace UrlFramework.Values;

/// <summary>Byte arrays as Base64, which is how JSON carries them and how a hidden field carries a row version.</summary>
internal sealed class BytesCodec : Codec<byte[]>
{
    public static readonly BytesCodec Instance = new();

    internal override string Expected => "Base64 text";

    internal override bool KeepsBlank => true;

    internal override bool TryParse(string text, out byte[] value)
    {
        // A space is a plus sign that was not escaped, and the decoder would skip it.
        var valid = !text.Contains(' ') && Base64.IsValid(text);
        value = valid ? Convert.FromBase64String(text) : [];
        return valid;
    }

    internal override string Format(byte[] value) => Convert.ToBase64String(value);
}
