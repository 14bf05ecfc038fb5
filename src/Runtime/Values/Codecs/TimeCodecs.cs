using System.Globalization;
using UrlFramework.Infrastructure;
using UrlFramework.Shared;

namespace UrlFramework.Values;

/// <summary>Dates and times in ISO 8601 only, because <c>01/02/2026</c> is January to some and February to others.</summary>
internal static class TimeCodecs
{
    private static CultureInfo Invariant => CultureInfo.InvariantCulture;

    public static Codec<DateOnly> Date => field ??= new TimeCodec<DateOnly>(
        "a date such as 2026-12-19",
        DateFormats.Date,
        static text => DateOnly.TryParseExact(text, DateFormats.Date, Invariant, DateTimeStyles.None, out var value) ? value : null);

    public static Codec<TimeOnly> Time => field ??= new TimeCodec<TimeOnly>(
        "a time such as 14:30",
        DateFormats.Time,
        static text => TimeOnly.TryParseExact(text, DateFormats.Times, Invariant, DateTimeStyles.None, out var value) ? value : null);

    public static Codec<DateTime> Moment => field ??= new TimeCodec<DateTime>(
        "a date and time such as 2026-12-19T14:30",
        DateFormats.Moment,
        static text => DateTime.TryParseExact(text, DateFormats.Moments, Invariant, DateTimeStyles.RoundtripKind, out var value) ? value : null);

    // Without an offset the instant would be a guess.
    public static Codec<DateTimeOffset> Instant => field ??= new TimeCodec<DateTimeOffset>(
        "a date and time with its offset, such as 2026-12-19T14:30+01:00 or 2026-12-19T13:30Z",
        DateFormats.Moment,
        static text => DateFormats.HasOffset(text) && DateTimeOffset.TryParseExact(text, DateFormats.Moments, Invariant, DateTimeStyles.None, out var value) ? value : null);

    // Without a colon, "5" would be five days.
    public static Codec<TimeSpan> Duration => field ??= new TimeCodec<TimeSpan>(
        "a duration such as 14:30 or 2.14:30:00",
        "c",
        static text => text.Contains(':') && TimeSpan.TryParseExact(text, "c", Invariant, out var value) ? value : null);

    private sealed class TimeCodec<T>(string expected, string format, Func<string, T?> parse) : Codec<T>
        where T : struct, IFormattable
    {
        internal override string Expected => expected;

        internal override bool TryParse(string text, out T value)
        {
            // Routing ignores letter case, and so does the T between a date and a time.
            var parsed = parse(text.ToUpperInvariant());
            value = parsed.GetValueOrDefault();
            return parsed.HasValue;
        }

        internal override string Format(T value) => value.ToString(format, Invariant);
    }
}
