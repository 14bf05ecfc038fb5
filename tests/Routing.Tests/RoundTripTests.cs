using System.Collections;
using System.Globalization;
using System.Net;
using System.Numerics;
using System.Reflection;
using CsCheck;

namespace Routing.Tests;

/// <summary>The helper throws, or a request for its link reaches that action with an equal argument.</summary>
public sealed class RoundTripTests(ServedSite site) : IClassFixture<ServedSite>
{
    private static readonly string[] s_cultures = ["", "de-DE", "tr-TR", "ar-SA", "th-TH", "sv-SE", "fa-IR"];

    private static readonly string[] s_pieces =
        ["a", "Z", "7", " ", "/", "%2F", "%2f", "%", "%25", "%2E", "+", "?", "#", "&", "=", "\\", ";", ":", "'", "\"", "<", "[", "]", "{", "~end", "v-", "é", "İ", "茶", "😀", "\n", "\t", "\u00a0", "\ufeff", "\ufffd"];

    private static readonly Gen<string> s_anyText = Gen.OneOf([.. s_pieces, ".", "..", "/", "\0", "\ud800"]).Array[0, 5].Select(pieces => string.Concat(pieces));

    private static readonly Gen<long> s_wide = Gen.OneOf(Gen.Long, Gen.OneOf(0, -1, long.MinValue, long.MaxValue));

    private static readonly Gen<long> s_ticks = Gen.OneOf(Gen.Long[0, DateTime.MaxValue.Ticks], Gen.Long[0, 3_000_000].Select(days => days * TimeSpan.TicksPerDay), Gen.OneOf(0, DateTime.MaxValue.Ticks));

    private static readonly Gen<double> s_fraction = Gen.OneOf(Gen.Double, Gen.OneOf(0.1, -0.0, 1e21, 5e-324, double.MaxValue, double.NaN, double.NegativeInfinity));

    private static readonly Dictionary<string, Func<RoundTripTests, Task>> s_cases = new[]
    {
        Case(s_anyText, _ => true, 150),
        Case(s_anyText.Select(text => new Label(text)), _ => true, 60),
        Case(s_anyText.Where(text => Uri.TryCreate(text, UriKind.RelativeOrAbsolute, out _)).Select(text => new Uri(text, UriKind.RelativeOrAbsolute)), _ => true),
        Case(Gen.OneOf(Gen.Char, Gen.OneOf('/', '%', ' ', '.', '\n')), value => value is '.' or '/' or '\0' || char.IsSurrogate(value) || char.IsWhiteSpace(value)),
        Case(Gen.Bool),
        Integer<sbyte>(), Integer<byte>(), Integer<short>(), Integer<ushort>(), Integer<int>(), Integer<uint>(), Integer<long>(), Integer<ulong>(),
        Integer<nint>(), Integer<nuint>(), Integer<Int128>(), Integer<UInt128>(),
        Case(s_wide.Select(value => BigInteger.Pow(value, 3))),
        Case(s_fraction, value => !double.IsFinite(value)),
        Case(s_fraction.Select(value => (float)value), value => !float.IsFinite(value)),
        Case(Gen.UShort.Select(BitConverter.UInt16BitsToHalf), value => !Half.IsFinite(value)),
        Case(Gen.OneOf(Gen.Decimal, Gen.OneOf(46.530m, decimal.MinValue, 1e-28m))),
        Case(Gen.Guid),
        Case(s_ticks.Select(ticks => DateOnly.FromDateTime(new DateTime(ticks)))),
        Case(s_ticks.Select(ticks => TimeOnly.FromDateTime(new DateTime(ticks)))),
        Case(Gen.Select(s_ticks, Gen.OneOf(DateTimeKind.Utc, DateTimeKind.Unspecified), (ticks, kind) => new DateTime(ticks, kind))),
        Case(Gen.Select(s_ticks, Gen.Int[-840, 840], (ticks, minutes) => new DateTimeOffset((ticks / 2) + TimeSpan.TicksPerDay, TimeSpan.FromMinutes(minutes)))),
        Case(s_wide.Select(ticks => new TimeSpan(ticks))),
        Case(Gen.Int[-1, 3].Select(value => (Colour)value), value => !Enum.IsDefined(value)),
        Case(Gen.Int[0, 4].Select(value => (Access)value), value => (int)value > 3),
        Case(Gen.OneOf(Gen.Byte.Array[4], Gen.Byte.Array[16]).Select(bytes => new IPAddress(bytes))),
    }.ToDictionary();

    public static TheoryData<string> Types => [.. s_cases.Keys];

    [Theory]
    [MemberData(nameof(Types))]
    public Task A_value_comes_back_or_is_refused(string type) => s_cases[type](this);

    [Fact]
    public Task Ordinary_text_is_never_refused() =>
        CheckAsync(Gen.OneOf([.. s_pieces.Except(["/", "v-"]), "a/b", "a.b"]).Array[1, 6].Select(pieces => string.Concat(pieces)), _ => false, 150);

    private static KeyValuePair<string, Func<RoundTripTests, Task>> Case<T>(Gen<T> values, Func<T, bool>? mayBeRefused = null, int count = 21) =>
        new(typeof(T).Name, tests => tests.CheckAsync(values, mayBeRefused ?? (_ => false), count));

    private static KeyValuePair<string, Func<RoundTripTests, Task>> Integer<T>()
        where T : IBinaryInteger<T>, IMinMaxValue<T> => Case(Gen.OneOf(s_wide.Select(T.CreateTruncating), Gen.OneOf(T.MinValue, T.MaxValue)));

    /// <summary>The value with what <c>Equals</c> overlooks: a kind, an offset, a URL's spelling.</summary>
    private static object? Exactly(object? value) => value switch
    {
        DateTime moment => (moment, moment.Kind),
        DateTimeOffset instant => (instant, instant.Offset),
        Uri url => url.OriginalString,
        _ => value,
    };

    private static object?[] Items(object? value) => value is Array items ? [.. ((IEnumerable)items).Cast<object?>().Select(Exactly)] : [Exactly(value)];

    private async Task CheckAsync<T>(Gen<T> values, Func<T, bool> mayBeRefused, int count)
    {
        var random = new PCG(1, 2026);
        var helpers = typeof(Routes).GetNestedType("Of" + typeof(T).Name)!.GetMethods(BindingFlags.Public | BindingFlags.Static);
        Assert.Equal(6, helpers.Length);
        foreach (var helper in helpers)
        {
            var arrived = 0;
            for (var i = 0; i < count; i++)
            {
                var isList = helper.GetParameters()[0].ParameterType.IsArray;
                var items = values.Array[isList ? 0 : 1, isList ? 3 : 1].Generate(random, null, out _);
                if (await FollowAsync(helper, isList ? items : items[0], s_cultures[i % s_cultures.Length], i % 2 == 0 ? "/base" : "") is { } refusal)
                {
                    Assert.Equal("value", refusal.ParamName);
                    Assert.True(items.Any(mayBeRefused), $"{refusal.Message} The values were: {string.Join(", ", items)}");
                }
                else
                {
                    arrived++;
                }
            }

            Assert.True(arrived >= count / 5, $"Only {arrived} links of {helper.Name} were followed.");
        }
    }

    private async Task<ArgumentException?> FollowAsync(MethodInfo helper, object? argument, string culture, string pathBase)
    {
        CultureInfo.CurrentCulture = CultureInfo.GetCultureInfo(culture);
        string link;
        try
        {
            using var scope = pathBase.Length == 0 ? null : LinkScope.Begin(site.App.App.Services, new Uri(pathBase, UriKind.Relative));
            link = (string)helper.Invoke(null, BindingFlags.DoNotWrapExceptions, null, [argument], null)!;
        }
        catch (ArgumentException refusal)
        {
            return refusal;
        }

        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;

        // The client resolves and normalizes the link, as a browser would.
        using var request = new HttpRequestMessage(HttpMethod.Get, link) { Headers = { { "X-Culture", culture } } };
        using var response = await site.App.Client.SendAsync(request);
        var answer = await response.Content.ReadAsStringAsync();
        Assert.StartsWith(pathBase + "/of_", link, StringComparison.Ordinal);
        Assert.True(answer.Equals($"{helper.DeclaringType!.Name}.{helper.Name}", StringComparison.OrdinalIgnoreCase), $"{link} gave {(int)response.StatusCode} {answer}");
        var got = site.App.App.Services.GetRequiredService<Arrival>().Value;
        Assert.True(Items(argument).SequenceEqual(Items(got)), $"{link} arrived as {string.Join(", ", Items(got))}");
        return null;
    }
}
