using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Numerics;
using UrlFramework.Values;

namespace UrlFramework.Infrastructure;

/// <summary>The codec of each simple type.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Codecs
{
    /// <summary>Strings.</summary>
    public static Codec<string> Text => TextCodec.Instance;

    /// <summary>Booleans.</summary>
    public static Codec<bool> Boolean => BooleanCodec.Instance;

    /// <summary>GUIDs.</summary>
    public static Codec<Guid> Uuid => GuidCodec.Instance;

    /// <summary>Dates.</summary>
    public static Codec<DateOnly> Date => TimeCodecs.Date;

    /// <summary>Times of day.</summary>
    public static Codec<TimeOnly> Time => TimeCodecs.Time;

    /// <summary>Dates with a time.</summary>
    public static Codec<DateTime> Moment => TimeCodecs.Moment;

    /// <summary>Dates with a time and an offset.</summary>
    public static Codec<DateTimeOffset> Instant => TimeCodecs.Instant;

    /// <summary>Durations.</summary>
    public static Codec<TimeSpan> Duration => TimeCodecs.Duration;

    /// <summary>URLs, absolute or relative.</summary>
    public static Codec<Uri> Url => UriCodec.Instance;

    /// <summary>Byte arrays, as Base64.</summary>
    public static Codec<byte[]> Bytes => BytesCodec.Instance;

    /// <summary>Whole numbers.</summary>
    [SuppressMessage("Naming", "CA1720", Justification = "It serves every integer type.")]
    public static Codec<T> Integer<T>()
        where T : IBinaryInteger<T> => IntegerCodec<T>.Instance;

    /// <summary>Numbers with a fraction.</summary>
    public static Codec<T> Fraction<T>()
        where T : IFloatingPoint<T> => FractionCodec<T>.Instance;

    /// <summary>The members of an enum.</summary>
    /// <param name="isFlags">Whether members may be combined.</param>
    public static Codec<T> Choice<T>(bool isFlags)
        where T : struct, Enum => EnumCodec<T>.Get(isFlags);

    /// <summary>The members of an enum, some of which have other names in JSON.</summary>
    /// <param name="isFlags">Whether members may be combined.</param>
    /// <param name="jsonNames">The names that <c>[JsonStringEnumMemberName]</c> gives.</param>
    public static Codec<T> Choice<T>(bool isFlags, params (string JsonName, string Member)[] jsonNames)
        where T : struct, Enum => EnumCodec<T>.Get(isFlags, jsonNames);

    /// <summary>A type that has a static <c>TryParse</c> but is no <see cref="IParsable{TSelf}"/>.</summary>
    /// <param name="parse">Calls that method.</param>
    /// <param name="asModel">Gives the shape of its members, if those may be sent in place of the text.</param>
    public static Codec<T> Parsed<T>(TextParser<T> parse, Func<Shape>? asModel = null) => new ParsableCodec<T>(parse, asModel);

    /// <summary>Any other type that parses itself.</summary>
    public static Codec<T> Parsable<T>()
        where T : IParsable<T> => ParsableCodec<T>.Get(ParseInvariant);

    private static bool ParseInvariant<T>(string text, [MaybeNullWhen(false)] out T value)
        where T : IParsable<T> => T.TryParse(text, CultureInfo.InvariantCulture, out value);
}
