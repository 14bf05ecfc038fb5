using System.Globalization;
using CsCheck;
using Microsoft.CodeAnalysis;

namespace Generator.Tests.Routing;

/// <summary>One project of generated controllers, each with the actions A and B, built and served.</summary>
public sealed class RoutePairs : IAsyncLifetime
{
    private const int Count = 400;

    /// <summary>The first segment, the type of its parameter <c>x</c>, and that of <c>y</c> if it has one.</summary>
    private static readonly (string Template, string Parameters)[] s_narrow =
    [
        .. "int long byte ulong decimal double bool char Guid DateOnly TimeOnly DateTime DateTimeOffset TimeSpan Size Rights Version".Split(' ').Select(type => ("{x}", $"{type} x")),
        .. "int long bool guid decimal double datetime alpha slug file nonfile required length(1) length(2) length(4,5) minlength(5) maxlength(3) min(10) max(9) range(5,12) int:length(3) alpha:minlength(6) regex(^a) regex(^[0-9]+$)"
            .Split(' ').Select(constraint => ($"{{x:{constraint}}}", "string x")),
        ("{x?}", "int? x"), ("{x:alpha?}", "string? x"), ("{x=5}", "int x"), ("{x:max(-1)}", "int x"), ("{x:length(2)}", "int x"),
        ("a{x}", "string x"), ("A{x}", "int x"), ("ab{x}", "string x"), ("{x}.txt", "string x"), ("{x}5", "int x"), ("{x}-{y}", "int x, int y"),
        ("{x}-{y}", "string x, string y"), ("{x}.{y}", "int x, int y"), ("{x}.{y?}", "string x, string? y"), ("{x}.{y?}", "int x, Size? y"), ("{x}:{y:alpha}", "string x, string y"),
    ];

    private static readonly (string Template, string Parameters)[] s_wide = [("{x}", "string x"), ("{x?}", "string? x"), ("{x=a}", "string x"), ("a", ""), ("A", ""), ("1", "")];

    private static readonly (string Template, string Parameters)[] s_rest =
    [
        ("{**x}", "string x"), ("{*x}", "params string[] x"), ("{*x}", "params int[] x"), ("{*x}", "params bool[] x"), ("{**x}", "int x"), ("{**x}", "Guid? x"),
        ("{**x:file}", "string x"), ("{**x:nonfile}", "string x"), ("{**x:length(9)}", "string x"), ("{**x:alpha}", "string x"),
    ];

    private static readonly Gen<(string Template, string Parameters)> s_tail = Gen.OneOf(("/e", ""), ("/E/", ""), ("/{z?}", "string? z"), ("/{z}", "int z"), ("/{z?}", "bool? z"), ("/{**z}", "string z"));

    private static readonly Gen<string> s_verb = Gen.OneOf("Route", "HttpGet", "HttpGet", "HttpPost");

    public List<Pair> All { get; } = [];

    public BuiltProject Built { get; private set; } = null!;

    public TestApp App { get; private set; } = null!;

    public async Task InitializeAsync()
    {
        var random = new PCG(1, 2026);
        T Next<T>(Gen<T> values) => values.Generate(random, null, out _);
        for (var i = 0; i < Count; i++)
        {
            // Most pairs get equal precedence and methods, since no other pair can clash.
            var heads = Next(Gen.OneOf(s_narrow, s_narrow, s_narrow, s_narrow, s_narrow, s_wide, s_rest, [.. s_narrow.Take(20), .. s_wide, .. s_rest]));
            var hasTail = Next(Gen.Int[0, 4]) == 0;
            var verb = Next(s_verb);
            string Action(string name)
            {
                var head = Next(Gen.OneOf(heads));
                var tail = hasTail && !head.Template.Contains('*') ? Next(s_tail) : ("", "");
                var parameters = string.Join(", ", new[] { head.Parameters, tail.Item2 }.Where(text => text.Length > 0));
                return $"[{(Next(Gen.Int[0, 7]) == 0 ? Next(s_verb) : verb)}(\"{head.Template}{tail.Item1}\")] public string {name}({parameters}) => \"{name}\";";
            }

            All.Add(new Pair($"P{i}", $"[Route(\"p{i}\")] public class P{i}Controller : ActionController {{ {Action("A")} {Action("B")} }}", hasTail));
        }

        Built = await new TestProject(
            string.Join('\n', All.Select(pair => pair.Source)),
            """
            public enum Size { A, Txt, True }
            [Flags] public enum Rights { A = 1, B = 2 }
            public record Version(string Text) : IParsable<Version>
            {
                public static Version Parse(string s, IFormatProvider? provider) => new(s);
                public static bool TryParse(string? s, IFormatProvider? provider, out Version result) => (result = new(s!)).Text.Contains('.');
            }
            """).BuildAsync();
        foreach (var diagnostic in Built.Diagnostics)
        {
            Assert.True(diagnostic.Id is "UF001" or "UF002", diagnostic.ToString());
            All[diagnostic.Location.GetLineSpan().StartLinePosition.Line].Diagnostics.Add(diagnostic);
        }

        App = await Built.ServeAsync();
    }

    public async Task DisposeAsync() => await App.DisposeAsync();

    public sealed record Pair(string Name, string Source, bool HasTail)
    {
        public List<Diagnostic> Diagnostics { get; } = [];

        public override string ToString() =>
            string.Join('\n', Diagnostics.Select(diagnostic => diagnostic.GetMessage(CultureInfo.InvariantCulture)).Prepend(Source));
    }
}
