using System.ComponentModel.DataAnnotations;
using System.Globalization;
using UrlFramework.Binding;
using UrlFramework.Infrastructure;

namespace UrlFramework.Forms;

/// <summary>Writes a field's value for people to read, in the current culture.</summary>
internal static class DisplayTexts
{
    private static DateTimeFormatInfo Dates => CultureInfo.CurrentCulture.DateTimeFormat;

    public static string Of(FormNode node)
    {
        if (node.Traits.DataType == DataType.Password || node is not { ValueCodec: { } codec, Member: { } member })
        {
            return "";
        }

        var values = ValuesOf(node, codec).OfType<object>().Where(static value => value is not "").ToList();
        if (values.Count == 0)
        {
            return member.NullText is { } nullText ? Translate(nullText) : "";
        }

        return string.Join(", ", values.Select(value => Write(value, codec, member, node.Traits.DataType)));
    }

    private static IEnumerable<object?> ValuesOf(FormNode node, Codec codec) => node switch
    {
        { Entered: not null, Shape: Codec { IsFlags: false } } => [Read(node.Text, codec)],
        { Entered: { } texts } => texts.Select(text => Read(text, codec)),
        { Shape: CollectionShape collection, ShownValue: { } items } => collection.ElementsOf(items).Select(static item => item.Value),
        _ => [node.ShownValue],
    };

    // Text that was typed and cannot be read is shown as it is.
    private static object Read(string text, Codec codec) => codec.ParseField(text) ?? text;

    private static string Write(object value, Codec codec, Member member, DataType? dataType) => value switch
    {
        string unread when codec is not Codec<string> => unread,
        Enum => Formatted(LabelsOf(value, codec, member), member),
        bool isOn => Formatted(Translate(isOn ? "Yes" : "No"), member),
        _ when member.Format is not null => Formatted(value, member),
        IFormattable formattable => formattable.ToString(UsualFormat(value, dataType), CultureInfo.CurrentCulture),
        _ => codec.FormatAny(value) ?? "",
    };

    private static string Formatted(object value, Member member) =>
        string.Format(CultureInfo.CurrentCulture, member.Format ?? "{0}", value);

    private static string? UsualFormat(object value, DataType? dataType) => (value, dataType) switch
    {
        (DateTime or DateTimeOffset, DataType.Date) => "d",
        (DateTime or DateTimeOffset, DataType.Time) => "t",
        (DateTime, _) => "g",
        (DateTimeOffset, _) => $"{Dates.ShortDatePattern} {Dates.ShortTimePattern} zzz",
        (decimal or double or float or int or long or short, DataType.Currency) => "C",
        _ => null,
    };

    /// <summary>The label of an enum's member, or of each flag. A value that has no name is shown as its number.</summary>
    private static string LabelsOf(object value, Codec codec, Member member)
    {
        var choices = member.Choices?.Invoke() ?? [];
        var names = codec.FormatAny(value)?.Split(',') ?? [((Enum)value).ToString("D")];
        var labels = names.Select(name => Array.Find(choices, choice => choice.Name == name).Label ?? name);

        // With no flag set, the text is empty unless the enum names its zero.
        return codec.IsFlags && names is ["0"] ? "" : string.Join(", ", labels.Select(Translate));
    }

    private static string Translate(string text) => FieldWording.Current.Translate(text);
}
