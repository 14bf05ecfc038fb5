using System.ComponentModel.DataAnnotations;
using System.Globalization;
using UrlFramework.Binding;
using UrlFramework.Shared;

namespace UrlFramework.Forms;

/// <summary>Which <c>type</c> of input suits a field, and which text a browser keeps in each.</summary>
internal static class InputTypes
{
    public const string Text = "text";
    public const string Number = "number";
    public const string Range = "range";
    public const string Date = "date";
    public const string Month = "month";
    public const string Time = "time";
    public const string Moment = "datetime-local";
    public const string Checkbox = "checkbox";
    public const string Radio = "radio";
    public const string Password = "password";
    public const string Hidden = "hidden";
    public const string File = "file";
    public const string Week = "week";
    public const string Email = "email";
    public const string Url = "url";
    public const string Color = "color";

    /// <summary>Not a type of input: the field gets a <c>textarea</c> instead.</summary>
    public const string TextArea = "textarea";

    private const string Minutes = "HH:mm";

    // A browser blanks a time that has more than three decimals.
    private const string Milliseconds = "HH:mm:ss.FFF";

    private static CultureInfo Invariant => CultureInfo.InvariantCulture;

    public static string For(FieldTraits traits) => (traits.Kind, traits.DataType) switch
    {
        (FieldKind.File, _) => File,
        _ when traits.IsHidden => Hidden,
        (_, DataType.Password) => Password,
        (_, DataType.EmailAddress) => Email,
        (_, DataType.Url) => Url,
        (FieldKind.Text, DataType.MultilineText) when !traits.IsList => TextArea,
        (_, DataType.PhoneNumber) => "tel",
        (_, DataType.Text or DataType.CreditCard or DataType.PostalCode) => Text,
        (FieldKind.Boolean, _) when !traits.IsList => Checkbox,
        (FieldKind.Integer or FieldKind.Fraction, _) => Number,
        (FieldKind.Date, _) or (FieldKind.DateTime or FieldKind.DateTimeOffset or FieldKind.Text, DataType.Date) => Date,
        (FieldKind.Time, _) or (FieldKind.Duration or FieldKind.Text, DataType.Time) => Time,
        (FieldKind.DateTime, _) or (FieldKind.Text, DataType.DateTime) => Moment,
        _ => Text,
    };

    public static bool HasBounds(string type) => type is Number or Range or Date or Month or Week or Time or Moment;

    public static bool HasLength(string type) => type is Text or Password or Email or Url or "tel" or "search";

    /// <summary>Whether a text starts with a scheme. A browser will not send a form whose URL input holds any other.</summary>
    public static bool IsAbsoluteUrl(string text) => Uri.CheckSchemeName(text[..Math.Max(text.IndexOf(':'), 0)].Trim());

    /// <summary>The text as an input of this type can hold it, or null if the browser would blank it.</summary>
    public static string? Fit(string type, FieldKind kind, string text) => type switch
    {
        _ when text.Length == 0 => text,
        Number or Range => IsNumber(text) ? text : null,
        Date => FitDate(kind, text),
        Month => (FitDate(kind, text) ?? FitDate(kind, text + "-01"))?[.."yyyy-MM".Length],
        Week => FitWeek(kind, text),
        Time => FitTime(text),
        Moment => FitMoment(text),
        _ => text,
    };

    /// <summary>Whether a value falls between the steps of whole numbers or minutes that its input has by default.</summary>
    public static bool NeedsAnyStep(string type, FieldKind kind, string value) => type switch
    {
        Number or Range => kind == FieldKind.Fraction || value.Contains('.'),
        Time or Moment => value.AsSpan().Count(':') > 1,
        _ => false,
    };

    // HTML's own grammar is narrower than .NET's: no plus at the start, and a digit after the point.
    private static bool IsNumber(string text)
    {
        const NumberStyles Style = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;
        if (text[0] == '+' || !char.IsAsciiDigit(text[^1]))
        {
            return false;
        }

        var point = text.IndexOf('.');
        return (point < 0 || char.IsAsciiDigit(text[point + 1]))
            && double.TryParse(text, Style, Invariant, out var number)
            && double.IsFinite(number);
    }

    private static string? FitDate(FieldKind kind, string text)
    {
        if (DateOnly.TryParseExact(text, "O", Invariant, DateTimeStyles.None, out _))
        {
            return text;
        }

        return kind is FieldKind.DateTime or FieldKind.DateTimeOffset ? ReadClock(text)?.ToString(DateFormats.Date, Invariant) : null;
    }

    private static string? FitWeek(FieldKind kind, string text)
    {
        if (FitDate(kind, text) is not { } date)
        {
            return text is [_, _, _, _, '-', 'W', _, _] ? text : null;
        }

        var day = DateOnly.ParseExact(date, "O", Invariant);
        return string.Create(Invariant, $"{ISOWeek.GetYear(day):0000}-W{ISOWeek.GetWeekOfYear(day):00}");
    }

    private static string? FitTime(string text) =>
        TimeOnly.TryParseExact(text, DateFormats.Times, Invariant, DateTimeStyles.None, out var time) ? Write(time) : null;

    private static string? FitMoment(string text) =>
        ReadClock(text) is { } moment ? $"{moment.ToString(DateFormats.Date, Invariant)}T{Write(TimeOnly.FromDateTime(moment))}" : null;

    /// <summary>The date and time as written, without its zone, which no input can hold.</summary>
    private static DateTime? ReadClock(string text) =>
        DateTimeOffset.TryParseExact(text, DateFormats.Moments, Invariant, DateTimeStyles.AssumeUniversal, out var moment)
            ? moment.DateTime
            : null;

    private static string Write(TimeOnly time) => time.ToString(time is { Second: 0, Millisecond: 0 } ? Minutes : Milliseconds, Invariant);
}
