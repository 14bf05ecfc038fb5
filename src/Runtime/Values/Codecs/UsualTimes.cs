using System.Buffers.Text;

namespace UrlFramework.Values;

/// <summary>
/// Reads dates and times as serializers and browsers write them, without trying one format string after another. The platform's quick
/// parser takes only a moment with all of its digits, so a shorter text is laid over one that has zeros for the rest.
/// </summary>
internal static class UsualTimes
{
    private const int DateLength = 10;
    private const int TimeStart = 11;
    private const int WholeLength = 28;
    private const int OffsetLength = 6;

    // Without the Z, the parser would look up the machine's time zone.
    private static ReadOnlySpan<byte> Zeros => "0001-01-01T00:00:00.0000000Z"u8;

    public static Variant Date(ReadOnlySpan<byte> text) =>
        text.Length == DateLength && Read(text, 0) is { } day ? Variant.Of(DateOnly.FromDateTime(day)) : Variant.Missing;

    public static Variant Time(ReadOnlySpan<byte> text) =>
        ReadUpToTime(text, TimeStart) is { } time ? Variant.Of(TimeOnly.FromDateTime(time)) : Variant.Missing;

    public static Variant Moment(ReadOnlySpan<byte> text)
    {
        var isUtc = text is [.., (byte)'Z'];
        return ReadUpToTime(isUtc ? text[..^1] : text, 0) is { } moment
            ? Variant.Of(isUtc ? DateTime.SpecifyKind(moment, DateTimeKind.Utc) : moment)
            : Variant.Missing;
    }

    public static Variant Instant(ReadOnlySpan<byte> text)
    {
        var (offset, length) = text is [.., (byte)'Z'] ? (TimeSpan.Zero, 1) : (ReadOffset(text), OffsetLength);

        // Near either end of the calendar, an offset may lead past it.
        return offset is { } zone && ReadUpToTime(text[..^length], 0) is { Year: > 1 and < 9999 } moment
            ? Variant.Of(new DateTimeOffset(moment, zone))
            : Variant.Missing;
    }

    private static TimeSpan? ReadOffset(ReadOnlySpan<byte> text)
    {
        var hasSign = text is [.., (byte)'+' or (byte)'-', _, _, _, _, _];
        if (!hasSign || Read(text[^(OffsetLength - 1)..], TimeStart) is not { Hour: < 14 } size)
        {
            return null;
        }

        return text[^OffsetLength] == '-' ? -size.TimeOfDay : size.TimeOfDay;
    }

    /// <summary>Reads a text that ends with the minutes, the seconds, or one to seven decimals.</summary>
    private static DateTime? ReadUpToTime(ReadOnlySpan<byte> text, int start) =>
        start + text.Length - TimeStart is 5 or 8 or (>= 10 and <= 16) ? Read(text, start) : null;

    private static DateTime? Read(ReadOnlySpan<byte> text, int start)
    {
        Span<byte> whole = stackalloc byte[WholeLength];
        Zeros.CopyTo(whole);
        text.CopyTo(whole[start..]);
        return Utf8Parser.TryParse(whole, out DateTime value, out _, 'O') ? DateTime.SpecifyKind(value, DateTimeKind.Unspecified) : null;
    }
}
