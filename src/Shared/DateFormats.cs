namespace UrlFramework.Shared;

/// <summary>The ISO 8601 forms that dates and times are read in. The overlap analysis must agree with the runtime.</summary>
internal static class DateFormats
{
    public const string Date = "yyyy-MM-dd";
    public const string Time = "HH:mm:ss.FFFFFFF";
    public const string Moment = Date + "'T'" + Time + "K";

    public static readonly string[] Times = [Time, "HH:mm"];
    public static readonly string[] Moments = [Moment, Date + "'T'HH:mmK", Date, Date + " " + Time + "K", Date + " HH:mmK"];

    /// <summary>Whether a date and time ends in <c>Z</c> or an offset.</summary>
    public static bool HasOffset(string text) => text.Length > Date.Length && text.IndexOfAny(['Z', '+', '-'], Date.Length) >= 0;
}
