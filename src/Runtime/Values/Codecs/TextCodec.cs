using System.Text;
using UrlFramework.Infrastructure;

namespace UrlFramework.Values;

/// <summary>Strings, which are never trimmed or changed.</summary>
internal sealed class TextCodec : Codec<string>
{
    public static readonly TextCodec Instance = new();

    internal override string Expected => "text";

    internal override bool KeepsBlank => true;

    internal override bool TryParse(string text, out string value)
    {
        value = text;
        return true;
    }

    internal override Variant ReadUsual(ReadOnlySpan<byte> text) => Variant.OfObject(Encoding.UTF8.GetString(text));

    internal override string Format(string value) => value;
}
