using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Text.Json;
using UrlFramework.Infrastructure;

namespace UrlFramework.Values;

/// <summary>A type that parses itself. Nothing promises that its <c>ToString</c> is the inverse, so each value is tried.</summary>
internal sealed class ParsableCodec<T>(TextParser<T> parse, Func<Shape>? asModel) : Codec<T>(JsonValueKind.Number)
{
    private static ParsableCodec<T>? s_instance;

    internal override string Expected => typeof(T) == typeof(char) ? "one character" : $"text that {typeof(T).Name}.TryParse reads";

    internal override bool IsParsedByApp => true;

    internal override Shape? AsModel => asModel?.Invoke();

    /// <summary>The codec of a type that has no members to send.</summary>
    public static ParsableCodec<T> Get(TextParser<T> parse) => s_instance ??= new(parse, null);

    internal override bool TryParse(string text, [MaybeNullWhen(false)] out T value) => parse(text, out value);

    internal override string? Format(T value)
    {
        if (Text(value) is not { } text || !TryParse(text, out var back))
        {
            return null;
        }

        var isSame = value is IEquatable<T> equatable ? equatable.Equals(back) : Text(back) == text;
        return isSame ? text : null;
    }

    private static string? Text(T value) =>
        value is IFormattable formattable ? formattable.ToString(null, CultureInfo.InvariantCulture) : value?.ToString();
}
