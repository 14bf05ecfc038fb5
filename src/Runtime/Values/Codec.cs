using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Text.Json;
using System.Text.Json.Serialization;
using UrlFramework.Values;

namespace UrlFramework.Infrastructure;

/// <summary>The text form of a simple type. Routing, binding and links all use it, which is why they agree.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class Codec : Shape
{
    private protected Codec(JsonValueKind jsonKind) => JsonKind = jsonKind;

    /// <summary>Completes "it must be …".</summary>
    internal abstract string Expected { get; }

    /// <summary>The names of an enum's members, for a message; null for any other type.</summary>
    internal virtual string? Choices => null;

    internal virtual bool IsInteger => false;

    internal virtual bool IsFlags => false;

    /// <summary>Whether the app's own code parses it, so that nothing is known of its texts, not even that case is free.</summary>
    internal virtual bool IsParsedByApp => false;

    /// <summary>The kind of JSON value, besides a string, that it reads.</summary>
    internal JsonValueKind JsonKind { get; }

    /// <summary>The shape of its members, if a client may send those in place of the text.</summary>
    internal virtual Shape? AsModel => null;

    /// <summary>What a required member holds when nothing is sent, as for a checkbox that is off; null if it must be sent.</summary>
    internal virtual object? WhenAbsent => null;

    internal abstract bool Accepts(string text);

    /// <summary>Whether a text that it accepts names an enum's member otherwise than C# does.</summary>
    internal virtual bool IsOtherSpelling(string text) => false;

    /// <summary>Reads canonical text; null if it is none.</summary>
    internal abstract object? ParseAny(string text);

    /// <summary>Writes a value, or anything whose text is one; null if it would not be read back.</summary>
    internal abstract string? FormatAny(object value);

    /// <summary>Whether two values are equal and also have the same text, which 1.0m and 1.00m do not.</summary>
    internal bool AreIdentical(object? a, object? b) => (a, b) switch
    {
        (byte[] left, byte[] right) => left.SequenceEqual(right),
        (null, _) or (_, null) => a == b,
        _ => a.Equals(b) && FormatAny(a) == FormatAny(b),
    };

    /// <summary>Reads text as people type it, with spaces around it and in the looser forms that a field allows.</summary>
    internal virtual object? ParseField(string text) => ParseAny(text) ?? ParseAny(text.Trim());

    /// <summary>
    /// Reads the usual spellings straight from valid UTF-8, to the same value as <see cref="ParseField"/>. It leaves any other text
    /// to that method, by giving <see cref="Variant.Missing"/>. It makes no string of the text and no box for the value,
    /// which saves a posted form or JSON list a quarter of its time.
    /// </summary>
    internal virtual Variant ReadUsual(ReadOnlySpan<byte> text) => Variant.Missing;

    /// <summary>Completes "it must be …" for the text that was sent.</summary>
    internal virtual string ExpectedInsteadOf(string text) => Expected;

    /// <summary>What a field that was sent twice with different values means; null if that is ambiguous.</summary>
    internal virtual object? Combine(object first, object second) => null;

    /// <summary>Reads a dictionary's key through a converter of the type.</summary>
    internal abstract object? ConvertKey(JsonConverter converter, ref Utf8JsonReader reader, JsonSerializerOptions options);

    /// <summary>Whether a value that code made is one that a request could have given.</summary>
    internal virtual bool IsDefined(object value) => true;
}

/// <inheritdoc/>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class Codec<T> : Codec
{
    private protected Codec(JsonValueKind jsonKind = JsonValueKind.String)
        : base(jsonKind)
    {
    }

    internal override Type Type => typeof(T);

    internal override object? Zero => default(T);

    /// <summary>Reads a path segment.</summary>
    internal abstract bool TryParse(string text, [MaybeNullWhen(false)] out T value);

    /// <summary>The canonical text; null if it would not be read back.</summary>
    internal abstract string? Format(T value);

    internal sealed override bool Accepts(string text) => TryParse(text, out _);

    internal sealed override object? ParseAny(string text) => TryParse(text, out var value) ? value : null;

    internal sealed override string? FormatAny(object value)
    {
        if (value is T typed)
        {
            return Format(typed);
        }

        return Convert.ToString(value, CultureInfo.InvariantCulture) is { } text && TryParse(text, out var parsed) ? Format(parsed) : null;
    }

    internal sealed override object? ConvertKey(JsonConverter converter, ref Utf8JsonReader reader, JsonSerializerOptions options) =>
        converter is JsonConverter<T> typed ? typed.ReadAsPropertyName(ref reader, typeof(T), options) : throw new NotSupportedException();

    internal sealed override bool IsNullHandledBy(JsonConverter? converter) => converter is JsonConverter<T> { HandleNull: true };
}
