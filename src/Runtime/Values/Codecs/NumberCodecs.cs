using System.Buffers.Text;
using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Numerics;
using System.Text.Json;
using UrlFramework.Infrastructure;

namespace UrlFramework.Values;

/// <summary>Whole numbers, with no separators: <c>1,000</c> and <c>1.000</c> mean different things to different people.</summary>
internal sealed class IntegerCodec<T>() : Codec<T>(JsonValueKind.Number)
    where T : IBinaryInteger<T>
{
    public static readonly IntegerCodec<T> Instance = new();

    // Longer than any fixed-size number; it keeps BigInteger from costing more than linear time.
    private const int MaxLength = 1000;

    internal override string Expected => typeof(T) == typeof(BigInteger) ? "a whole number such as 42" : string.Create(
        CultureInfo.InvariantCulture,
        $"a whole number from {T.CreateSaturating(double.MinValue)} to {T.CreateSaturating(double.MaxValue)}, with no separators");

    internal override bool IsInteger => true;

    internal override bool TryParse(string text, [MaybeNullWhen(false)] out T value)
    {
        value = default;
        return text.Length <= MaxLength && T.TryParse(text, NumberStyles.AllowLeadingSign, NumberFormatInfo.InvariantInfo, out value);
    }

    internal override string? Format(T value) =>
        value.ToString(null, NumberFormatInfo.InvariantInfo) is { Length: <= MaxLength } text ? text : null;

    // The range of the type is of no help to someone who typed a word.
    internal override string ExpectedInsteadOf(string text) =>
        text.AsSpan().Trim().TrimStart('-') is { IsEmpty: false } digits && !digits.ContainsAnyExceptInRange('0', '9')
            ? Expected
            : "a whole number such as 42, with no separators";

    internal override Variant ReadUsual(ReadOnlySpan<byte> text)
    {
        if (!Utf8Parser.TryParse(text, out long number, out var length) || length != text.Length || length > MaxLength)
        {
            return Variant.Missing;
        }

        var value = T.CreateSaturating(number);
        return long.CreateSaturating(value) == number ? Variant.Of(value) : Variant.Missing;
    }
}

/// <summary>Finite numbers with a decimal point, as an HTML number input sends them.</summary>
internal sealed class FractionCodec<T>() : Codec<T>(JsonValueKind.Number)
    where T : IFloatingPoint<T>
{
    public static readonly FractionCodec<T> Instance = new();

    private const NumberStyles Styles = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;

    internal override string Expected => "a number such as 1234.56, with a point before the decimals and no other separators";

    internal override bool TryParse(string text, [MaybeNullWhen(false)] out T value) =>
        T.TryParse(text, Styles, NumberFormatInfo.InvariantInfo, out value) && T.IsFinite(value);

    internal override string? Format(T value) => T.IsFinite(value) ? value.ToString(null, NumberFormatInfo.InvariantInfo) : null;

    internal override Variant ReadUsual(ReadOnlySpan<byte> text)
    {
        if (typeof(T) == typeof(decimal))
        {
            return ShortDecimal(text);
        }

        return T.TryParse(text, Styles, NumberFormatInfo.InvariantInfo, out var value) && T.IsFinite(value)
            ? Variant.Of(value)
            : Variant.Missing;
    }

    /// <summary>Reads a price or the like, whose digits fit a long, without the general parser's buffers.</summary>
    private static Variant ShortDecimal(ReadOnlySpan<byte> text)
    {
        const int MaxDigits = 18;
        var isNegative = text is [(byte)'-', ..];
        var digits = isNegative ? text[1..] : text;
        if (digits is not [not (byte)'.', ..] || digits.Length > MaxDigits)
        {
            return Variant.Missing;
        }

        var (number, point) = (0L, -1);
        for (var i = 0; i < digits.Length; i++)
        {
            if (char.IsAsciiDigit((char)digits[i]))
            {
                number = (number * 10) + (digits[i] - '0');
            }
            else if (digits[i] == '.' && point < 0)
            {
                point = i;
            }
            else
            {
                return Variant.Missing;
            }
        }

        var scale = point < 0 ? 0 : digits.Length - point - 1;
        return Variant.Of(new decimal((int)number, (int)(number >> 32), 0, isNegative, (byte)scale));
    }
}
