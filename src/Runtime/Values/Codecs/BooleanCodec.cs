using System.Text.Json;
using UrlFramework.Infrastructure;

namespace UrlFramework.Values;

/// <summary>Booleans: <c>true</c> and <c>false</c> in a path, and what checkboxes send in a field.</summary>
internal sealed class BooleanCodec() : Codec<bool>(JsonValueKind.True)
{
    public static readonly BooleanCodec Instance = new();

    internal override string Expected => "true or false";

    internal override object? WhenAbsent { get; } = false;

    public static bool? Read(string text) => text.Trim().ToLowerInvariant() switch
    {
        "true" or "on" or "1" => true,
        "false" or "off" or "0" => false,
        _ => null,
    };

    internal override bool TryParse(string text, out bool value)
    {
        value = text.Equals("true", StringComparison.OrdinalIgnoreCase);
        return value || text.Equals("false", StringComparison.OrdinalIgnoreCase);
    }

    internal override string Format(bool value) => value ? "true" : "false";

    internal override object? ParseField(string text) => Read(text);

    internal override Variant ReadUsual(ReadOnlySpan<byte> text)
    {
        if (text.SequenceEqual("true"u8) || text.SequenceEqual("on"u8))
        {
            return Variant.Of(true);
        }

        return text.SequenceEqual("false"u8) ? Variant.Of(false) : Variant.Missing;
    }

    // A checkbox is often paired with a hidden field that says false.
    internal override object? Combine(object first, object second) => true;
}
