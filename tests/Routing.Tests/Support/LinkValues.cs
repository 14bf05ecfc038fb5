using System.Net;
using System.Numerics;
using System.Reflection;
using CsCheck;

namespace Routing.Tests.Support;

/// <summary>Values of one simple type, with the awkward ones among them.</summary>
/// <param name="Type">The type.</param>
/// <param name="Next">Makes an array of between so many and so many values.</param>
/// <param name="MayBeRefused">Whether a helper may refuse a value.</param>
/// <param name="Count">How many are worth trying.</param>
internal sealed record LinkValues(Type Type, Func<PCG, int, int, Array> Next, Func<object?, bool> MayBeRefused, int Count)
{
    private static readonly string[] s_pieces =
    [
        "a", "Z", "7", " ", "/", "%2F", "%2f", "%", "%25", "%2E", "+", "?", "#", "&", "=", "\\", ";", ":", "'", "\"", "<", "[", "]", "{",
        "~end", "v-", "é", "İ", "茶", "😀", "\n", "\t", "\u00a0", "\ufeff", "\ufffd",
    ];

    private static readonly Gen<string> s_anyText =
        Gen.OneOf([.. s_pieces, ".", "..", "/", "\0", "\ud800"]).Array[0, 5].Select(pieces => string.Concat(pieces));

    private static readonly Gen<long> s_wide = Gen.OneOf(Gen.Long, Gen.OneOf(0, -1, long.MinValue, long.MaxValue));

    private static readonly Gen<long> s_ticks = Gen.OneOf(
        Gen.Long[0, DateTime.MaxValue.Ticks],
        Gen.Long[0, 3_000_000].Select(days => days * TimeSpan.TicksPerDay),
        Gen.OneOf(0, DateTime.MaxValue.Ticks));

    private static readonly Gen<double> s_fraction =
        Gen.OneOf(Gen.Double, Gen.OneOf(0.1, -0.0, 1e21, 5e-324, double.MaxValue, double.NaN, double.NegativeInfinity));

    public static LinkValues OrdinaryText { get; } =
        Of(Gen.OneOf([.. s_pieces.Except(["/", "v-"]), "a/b", "a.b"]).Array[1, 6].Select(pieces => string.Concat(pieces)), count: 150);

    /// <summary>The values of each simple type, by its name.</summary>
    public static Dictionary<string, LinkValues> All { get; } = new[]
    {
        Of(s_anyText, _ => true, 150),
        Of(s_anyText.Select(text => new Label(text)), _ => true, 60),
        Of(s_anyText.Where(IsUri).Select(text => new Uri(text, UriKind.RelativeOrAbsolute)), _ => true),
        Of(Gen.OneOf(Gen.Char, Gen.OneOf('/', '%', ' ', '.', '\n')), IsAwkward),
        Of(Gen.Bool),
        Integer<sbyte>(), Integer<byte>(), Integer<short>(), Integer<ushort>(), Integer<int>(), Integer<uint>(), Integer<long>(),
        Integer<ulong>(), Integer<nint>(), Integer<nuint>(), Integer<Int128>(), Integer<UInt128>(),
        Of(s_wide.Select(value => BigInteger.Pow(value, 3))),
        Of(s_fraction, value => !double.IsFinite(value)),
        Of(s_fraction.Select(value => (float)value), value => !float.IsFinite(value)),
        Of(Gen.UShort.Select(BitConverter.UInt16BitsToHalf), value => !Half.IsFinite(value)),
        Of(Gen.OneOf(Gen.Decimal, Gen.OneOf(46.530m, decimal.MinValue, 1e-28m))),
        Of(Gen.Guid),
        Of(s_ticks.Select(ticks => DateOnly.FromDateTime(new DateTime(ticks)))),
        Of(s_ticks.Select(ticks => TimeOnly.FromDateTime(new DateTime(ticks)))),
        Of(Gen.Select(s_ticks, Gen.OneOf(DateTimeKind.Utc, DateTimeKind.Unspecified), (ticks, kind) => new DateTime(ticks, kind))),
        Of(Gen.Select(s_ticks, Gen.Int[-840, 840], Instant)),
        Of(s_wide.Select(ticks => new TimeSpan(ticks))),
        Of(Gen.Int[-1, 3].Select(value => (Colour)value), value => !Enum.IsDefined(value)),
        Of(Gen.Int[0, 4].Select(value => (Access)value), value => (int)value > 3),
        Of(Gen.OneOf(Gen.Byte.Array[4], Gen.Byte.Array[16]).Select(bytes => new IPAddress(bytes))),
    }.ToDictionary(values => values.Type.Name);

    /// <summary>The six helpers that take the type, one for each place that a URL has.</summary>
    public MethodInfo[] Helpers => typeof(Routes).GetNestedType("Of" + Type.Name)!.GetMethods(BindingFlags.Public | BindingFlags.Static);

    /// <summary>An argument for one of those helpers, and the values in it.</summary>
    public (object? Argument, Array Items) For(MethodInfo helper, PCG random)
    {
        var isList = helper.GetParameters()[0].ParameterType.IsArray;
        var items = isList ? Next(random, 0, 3) : Next(random, 1, 1);
        return (isList ? items : items.GetValue(0), items);
    }

    private static LinkValues Of<T>(Gen<T> values, Func<T, bool>? mayBeRefused = null, int count = 21) => new(
        typeof(T),
        (random, least, most) => values.Array[least, most].Generate(random, null, out _),
        value => mayBeRefused?.Invoke((T)value!) == true,
        count);

    private static LinkValues Integer<T>()
        where T : IBinaryInteger<T>, IMinMaxValue<T> => Of(Gen.OneOf(s_wide.Select(T.CreateTruncating), Gen.OneOf(T.MinValue, T.MaxValue)));

    private static bool IsUri(string text) => Uri.TryCreate(text, UriKind.RelativeOrAbsolute, out _);

    private static bool IsAwkward(char value) => value is '.' or '/' or '\0' || char.IsSurrogate(value) || char.IsWhiteSpace(value);

    private static DateTimeOffset Instant(long ticks, int minutes) =>
        new((ticks / 2) + TimeSpan.TicksPerDay, TimeSpan.FromMinutes(minutes));
}
