using System.Globalization;
using Microsoft.Net.Http.Headers;
using UrlFramework.Infrastructure;
using UrlFramework.Shared;

namespace UrlFramework.Values;

/// <summary>Dates and times in ISO 8601, because <c>01/02/2026</c> is January to some and February to others.</summary>
internal static class TimeCodecs
{
    public static Codec<DateOnly> Date => field ??= new TimeCodec<DateOnly>(
        "a date such as 2026-12-19", DateFormats.Date, UsualTimes.Date, ReadDate, FirstDayOfPeriod);

    public static Codec<TimeOnly> Time => field ??= new TimeCodec<TimeOnly>(
        "a time such as 14:30", DateFormats.Time, UsualTimes.Time, ReadTime, static _ => null);

    public static Codec<DateTime> Moment => field ??= new TimeCodec<DateTime>(
        "a date and time such as 2026-12-19T14:30",
        DateFormats.Moment,
        UsualTimes.Moment,
        ReadMoment,
        static text => FirstDayOfPeriod(text)?.ToDateTime(TimeOnly.MinValue) ?? HttpDate(text)?.UtcDateTime);

    public static Codec<DateTimeOffset> Instant => field ??= new TimeCodec<DateTimeOffset>(
        "a date and time with its offset, such as 2026-12-19T14:30+01:00 or 2026-12-19T13:30Z",
        DateFormats.Moment,
        UsualTimes.Instant,
        ReadInstant,
        HttpDate);

    public static Codec<TimeSpan> Duration => field ??= new TimeCodec<TimeSpan>(
        "a duration such as 14:30 or 2.14:30:00", "c", static _ => Variant.Missing, ReadDuration, static _ => null);

    private static CultureInfo Invariant => CultureInfo.InvariantCulture;

    private static DateOnly? ReadDate(string text) =>
        DateOnly.TryParseExact(text, DateFormats.Date, Invariant, DateTimeStyles.None, out var value) ? value : null;

    private static TimeOnly? ReadTime(string text) =>
        TimeOnly.TryParseExact(text, DateFormats.Times, Invariant, DateTimeStyles.None, out var value) ? value : null;

    private static DateTime? ReadMoment(string text) =>
        DateTime.TryParseExact(text, DateFormats.Moments, Invariant, DateTimeStyles.RoundtripKind, out var value) ? value : null;

    // Without an offset the instant would be a guess.
    private static DateTimeOffset? ReadInstant(string text) =>
        DateFormats.HasOffset(text)
        && DateTimeOffset.TryParseExact(text, DateFormats.Moments, Invariant, DateTimeStyles.None, out var value)
            ? value
            : null;

    // Without a colon, "5" would be five days.
    private static TimeSpan? ReadDuration(string text) =>
        text.Contains(':') && TimeSpan.TryParseExact(text, "c", Invariant, out var value) ? value : null;

    /// <summary>Reads what a month input (<c>2026-03</c>) or a week input (<c>2026-W10</c>) sends.</summary>
    private static DateOnly? FirstDayOfPeriod(string text)
    {
        if (DateOnly.TryParseExact(text, "yyyy-MM", Invariant, DateTimeStyles.None, out var month))
        {
            return month;
        }

        if (text is not [_, _, _, _, '-', 'W' or 'w', _, _]
            || !int.TryParse(text.AsSpan(0, 4), NumberStyles.None, Invariant, out var year)
            || !int.TryParse(text.AsSpan(6), NumberStyles.None, Invariant, out var week))
        {
            return null;
        }

        var exists = year >= 1 && week >= 1 && week <= ISOWeek.GetWeeksInYear(year);
        return exists ? ISOWeek.ToDateOnly(year, week, DayOfWeek.Monday) : null;
    }

    // Each of HTTP's three forms starts with the day's name. The parser also takes others, some with no zone.
    private static DateTimeOffset? HttpDate(string text) =>
        text is [var first, ..] && char.IsAsciiLetter(first) && HeaderUtilities.TryParseDate(text, out var value) ? value : null;

    /// <summary>The codec of one type.</summary>
    /// <param name="expected">Completes "it must be …".</param>
    /// <param name="format">The canonical form.</param>
    /// <param name="readUsual">Reads the usual form from UTF-8.</param>
    /// <param name="parse">Reads the forms that a path takes.</param>
    /// <param name="parseOther">Reads the forms that only fields and headers have. In a path they are left to sibling routes.</param>
    private sealed class TimeCodec<T>(
        string expected, string format, Func<ReadOnlySpan<byte>, Variant> readUsual, Func<string, T?> parse, Func<string, T?> parseOther)
        : Codec<T>
        where T : struct, IFormattable
    {
        internal override string Expected => expected;

        internal override bool TryParse(string text, out T value)
        {
            var parsed = parse(DateFormats.Normalize(text));
            value = parsed.GetValueOrDefault();
            return parsed.HasValue;
        }

        internal override object? ParseField(string text) => base.ParseField(text) ?? parseOther(text.Trim());

        internal override Variant ReadUsual(ReadOnlySpan<byte> text) => readUsual(text);

        internal override string Format(T value) => value.ToString(format, Invariant);
    }
}
