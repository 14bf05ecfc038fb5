using CsCheck;
using Microsoft.AspNetCore.Routing.Patterns;
using UrlFramework.Generators.Routing;

namespace Generator.Tests.Routing;

/// <summary>The build's parser, with ASP.NET Core's as the judge.</summary>
public sealed class TemplateParserTests
{
    private static readonly Gen<string> s_noise = Text(12, "{", "}", "{{", "}}", "/", "*", "?", ":", "=", "(", ")", ".", "~", "a", "A", "b", " ", "\\", "[", "]", "int", "{a}", "{b?}");

    private static readonly Gen<string> s_parameter =
        Gen.Select(Gen.OneOf("", "", "", "*", "**"), Gen.OneOf("a", "b", "c", "D", "d", "e", ""), Text(6, ":", ":int", ":regex(", "(", ")", "=", "?", "x", "{{", "}}", "/", ","), (stars, name, rest) => $"{{{stars}{name}{rest}}}");

    private static readonly Gen<string> s_plausible = Gen.OneOf(s_parameter, Gen.OneOf("/", "/", ".", "x", "-", "{f}", "{g?}", "~/")).Array[0, 5].Select(pieces => string.Concat(pieces));

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void It_accepts_rejects_and_reads_what_the_platform_does(bool isPlausible)
    {
        var random = new PCG(1, 2026);
        var accepted = 0;
        List<string> differences = [];
        for (var i = 0; i < 10_000; i++)
        {
            var template = (isPlausible ? s_plausible : s_noise).Generate(random, null, out _);
            var (ours, theirs) = (Ours(template), Theirs(template));
            accepted += theirs is null ? 0 : 1;
            if (ours != theirs)
            {
                differences.Add($"{template} is {ours ?? "rejected"} here and {theirs ?? "rejected"} there");
            }
        }

        Assert.True(differences.Count == 0, string.Join("\n", differences.OrderBy(text => text.Length).Take(15)));
        Assert.InRange(accepted, 1000, 9000);
    }

    [Fact]
    public void What_it_writes_into_a_table_is_read_back_by_the_platform()
    {
        var random = new PCG(2, 2026);
        for (var i = 0; i < 10_000; i++)
        {
            var template = s_plausible.Generate(random, null, out _);
            if (TemplateParser.Parse(template) is { Error: null } parsed
                && parsed.Segments.SelectMany(segment => segment.Parts).All(IsPublishable))
            {
                var written = "/" + string.Join('/', parsed.Segments.Select(segment => segment.ToText(forTable: true)));
                Assert.True(Ours(template) == Theirs(written), $"{template} was written as {written}");
            }
        }
    }

    [Fact]
    public void No_text_makes_it_throw()
    {
        var random = new PCG(3, 2026);
        var texts = Enumerable.Range(0, 5000).Select(_ => Gen.OneOf(Gen.String, s_noise, s_plausible).Array[1, 3].Generate(random, null, out var _)).Select(pieces => string.Concat(pieces))
            .Concat(new[] { "{", "{{", "(:", "a/", "[[" }.Select(piece => "{a:" + string.Concat(Enumerable.Repeat(piece, 20_000)) + "}"));

        Assert.All(texts, text => Assert.Null(Record.Exception(() =>
            TemplateParser.Parse(TemplateTokens.Replace(text, _ => "x", out _)).Segments.SelectMany(segment => segment.Parts)
                .SelectMany(part => part.Constraints).Select(ConstraintRules.Check).ToList())));
    }

    private static bool IsPublishable(Part part) =>
        !part.IsParameter || (ParameterParser.IsPlainName(part.Text) && part.Constraints.All(text => ConstraintRules.Check(text) is null));

    private static Gen<string> Text(int most, params string[] pieces) =>
        Gen.OneOf(pieces).Array[0, most].Select(chosen => string.Concat(chosen));

    private static string Parameter(string name, bool isCatchAll, bool isOptional, object? fallback, IEnumerable<string?> constraints) =>
        $"<{name}{(isCatchAll ? " rest" : "")}{(isOptional ? " optional" : "")}{(fallback is null ? "" : $" default «{fallback}»")}{string.Concat(constraints.Select(text => $" «{text}»"))}>";

    private static string? Ours(string template) => TemplateParser.Parse(template) is { Error: null } parsed
        ? string.Join('|', parsed.Segments.Select(segment => string.Concat(segment.Parts.Select(part =>
            part.IsParameter ? Parameter(part.Text, part.IsCatchAll, part.IsOptional, part.Default, part.Constraints) : part.Text))))
        : null;

    private static string? Theirs(string template)
    {
        try
        {
            return string.Join('|', RoutePatternFactory.Parse(template).PathSegments.Select(segment => string.Concat(segment.Parts.Select(part => part switch
            {
                RoutePatternParameterPart parameter => Parameter(parameter.Name, parameter.IsCatchAll, parameter.IsOptional, parameter.Default, parameter.ParameterPolicies.Select(policy => policy.Content)),
                RoutePatternLiteralPart literal => literal.Content,
                _ => ((RoutePatternSeparatorPart)part).Content,
            }))));
        }
        catch (Exception exception) when (exception is RoutePatternException or ArgumentException or IndexOutOfRangeException)
        {
            return null;
        }
    }
}
