using System.Globalization;
using UrlFramework.Infrastructure;

namespace UrlFramework.Values;

/// <summary>GUIDs. In a path, one that also reads as a number or a word is left to the sibling route that takes those.</summary>
internal sealed class GuidCodec : Codec<Guid>
{
    public static readonly GuidCodec Instance = new();

    internal override string Expected => "a GUID such as 0f8fad5b-d9cb-469f-a165-70867728950e";

    internal override bool TryParse(string text, out Guid value) =>
        Guid.TryParse(text, out value) && !(text.Trim() is { Length: 32 } bare && IsNumberOrWord(bare));

    internal override object? ParseField(string text) => Guid.TryParse(text, out var value) ? value : null;

    internal override Variant ReadUsual(ReadOnlySpan<byte> text) =>
        Guid.TryParse(text, out var value) ? Variant.Of(value) : Variant.Missing;

    internal override string Format(Guid value) => value.ToString();

    private static bool IsNumberOrWord(string text) =>
        text.All(char.IsAsciiLetter) || double.TryParse(text, NumberStyles.AllowExponent, CultureInfo.InvariantCulture, out _);
}
