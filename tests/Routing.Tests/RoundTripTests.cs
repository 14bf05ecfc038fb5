using System.Collections;
using System.Globalization;
using System.Reflection;
using CsCheck;

namespace Routing.Tests;

/// <summary>The helper throws, or a request for its link reaches that action with an equal argument.</summary>
public sealed class RoundTripTests(ServedSite site) : IClassFixture<ServedSite>
{
    private static readonly string[] s_cultures = ["", "de-DE", "tr-TR", "ar-SA", "th-TH", "sv-SE", "fa-IR"];

    public static TheoryData<string> Types => [.. LinkValues.All.Keys];

    [Theory]
    [MemberData(nameof(Types))]
    public Task A_value_comes_back_or_is_refused(string type) => CheckAsync(LinkValues.All[type]);

    [Fact]
    public Task Ordinary_text_is_never_refused() => CheckAsync(LinkValues.OrdinaryText);

    /// <summary>The value with what <c>Equals</c> overlooks: a kind, an offset, a URL's spelling.</summary>
    private static object? Exactly(object? value) => value switch
    {
        DateTime moment => (moment, moment.Kind),
        DateTimeOffset instant => (instant, instant.Offset),
        Uri url => url.OriginalString,
        _ => value,
    };

    private static object?[] Items(object? value) =>
        value is Array items ? [.. ((IEnumerable)items).Cast<object?>().Select(Exactly)] : [Exactly(value)];

    private async Task CheckAsync(LinkValues values)
    {
        var random = new PCG(1, 2026);
        var helpers = values.Helpers;
        Assert.Equal(6, helpers.Length);
        foreach (var helper in helpers)
        {
            var arrived = 0;
            for (var i = 0; i < values.Count; i++)
            {
                var (argument, items) = values.For(helper, random);
                if (await FollowAsync(helper, argument, s_cultures[i % s_cultures.Length], i % 2 == 0 ? "/base" : "") is { } refusal)
                {
                    Assert.Equal("value", refusal.ParamName);
                    var given = items.Cast<object?>().ToList();
                    Assert.True(given.Any(values.MayBeRefused), $"{refusal.Message} The values were: {string.Join(", ", given)}");
                }
                else
                {
                    arrived++;
                }
            }

            Assert.True(arrived >= values.Count / 5, $"Only {arrived} links of {helper.Name} were followed.");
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
        Assert.True(
            answer.Equals($"{helper.DeclaringType!.Name}.{helper.Name}", StringComparison.OrdinalIgnoreCase), $"{link} gave {(int)response.StatusCode} {answer}");
        var got = site.App.App.Services.GetRequiredService<Arrival>().Value;
        Assert.True(Items(argument).SequenceEqual(Items(got)), $"{link} arrived as {string.Join(", ", Items(got))}");
        return null;
    }
}
