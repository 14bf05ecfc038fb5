namespace UrlFramework.Values;

/// <summary>Reads dates and times as serializers and browsers write them, without trying one format string after another.</summary>
internal static class UsualTimes
{
    private const int DateLength = 10;
    private const int OffsetLength = 6;
    private const int MaxDecimals = 7;

    public static Variant Date(ReadOnlySpan<byte> text) => ReadDate(text) is { } date ? Variant.Of(date) : Variant.Missing;

    public static Variant Time(ReadOnlySpan<byte> text) => ReadTime(text) is { } time ? Variant.Of(time) : Variant.Missing;

    public static Variant Moment(ReadOnlySpan<byte> text)
    {
        var moment = text is [.. var utc, (byte)'Z'] ? ReadMoment(utc, DateTimeKind.Utc) : ReadMoment(text, DateTimeKind.Unspecified);
        return moment is { } value ? Variant.Of(value) : Variant.Missing;
    }

    public static Variant Instant(ReadOnlySpan<byte> text)
    {
        var offset = ReadOffset(text, out var length);

        // Near either end of the calendar, an offset may lead past it.
        return offset is { } zone && ReadMoment(text[..^length], DateTimeKind.Unspecified) is { Year: > 1 and < 9999 } moment
            ? Variant.Of(new DateTimeOffset(moment, zone))
            : Variant.Missing;
    }

    private static TimeSpan? ReadOffset(ReadOnlySpan<byte> text, out int length)
    {
        if (text is [.., (byte)'Z'])
        {
            length = 1;
            return TimeSpan.Zero;
        }

        length = OffsetLength;
        if (text.Length < OffsetLength || text[^OffsetLength] is not ((byte)'+' or (byte)'-'))
        {
            return null;
        }

        if (ReadTime(text[^(OffsetLength - 1)..]) is not { Hour: < 14 } size)
        {
            return null;
        }

        return text[^OffsetLength] == '-' ? -size.ToTimeSpan() : size.ToTimeSpan();
    }

    private static DateTime? ReadMoment(ReadOnlySpan<byte> text, DateTimeKind kind)
    {
        if (text.Length <= DateLength || text[DateLength] != 'T')
        {
            return null;
        }

        return ReadDate(text[..DateLength]) is { } date && ReadTime(text[(DateLength + 1)..]) is { } time
            ? new DateTime(date, time, kind)
            : null;
    }

    private static DateOnly? ReadDate(ReadOnlySpan<byte> text)
    {
        if (text is not [_, _, _, _, (byte)'-', _, _, (byte)'-', _, _])
        {
            return null;
        }

        var (year, month, day) = (Number(text[..4]), Number(text[5..7]), Number(text[8..]));
        var exists = year >= 1 && month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth(year, month);
        return exists ? new DateOnly(year, month, day) : null;
    }

    private static TimeOnly? ReadTime(ReadOnlySpan<byte> text)
    {
        if (text is not [_, _, (byte)':', _, _, .. var rest])
        {
            return null;
        }

        var (hour, minute) = (Number(text[..2]), Number(text[3..5]));
        var (second, ticks) = rest switch
        {
            [] => (0, 0),
            [(byte)':', _, _] => (Number(rest[1..]), 0),
            [(byte)':', _, _, (byte)'.', _, ..] => (Number(rest[1..3]), Ticks(rest[4..])),
            _ => (-1, -1),
        };
        var exists = hour is >= 0 and < 24 && minute is >= 0 and < 60 && second is >= 0 and < 60 && ticks >= 0;
        return exists ? new TimeOnly((((hour * 60) + minute) * 60 + second) * TimeSpan.TicksPerSecond + ticks) : null;
    }

    private static int Ticks(ReadOnlySpan<byte> decimals)
    {
        var ticks = decimals.Length <= MaxDecimals ? Number(decimals) : -1;
        for (var i = decimals.Length; i < MaxDecimals; i++)
        {
            ticks *= 10;
        }

        return ticks;
    }

    /// <summary>The number that some digits spell; negative if any is no digit.</summary>
    private static int Number(ReadOnlySpan<byte> digits)
    {
        var number = 0;
        foreach (var digit in digits)
        {
            if (!char.IsAsciiDigit((char)digit))
            {
                return -1;
            }

            number = (number * 10) + (digit - '0');
        }

        return number;
    }
}
