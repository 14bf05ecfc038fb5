using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Text.Json;
using UrlFramework.Infrastructure;

namespace UrlFramework.Values;

/// <summary>A type that parses itself. Nothing promises that its <c>ToString</c> is the inverse, so each value is tried.</summary>
internal sealed class ParsableCodec<T> : Codec<T>
    where T : IParsable<T>
{
    public static readonly ParsableCodec<T> Instance = new();

    internal override string Expected => typeof(T) == typeof(char) ? "one character" : $"text that {typeof(T).Name}.TryParse reads";

    internal override bool MayMindCase => true;

    internal override JsonValueKind JsonKind => JsonValueKind.Number;

    internal override bool TryParse(string text, [MaybeNullWhen(false)] out T value) => T.TryParse(text, CultureInfo.InvariantCulture, out value);

    internal override string? Format(T value) =>
        Text(value) is { } text && TryParse(text, out var back) && (value is IEquatable<T> equatable ? equatable.Equals(back) : Text(back) == text) ? text : null;

    private static string? Text(T value) => value is IFormattable formattable ? formattable.ToString(null, CultureInfo.InvariantCulture) : value.ToString();
}
