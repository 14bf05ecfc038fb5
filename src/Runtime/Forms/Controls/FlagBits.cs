using System.Globalization;

namespace UrlFramework.Forms;

/// <summary>Counts with the value of any enum.</summary>
internal static class FlagBits
{
    /// <summary>The bits of an enum's value; none for null.</summary>
    public static ulong Of(object? value) =>
        value is Enum flags ? ulong.Parse(flags.ToString("X"), NumberStyles.HexNumber, CultureInfo.InvariantCulture) : 0;

    /// <summary>The bits of a value that are left without those of the choices that it holds whole.</summary>
    public static ulong Beyond(object? value, IEnumerable<object?> choices)
    {
        var held = Of(value);
        return choices.Select(Of).Where(bits => (held & bits) == bits).Aggregate(held, static (rest, bits) => rest & ~bits);
    }
}
