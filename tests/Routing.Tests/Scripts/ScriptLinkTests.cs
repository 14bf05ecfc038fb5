using System.Collections.Immutable;
using System.Reflection;
using CsCheck;
using TestSupport;

namespace Routing.Tests.Scripts;

/// <summary>A script's helper gives the text of the C# one, or throws.</summary>
public sealed class ScriptLinkTests
{
    private const int CallsPerHelper = 120;

    // Texts that constraints, defaults and sibling routes of this project's controllers tell apart.
    private static readonly string[] s_words =
    [
        "recent", "RECENT", "purge", "revision", "late", "new", "date", "en", "tea", "ab-1", "aaa", "5", "-7", "12", "007", "1.5", "true",
        "a.b", "may.1", "a.", ".a", "a/b", "a/", "", "é", "x y", "2026-01-31", "0f8fad5b-d9cb-469f-a165-70867728950e", "3000000000",
    ];

    // Their arguments must meet a validation attribute or a constraint that only the server can test.
    private static readonly string[] s_leftToServer =
        ["Wiki.Rate", "Wiki.Invite", "Constraint.Even", "Constraint.Moment", "Constraint.Money", "Constraint.Real", "Constraint.Small"];

    private readonly PCG _random = new(1, 2026);

    [SkippableFact]
    public async Task Each_value_of_the_round_trip_gives_the_same_link()
    {
        var calls = LinkValues.All.Values.Append(LinkValues.OrdinaryText)
            .SelectMany(values => values.Helpers, (values, helper) => (values, helper))
            .SelectMany(
                entry => Enumerable.Range(0, entry.values.Count), (entry, _) => (entry.helper, entry.values.For(entry.helper, _random)))
            .Select(entry => new Call(entry.helper, [entry.Item2.Argument]));

        // Only a type's own parser knows whether it keeps the spaces around its text.
        await CompareAsync(calls, mayRefuse: call => call.Name is "OfLabel.Query" or "OfLabel.Queries");
    }

    [SkippableFact]
    public async Task Each_other_helper_picks_the_same_route_and_refuses_the_same_values()
    {
        var calls = HelpersOf(typeof(Routes))
            .Where(helper => !helper.DeclaringType!.Name.StartsWith("Of", StringComparison.Ordinal))
            .SelectMany(helper => Enumerable.Repeat(helper, helper.GetParameters().Length == 0 ? 1 : CallsPerHelper))
            .Select(helper => new Call(helper, [.. helper.GetParameters().Select(parameter => Next(parameter.ParameterType))]))
            .Where(call => !s_leftToServer.Contains(call.Name) || !call.Expected.StartsWith("refused", StringComparison.Ordinal))
            .Where(call => call.Name is not ("Constraint.Code" or "Constraint.MvcCode" or "Constraint.Nested" or "Constraint.Looking")
                || call.Arguments[0] is not "é");

        await CompareAsync(calls, mayRefuse: _ => false);
    }

    [SkippableFact]
    public async Task A_script_s_own_values_methods_and_path_base()
    {
        Dictionary<string, string> cases = new()
        {
            ["Routes.wiki.search('tea', undefined, true)"] = Routes.Wiki.Search("tea", exact: true),
            ["Routes.wiki.browse({ page: 2 })"] = "/wiki/browse/?Page=2",
            ["Routes.ofDateTime.segment(new Date('2026-01-31T14:30:00.250Z'))"] =
                Routes.OfDateTime.Segment(new DateTime(2026, 1, 31, 14, 30, 0, 250, DateTimeKind.Utc)),
            ["Routes.ofDateTimeOffset.query(new Date(0))"] = Routes.OfDateTimeOffset.Query(DateTimeOffset.UnixEpoch),
            ["Routes.ofTimeOnly.query('14:30')"] = Routes.OfTimeOnly.Query(new TimeOnly(14, 30)),
            ["Routes.ofDecimal.query(1.5)"] = Routes.OfDecimal.Query(1.5m),
            ["Routes.ofDateOnly.query('2026-02-30')"] = "refused value",
            ["Routes.ofInt64.query(2 ** 53)"] = "refused value",
            ["Routes.wiki.revision('5/../x')"] = "refused id",
            ["Routes.wiki.revision(2 ** 31)"] = "refused id",
            ["Routes.wiki.revision()"] = "refused id",
            ["Routes.wiki.revision(1, 2)"] = "refused #2",
            ["Routes.wiki.index('a'.repeat(9000))"] = "refused title",
            ["Routes.wiki.browse({ title: 'tea' })"] = "refused filter",
            ["Routes.wiki.purge.methods"] = "POST",
            ["Routes.calendar.verbs.methods"] = "GET,HEAD,POST,PUT",
            ["Routes.wiki.recent.methods.includes('DELETE')"] = "true",
            ["(setPathBase('/base/'), Routes.wiki.recent())"] = "/base/wiki/recent/",
            ["(setPathBase('https://a.example/'), Routes.wiki.recent())"] = "https://a.example/wiki/recent/",
            ["(setPathBase('/'), Routes.wiki.recent())"] = "/wiki/recent/",
        };

        Assert.Equal(cases.Values, await Script.EvaluateAsync(cases.Keys));
    }

    [SkippableFact]
    public async Task TypeScript_accepts_the_right_calls_and_rejects_the_wrong_ones()
    {
        var compiler = Path.Combine(Script.Folder, "node_modules/typescript/bin/tsc");
        Node.Require(File.Exists(compiler), $"TypeScript. Run 'npm ci' in {Script.Folder}");

        var (exitCode, output) = await Node.RunAsync(
            compiler, "--strict", "--noEmit", "--skipDefaultLibCheck", "--module", "nodenext", Path.Combine(Script.Folder, "calls.mts"));

        Assert.True(exitCode == 0, output);
    }

    private static IEnumerable<MethodInfo> HelpersOf(Type group) =>
        group.GetMethods(BindingFlags.Public | BindingFlags.Static).Concat(group.GetNestedTypes().SelectMany(HelpersOf));

    private static async Task CompareAsync(IEnumerable<Call> all, Func<Call, bool> mayRefuse)
    {
        var calls = all.ToList();
        var links = await Script.EvaluateAsync(calls.Select(call => call.Source));
        var wrong = calls.Zip(links, (call, link) => (call, link))
            .Where(pair => pair.link != pair.call.Expected && !(mayRefuse(pair.call) && pair.link == "refused value"))
            .DistinctBy(pair => pair.call.Name)
            .Select(pair => $"{pair.call.Source} gave {pair.link}, and C# {pair.call.Expected}");

        Assert.False(wrong.Any(), string.Join('\n', wrong));
        Assert.Contains(links, link => link.StartsWith('/'));
    }

    private T Pick<T>(params T[] values) => values[_random.Next((uint)values.Length)];

    private object? Next(Type type) => type switch
    {
        _ when Nullable.GetUnderlyingType(type) is { } inner => Pick(null, Next(inner), Next(inner)),
        _ when type == typeof(string) => Pick<string?>([null, .. s_words]),
        _ when type == typeof(int) => Pick(1, 1, 0, -3, 12, 987, 2026, 123456),
        _ when type == typeof(decimal) => Pick(1.5m, 1.50m, 2m),
        _ when type == typeof(Label) => Pick(null, new Label(Pick(s_words))),
        _ when type == typeof(Filter) => new Filter(
            (string?)Next(typeof(string)), Pick(1, 2), Pick<Colour[]?>(null, [], [Colour.Red, Colour.Blå])),
        _ when type == typeof(ImmutableArray<int>) => Pick<ImmutableArray<int>>([], [1, 2]),
        _ when type == typeof(int[]) => Pick<int[]?>(null, [], [1, 2]),
        _ when type == typeof(string[]) => Pick<string[]>([], [Pick(s_words)], [Pick(s_words), Pick(s_words)]),
        _ => LinkValues.All[type.Name].Next(_random, 1, 1).GetValue(0),
    };

    private sealed record Call(MethodInfo Helper, object?[] Arguments)
    {
        public string Name => $"{Helper.DeclaringType!.Name}.{Helper.Name}";

        public string Source => Script.Call(Helper, Arguments);

        // Asked once: a helper can test the app's own constraints only while a host runs, and other tests start and stop hosts.
        public string Expected { get; } = LinkOrRefusal(Helper, Arguments);

        private static string LinkOrRefusal(MethodInfo helper, object?[] arguments)
        {
            try
            {
                return (string)helper.Invoke(null, BindingFlags.DoNotWrapExceptions, null, arguments, null)!;
            }
            catch (ArgumentException refusal)
            {
                return $"refused {refusal.ParamName}";
            }
        }
    }
}
