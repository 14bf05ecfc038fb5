using System.Globalization;
using System.Net;
using System.Reflection;
using System.Text.RegularExpressions;

namespace Generator.Tests.Routing;

/// <summary>Generated pairs of routes, with ASP.NET Core's matcher as the judge. Only an ambiguous match gives 500 here.</summary>
public sealed partial class RoutePairTests(RoutePairs pairs) : IClassFixture<RoutePairs>
{
    private static readonly string[] s_texts =
    [
        "", "a", "b", "ab", "abc", "abcdef", "a1", "a5", "a.txt", "a-b", "a:b", "a,b", "true", "txt", "NaN", " true", "0", "1", "5", "05", "10", "15", "-1", "-15", "005", " 1", "12345", "4294967296", "1.5", "1,5",
        "1e5", "1e-5", "1-1", "1.a", "1.txt", "14:30", "2026-01-31", "2026-01-31T14:30Z", "0f8fad5b-d9cb-469f-a165-70867728950e", new string('1', 32), new string('a', 32), "1/1", "true/true",
    ];

    [Fact]
    public async Task The_example_of_UF001_is_an_ambiguous_match()
    {
        var clashes = pairs.All.FindAll(pair => pair.Diagnostics.Exists(diagnostic => diagnostic.Id == "UF001"));
        Assert.InRange(clashes.Count, 50, 350);
        foreach (var pair in clashes)
        {
            Assert.True(pair.Diagnostics is [{ Id: "UF001" }, { Id: "UF001" }], pair.ToString());
            foreach (var example in pair.Diagnostics.Select(diagnostic => Example().Match(diagnostic.GetMessage(CultureInfo.InvariantCulture))).Where(example => !example.Value.Contains('<')))
            {
                using var response = await pairs.App.SendAsync(example.Groups[1].Value, example.Groups[2].Value);
                Assert.True(response.StatusCode == HttpStatusCode.InternalServerError, $"{(int)response.StatusCode} for {pair}");
            }
        }
    }

    [Fact]
    public async Task A_pair_with_no_diagnostic_is_never_ambiguous()
    {
        var clean = pairs.All.FindAll(pair => pair.Diagnostics.Count == 0);
        var served = 0;
        List<string> missed = [];
        foreach (var pair in clean)
        {
            foreach (var url in s_texts.SelectMany(_ => pair.HasTail ? ["", "/e", "/1", "/true"] : new[] { "" }, (text, tail) => $"/{pair.Name}/{text.Replace(" ", "%20")}{tail}"))
            {
                using var response = await pairs.App.SendAsync(pair.Source.Contains("HttpPost") ? "POST" : "GET", url);
                served += response.IsSuccessStatusCode ? 1 : 0;
                if (response.StatusCode == HttpStatusCode.InternalServerError)
                {
                    missed.Add($"{url} in {pair}");
                }
            }
        }

        Assert.True(missed.Count == 0, string.Join('\n', missed));
        Assert.InRange(clean.Count, 100, 350);
        Assert.True(served > 1000, $"Only {served} requests matched a route.");
    }

    [Fact]
    public async Task A_link_is_refused_or_reaches_its_own_action()
    {
        var followed = 0;
        List<string> strays = [];
        foreach (var pair in pairs.All.Where(pair => !pair.Source.Contains("HttpPost")))
        {
            foreach (var helper in pairs.Built.Assembly.GetType($"App.Routes+{pair.Name}")!.GetMethods(BindingFlags.Public | BindingFlags.Static))
            {
                // A route that takes every method leaves GET to a twin that names it, on purpose.
                var mayYield = pair.Source.Contains("HttpGet")
                    && Regex.IsMatch(pair.Source, $"Route\\(\"[^\"]*\"\\)\\] public string {helper.Name}");
                foreach (var link in mayYield || helper.GetParameters().Length == 0 ? [] : s_texts.Select(text => Link(helper, text)).OfType<string>().Distinct())
                {
                    using var response = await pairs.App.GetAsync(link);
                    followed++;
                    if (await response.Content.ReadAsStringAsync() != helper.Name)
                    {
                        strays.Add($"{helper.Name}'s {link} gave {(int)response.StatusCode} in {pair.Source}");
                    }
                }
            }
        }

        Assert.True(strays.Count == 0, string.Join('\n', strays.Take(20)));
        Assert.True(followed > 1000, $"Only {followed} links were followed.");
    }

    /// <summary>The link with this text for every string, and its number for every int; null if it is refused or has other types.</summary>
    private static string? Link(MethodInfo helper, string text)
    {
        var number = int.TryParse(text, CultureInfo.InvariantCulture, out var parsed) ? parsed : (int?)null;
        var arguments = helper.GetParameters().Select(parameter => parameter.ParameterType).Select(type =>
            type == typeof(string) ? text : type == typeof(string[]) ? text.Split('/') : type == typeof(int?) ? number : type == typeof(int) ? number ?? Type.Missing : Type.Missing).ToArray();
        try
        {
            return arguments.Contains(Type.Missing)
                ? null
                : (string?)helper.Invoke(null, BindingFlags.DoNotWrapExceptions, null, arguments, null);
        }
        catch (ArgumentException exception) when (exception.ParamName is "x" or "y" or "z")
        {
            return null;
        }
    }

    [GeneratedRegex(@"both match (\w+) (\S+)\. ")]
    private static partial Regex Example();
}
