using System.ComponentModel.DataAnnotations;
using System.Globalization;
using UrlFramework.Binding;

namespace UrlFramework.Forms;

/// <summary>What a browser sends for a control that was given a text and then left alone.</summary>
internal static class BrowserText
{
    /// <summary>A select or a radio button, whose value may spell the field's own in another way.</summary>
    public const string Choice = "choice";

    /// <summary>The characters that HTML reads for the references <c>&amp;#x80;</c> to <c>&amp;#x9F;</c>.</summary>
    private const string Windows1252 = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ";

    /// <summary>The text that is sent.</summary>
    /// <param name="control">The control's type and settings; null for the control that the member's declaration suggests.</param>
    /// <param name="traits">The member's traits.</param>
    /// <param name="text">The text of its value.</param>
    public static string Sent(string[]? control, FieldTraits traits, string text) => control switch
    {
        null => SentByUsual(traits, text),
        [InputTypes.Range, var min, var max, var step] => Slid(text, min, max, step),
        _ => Sent(control[0], traits, text),
    };

    /// <summary>The text that a control of a type sends, before <see cref="AfterHtml"/>.</summary>
    public static string Sent(string type, FieldTraits traits, string text) => type switch
    {
        Choice or InputTypes.TextArea or InputTypes.Hidden when traits.DataType != DataType.Password => text,
        _ when type == InputTypes.Password || traits.DataType == DataType.Password => "",
        InputTypes.Checkbox => text.Length == 0 ? "false" : text,
        InputTypes.Color => text is ['#', _, _, _, _, _, _] && text[1..].All(char.IsAsciiHexDigit) ? text.ToLowerInvariant() : "#000000",
        InputTypes.Email or InputTypes.Url => OnOneLine(text).Trim(' ', '\t', '\f'),
        _ => OnOneLine(InputTypes.Fit(type, traits.Kind, text) ?? ""),
    };

    /// <summary>A text after its way through HTML and a form's encoding, with LF for each line end.</summary>
    public static string AfterHtml(string text)
    {
        // Half of a surrogate pair is read as U+FFFD, as it is when the page is encoded.
        var runes = text.Replace("\r\n", "\n", StringComparison.Ordinal).EnumerateRunes();
        return string.Concat(runes.Select(static rune => rune.Value switch
        {
            '\r' => "\n",
            '\0' => "\uFFFD",
            >= 0x80 and <= 0x9F => Windows1252[rune.Value - 0x80].ToString(),
            _ => rune.ToString(),
        }));
    }

    private static string SentByUsual(FieldTraits traits, string text) => InputTypes.For(traits) switch
    {
        _ when traits.DataType == DataType.Password => "",
        (InputTypes.Date or InputTypes.Time or InputTypes.Moment) and var type => InputTypes.Fit(type, traits.Kind, text) ?? text,
        _ => text,
    };

    private static string OnOneLine(string text) => text.Replace("\r", "").Replace("\n", "");

    /// <summary>A slider starts in the middle, keeps within its limits, and stands on a step that is counted from its minimum.</summary>
    private static string Slid(string text, string min, string max, string step)
    {
        var least = NumberOf(min) ?? 0;
        var most = Math.Max(least, NumberOf(max) ?? 100);
        var value = Math.Clamp(NumberOf(text) ?? ((least + most) / 2), least, most);
        var size = NumberOf(step) is > 0 and var given ? given : 1;
        if (step != "any")
        {
            var start = NumberOf(min) ?? NumberOf(text) ?? 0;
            value = start + (Math.Floor(((value - start) / size) + 0.5) * size);
            value += value > most ? -size : value < least ? size : 0;
        }

        // A browser counts in decimals, so the rounding error in a double's last digits is cut off.
        return value.ToString("G15", CultureInfo.InvariantCulture);
    }

    private static double? NumberOf(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && double.IsFinite(number) ? number : null;
}
