using System.Globalization;
using UrlFramework.Infrastructure;

namespace UrlFramework.Binding;

/// <summary>Writes a value as the inputs of a form need it.</summary>
internal static class ValueTexts
{
    /// <summary>One text for a simple value, and one for each flag or item; null if it has none.</summary>
    public static IReadOnlyList<string>? Of(Shape shape, Member? member, object? value)
    {
        if (value is null)
        {
            return null;
        }

        if (shape is ListShape { Item: Codec item } list)
        {
            var texts = list.ElementsOf(value).SelectMany(element => Of(item, member, element.Value) ?? []).ToList();
            return texts.Count > 0 ? texts : null;
        }

        if (shape is not Codec codec)
        {
            return null;
        }

        if (value is DateTime or DateTimeOffset && member is { IsDate: true })
        {
            return [((IFormattable)value).ToString("yyyy-MM-dd", CultureInfo.InvariantCulture)];
        }

        // Each flag has a checkbox of its own.
        return codec.FormatAny(value) switch
        {
            null => null,
            var text => codec.IsFlags ? text.Split(',') : [text],
        };
    }
}
