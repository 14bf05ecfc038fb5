using System.Globalization;
using System.Numerics;

namespace UrlFramework.Mvc;

/// <summary>Reads what MVC's views write and its binders take: numbers and dates in the visitor's culture.</summary>
internal static class LocalText
{
    private const NumberStyles Fraction = NumberStyles.Float | NumberStyles.AllowThousands;

    /// <summary>The same value in the invariant culture; null if the text is none of that type.</summary>
    public static string? ToInvariant(string text, Type type, bool isInForm)
    {
        // MVC reads a query in the invariant culture, where it would take 7,99 for 799. That is left refused.
        var culture = isInForm ? CultureInfo.CurrentCulture : CultureInfo.InvariantCulture;
        return Type.GetTypeCode(type) switch
        {
            _ when type.IsEnum => null,
            TypeCode.Decimal when isInForm => Number<decimal>(text, Fraction, culture),
            TypeCode.Double or TypeCode.Single when isInForm => Number<double>(text, Fraction, culture),
            >= TypeCode.SByte and <= TypeCode.UInt64 => Number<Int128>(text, NumberStyles.Integer, culture),
            TypeCode.DateTime when DateTime.TryParse(text, culture, DateTimeStyles.AdjustToUniversal, out var moment) => Exact(moment),
            _ when type == typeof(DateTimeOffset) => Time<DateTimeOffset>(text, culture),
            _ when type == typeof(DateOnly) => Time<DateOnly>(text, culture),
            _ when type == typeof(TimeOnly) => Time<TimeOnly>(text, culture),
            _ => null,
        };
    }

    private static string? Number<T>(string text, NumberStyles styles, CultureInfo culture)
        where T : struct, INumber<T> =>
        T.TryParse(text, styles, culture, out var number) ? number.ToString(null, CultureInfo.InvariantCulture) : null;

    private static string? Time<T>(string text, CultureInfo culture)
        where T : struct, IParsable<T>, IFormattable => T.TryParse(text, culture, out var time) ? Exact(time) : null;

    private static string Exact(IFormattable time) => time.ToString("O", CultureInfo.InvariantCulture);
}
