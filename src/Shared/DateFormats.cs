namespace UrlFramework.Shared;

/// <summary>The ISO 8601 forms that dates and times are read in. The overlap analysis must agree with the runtime.</summary>
internal static class DateFormats
{
    public const string Date = "yyyy-MM-dd";
    public const string Time = "HH:mm:ss.FFFFFFF";
    public const string Moment = Date + "'T'" + Time + "K";

    public static readonly string[] Times = [Time, "HH:mm"];
    public static readonly string[] Moments = [Moment, Date + "'T'HH:mmK", Date, Date + " " + Time + "K", Date + " HH:mmK"];

    /// <summary>
    /// The text as the formats above read it: in capitals, since routing ignores letter case, and with the seconds cut off at seven
    /// decimals, which is all that .NET keeps of the nine that Go and Java send.
    /// </summary>
    public static string Normalize(string text)
    {
        const int MaxDecimals = 7;
        var point = text.LastIndexOf('.');
        var end = point + 1;
        while (end < text.Length && text[end] is >= '0' and <= '9')
        {
            end++;
        }

        var followsSeconds = point >= 3 && text[point - 3] == ':';
        var excess = end - (point + 1) - MaxDecimals;
        return (followsSeconds && excess > 0 ? text.Remove(end - excess, excess) : text).ToUpperInvariant();
    }

    /// <summary>Whether a date and time ends in <c>Z</c> or an offset.</summary>
    public static bool HasOffset(string text) => text.Length > Date.Length && text.IndexOfAny(['Z', '+', '-'], Date.Length) >= 0;
}
