using System.Diagnostics.CodeAnalysis;
using UrlFramework.Infrastructure;

namespace UrlFramework.Values;

/// <summary>URLs, as they were written.</summary>
internal sealed class UriCodec : Codec<Uri>
{
    public static readonly UriCodec Instance = new();

    internal override string Expected => "a URL";

    internal override bool TryParse(string text, [MaybeNullWhen(false)] out Uri value) =>
        Uri.TryCreate(text, UriKind.RelativeOrAbsolute, out value);

    internal override object? ParseField(string text) => ParseAny(text.Trim());

    internal override string Format(Uri value) => value.OriginalString;
}
