using System.Globalization;

namespace UrlFramework.Forms;

/// <summary>Treats the value of any enum as bits.</summary>
internal static class FlagBits
{
    /// <summary>The bits of an enum's value; none for null.</summary>
    public static ulong Of(object? value) =>
        value is Enum flags ? ulong.Parse(flags.ToString("X"), NumberStyles.HexNumber, CultureInfo.InvariantCulture) : 0;

    /// <summary>The bits of a value that remain when each choice that it holds whole is taken out.</summary>
    public static ulong Beyond(object? value, IEnumerable<object?> choices)
    {
        var held = Of(value);
        return choices.Select(Of).Where(bits => (held & bits) == bits).Aggregate(held, static (rest, bits) => rest & ~bits);
    }
}
