using System.Globalization;
using System.Numerics;
using UrlFramework.Shared;

namespace UrlFramework.Generators.Routing;

/// <summary>What each simple type takes in a path. These mirror the runtime's codecs.</summary>
internal static class TypeRules
{
    private const NumberStyles Fraction = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;

    private static CultureInfo Invariant => CultureInfo.InvariantCulture;

    public static TextRule Of(SimpleType type) => type.Key switch
    {
        "sbyte" => Signed(type.Key, 8),
        "short" => Signed(type.Key, 16),
        "int" => Signed(type.Key, 32),
        "long" or "nint" => Signed(type.Key, 64),
        "int128" => Signed(type.Key, 128),
        "byte" => Unsigned(type.Key, 8),
        "ushort" => Unsigned(type.Key, 16),
        "uint" => Unsigned(type.Key, 32),
        "ulong" or "nuint" => Unsigned(type.Key, 64),
        "uint128" => Unsigned(type.Key, 128),
        "biginteger" => Integer(type.Key, null, null),
        "decimal" => Number(type.Key, static text => decimal.TryParse(text, Fraction, Invariant, out _)),
        "double" => Floating(type.Key, double.MaxValue),
        "float" => Floating(type.Key, float.MaxValue),
        "half" => Floating(type.Key, 65504),
        "bool" => Boolean(type.Key),
        "guid" => Guid(),
        "date" => Time(type.Key, TextKinds.Date, 10, 10, ["2026-01-31"], static text => IsMoment(text, [DateFormats.Date])),
        "time" => Time(type.Key, TextKinds.Time, 5, int.MaxValue, ["14:30", "14:30:00"], static text => IsMoment(text, DateFormats.Times)),
        "datetime" => Time(type.Key, TextKinds.Date | TextKinds.Moment, 10, int.MaxValue, ["2026-01-31", "2026-01-31T14:30"], IsMoment),
        "datetimeoffset" => Time(type.Key, TextKinds.Moment, 17, int.MaxValue, ["2026-01-31T14:30Z"], IsInstant),
        "timespan" => Time(type.Key, TextKinds.Time, 3, int.MaxValue, ["14:30", "1:2"], IsDuration),
        "char" => new TextRule(type.Key, static text => text.Length == 1) { MinLength = 1, MaxLength = 1 },
        "string" or "uri" => new TextRule(type.Key, static _ => true),
        _ when type.EnumKind == "flags" => Flags(type.Key, type.Members),
        _ when type.EnumKind is not null => Words(type.Key, type.Members),
        _ => new TextRule(type.Key, static _ => null) { IsOpaque = true },
    };

    /// <summary>What the catch-all of a <c>params</c> parameter takes: values of the type, with slashes between them.</summary>
    public static TextRule ListOf(SimpleType type)
    {
        var item = Of(type);
        bool? TakesEach(string text) =>
            text.Split(['/'], StringSplitOptions.RemoveEmptyEntries).Aggregate((bool?)true, (all, one) => all & item.Test(one));
        return new(item.Name + "[]", TakesEach)
        {
            Kinds = item.Kinds | TextKinds.Other,
            IsOpaque = item.IsOpaque,
            MinLength = item.MinLength,
            Samples = item.Samples,
            MayHold = c => c == '/' || item.MayHold(c),
        };
    }

    public static TextRule Integer(string name, BigInteger? min, BigInteger? max, NumberStyles styles = NumberStyles.AllowLeadingSign) =>
        new(name, text => BigInteger.TryParse(text, styles, Invariant, out var value) && !(value < min) && !(value > max))
        {
            Kinds = TextKinds.Integer,
            Min = min,
            Max = max,
            MayHold = static c => c is (>= '0' and <= '9') or '-' or '+' || char.IsWhiteSpace(c),
        };

    public static TextRule Boolean(string name) => Words(name, ["true", "false"]) with { Kinds = TextKinds.Boolean };

    public static TextRule Number(string name, Func<string, bool> test) => new(name, text => test(text))
    {
        Kinds = TextKinds.Integer | TextKinds.Fraction,
        Samples = ["1.5"],
        MayHold = static c => c is (>= '0' and <= '9') or '-' or '+' or '.' or ',' or 'e' or 'E' || char.IsWhiteSpace(c),
    };

    public static TextRule Guid() => new("guid", static text => text.Length == 32 ? null : System.Guid.TryParse(text, out _))
    {
        Kinds = TextKinds.Guid,
        MinLength = 32,
        Samples = ["0f8fad5b-d9cb-469f-a165-70867728950e"],
        MayHold = static c => Uri.IsHexDigit(c) || "-{}(),xX+".Contains(c) || char.IsWhiteSpace(c),
    };

    private static TextRule Words(string name, IReadOnlyList<string> words) =>
        new(name, text => words.Contains(text, StringComparer.OrdinalIgnoreCase))
        {
            IsFinite = true,
            Samples = words,
            MayHold = c => words.Any(word => word.IndexOf(c.ToString(), StringComparison.OrdinalIgnoreCase) >= 0),
        };

    private static TextRule Signed(string name, int bits) =>
        Integer(name, -(BigInteger.One << (bits - 1)), (BigInteger.One << (bits - 1)) - 1);

    private static TextRule Unsigned(string name, int bits) => Integer(name, 0, (BigInteger.One << bits) - 1);

    private static TextRule Floating(string name, double max) =>
        Number(name, text => double.TryParse(text, Fraction, Invariant, out var value) && Math.Abs(value) <= max);

    private static bool IsMoment(string text, string[] formats) =>
        DateTime.TryParseExact(text, formats, Invariant, DateTimeStyles.RoundtripKind, out _);

    private static bool IsMoment(string text) => IsMoment(text, DateFormats.Moments);

    private static bool IsInstant(string text) => DateFormats.HasOffset(text) && IsMoment(text);

    private static bool IsDuration(string text) => text.Contains(':') && TimeSpan.TryParseExact(text, "c", Invariant, out _);

    private static TextRule Time(string name, TextKinds kinds, int minLength, int maxLength, string[] samples, Func<string, bool> test) =>
        new(name, text => test(DateFormats.Normalize(text)))
        {
            Kinds = kinds,
            MinLength = minLength,
            MaxLength = maxLength,
            Samples = samples,
            MustHold = kinds == TextKinds.Time || kinds == TextKinds.Moment ? ':' : '-',
            MayHold = c => c is (>= '0' and <= '9') or '-' || (kinds != TextKinds.Date && ":.+TtZz ".Contains(c)),
        };

    private static TextRule Flags(string key, EquatableArray<string> words) =>
        new(key, text => text.Split(',').All(name => words.Contains(name.Trim(), StringComparer.OrdinalIgnoreCase)))
        {
            Kinds = TextKinds.Word | TextKinds.Boolean | TextKinds.Other,
            Samples = [.. words, string.Join(",", words)],
        };
}
