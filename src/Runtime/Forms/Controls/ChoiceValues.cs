using System.Globalization;
using UrlFramework.Binding;
using UrlFramework.Infrastructure;
using UrlFramework.Values;

namespace UrlFramework.Forms;

/// <summary>Writes the value of an option, a radio button or a checkbox as binding reads it, whatever the request's culture.</summary>
internal static class ChoiceValues
{
    /// <summary>The text for a value that a template gives.</summary>
    public static string Write(Codec codec, Member? member, object? value) => value switch
    {
        null => "",
        string text => Respell(codec, member, text),
        bool flag => flag ? "true" : "false",
        _ when ValueTexts.Of(codec, member, value) is { } texts => string.Join(',', texts),
        DateOnly or TimeOnly or DateTime or DateTimeOffset => ((IFormattable)value).ToString("O", CultureInfo.InvariantCulture),
        _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
    };

    /// <summary>Whether two values are the same choice. Two URLs are equal even if their fragments differ.</summary>
    public static bool AreSame(object? a, object? b) => a is Uri left && b is Uri right
        ? left.OriginalString == right.OriginalString
        : a is not null && a.Equals(b);

    /// <summary>A number or a date that the culture has already made text of, as <c>SelectList</c> does, is read back first.</summary>
    private static string Respell(Codec codec, Member? member, string text)
    {
        if (codec is TextCodec || text.Length == 0 || codec.ParseField(text) is not null)
        {
            return text;
        }

        var value = Readings(text).FirstOrDefault(reading => reading?.ToString() == text && codec.FormatAny(reading) is not null);
        return value is null ? text : Write(codec, member, value);
    }

    private static IEnumerable<object?> Readings(string text)
    {
        var culture = CultureInfo.CurrentCulture;
        yield return decimal.TryParse(text, NumberStyles.Float, culture, out var exact) ? exact : null;
        yield return double.TryParse(text, NumberStyles.Float, culture, out var number) ? number : null;
        yield return DateOnly.TryParseExact(text, "d", culture, DateTimeStyles.None, out var day) ? day : null;
        yield return TimeOnly.TryParseExact(text, "t", culture, DateTimeStyles.None, out var time) ? time : null;
        yield return DateTime.TryParseExact(text, "G", culture, DateTimeStyles.None, out var moment) ? moment : null;
        yield return DateTimeOffset.TryParse(text, culture, DateTimeStyles.None, out var instant) ? instant : null;
    }
}
