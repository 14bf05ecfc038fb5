using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using UrlFramework.Generators.Checks;

namespace Generator.Tests.Diagnostics;

public class ManualTests
{
    // An example that shows only a template is the page of this action.
    private const string PageController = "public class CartController : ActionController { public void Index() { } }";

    private static readonly string s_page = Manual.Read("diagnostics.md");

    private static readonly List<DiagnosticDescriptor> s_messages =
    [
        .. typeof(Rules).Assembly.GetTypes()
            .Where(type => type.IsEnum && type.Name.EndsWith("Cause", StringComparison.Ordinal))
            .SelectMany(type => Enum.GetValues(type).Cast<Enum>())
            .Select(Messages.DescriptorOf),
    ];

    public static TheoryData<string> Ids => [.. s_messages.Select(rule => rule.Id).Distinct().Order()];

    // The examples of the others need Razor's own generator or a list of assets. The tests of templates cover them.
    public static TheoryData<string> CompiledIds =>
        [.. s_messages.Select(rule => rule.Id).Except(["UF081", "UF082", "UF083", "UF092", "UF096", "UF097", "UF098"]).Order()];

    [Fact]
    public void Each_cause_has_a_message_of_its_own()
    {
        var formats = s_messages.Select(descriptor => $"{descriptor.MessageFormat}").ToList();

        Assert.DoesNotContain("{0}", formats);
        Assert.DoesNotContain($"{Rules.CannotServe.MessageFormat}", formats);
    }

    [Theory]
    [MemberData(nameof(Ids))]
    public void Each_diagnostic_links_to_a_section_with_cause_example_and_fix(string id)
    {
        var rule = s_messages.First(rule => rule.Id == id);

        Assert.EndsWith($"diagnostics.md#{id.ToLowerInvariant()}", rule.HelpLinkUri);
        Assert.Contains($"| [{id}](#{id.ToLowerInvariant()}) | {rule.DefaultSeverity.ToString().ToLowerInvariant()} |", s_page);
        Assert.Matches(@"(?s)\*\*Cause\.\*\* .+\*\*Example\.\*\*.+```.+\*\*Fix\.\*\* .+", Section(id));
    }

    [Theory]
    [MemberData(nameof(CompiledIds))]
    public async Task Each_example_raises_its_diagnostic_and_its_fix_ends_it(string id)
    {
        var example = Manual.BlocksWithout('+', Section(id).Split("**Fix.**")[0]);
        var repaired = Manual.BlocksWithout('-', Section(id));

        Assert.Equal([id], (await Project(id, example).BuildAsync()).Diagnostics.Select(diagnostic => diagnostic.Id).Distinct());
        Assert.Empty((await Project(id, repaired).BuildAsync()).Diagnostics);
    }

    private static string Section(string id) =>
        Assert.Single(s_page.Split("\n## "), section => section.StartsWith(id + "\n", StringComparison.Ordinal));

    /// <summary>The project that the blocks show. A later block replaces an earlier one of its language.</summary>
    private static TestProject Project(string id, List<(string Language, string Text)> blocks)
    {
        string? Last(string language) => blocks.FindLast(block => block.Language == language).Text;
        var source = Last("csharp") ?? (Last("cshtml") is null ? "" : PageController);
        var project = new TestProject("using System.Text.Json.Serialization;\n" + source, id == "UF011" ? ManyRoutes() : "")
        {
            Files = Last("text") is { } routes ? new() { ["routes.txt"] = routes } : [],
            Properties = id == "UF009" ? new() { ["EnableAotAnalyzer"] = "true" } : [],
            Generators = id switch
            {
                "UF009" => [OtherGenerators.Json],
                "UF016" or "UF017" => [OtherGenerators.Writing("""public static class Generated { public const string Name = "x"; }""")],
                _ => [],
            },
            Language = Last("xml")?.Contains("<LangVersion>11") == true ? LanguageVersion.CSharp11 : LanguageVersion.CSharp14,
        };
        return RazorStandIn.With(project, Last("cshtml") is { } template ? [("cart/index", template)] : []);
    }

    private static string ManyRoutes() => string.Concat(Enumerable.Range(0, 100).Select(n => $$"""
        public class Inner{{n}}Controller : TenantController { public string Index() => ""; }
        public class Outer{{n}}Controller : ActionController { public string Index() => ""; }
        """));
}
