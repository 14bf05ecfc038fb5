using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Generator.Tests.AnySource;

/// <summary>An editor runs the generator and the analyzer on every keystroke, so they see far more broken code than whole.</summary>
public class HalfTypedTests
{
    private const int EditsPerSeed = 50;

    private const string Source = """
        using System.ComponentModel.DataAnnotations;
        using Microsoft.AspNetCore.Authorization;
        using Microsoft.Extensions.DependencyInjection;
        [assembly: UrlConventions(Naming = NamingStyle.Kebab, RoutesClass = "Urls"), UrlPrefix("t/{tenant:int}")]
        namespace Shop;
        [Flags] public enum Size { Small = 1, Large = 2 }
        public record Line([Range(1, 9)] int Count, string? Note = "x") { public required List<Line> Parts { get; init; } public Dictionary<string, Size>? Map { get; set; } }
        public abstract class Base<T> : ActionController
        {
            [HttpGet("{id}", Name = "one", Order = 1)] public virtual string Show(T id) => GoAction("show", id);
            [LoginRequired] protected override IResult? BeforeFilter() => RenderError(1);
        }
        [Area("admin"), ControllerName("basket"), AllowMethods("GET", "POST"), TemplateOptions(Prefix = "p", Extension = "liquid")]
        public partial class CartController([FromKeyedServices("k")] IDisposable store, int size = 3) : Base<Guid>
        {
            public override string Show(Guid id) => UrlFor("one", id) + store + size;
            /// <summary>Edits <paramref name="id"/>.</summary>
            [JsonAction, Route("e/{id:min(1)=4}/{**rest}"), RouteWith("new", "id", 5, "size", Size.Large)]
            public async Task<(Line?, int)> EditAsync(int id, string? rest, Size size = Size.Small) => await Task.FromResult((default(Line), 200));
            [HttpPost, MemberOfGroup("a", "b"), Authorize(Roles = "r"), TemplateName("p/page", Ajax = "p/page")]
            public Reply<Line> Save(Form<Line> form, [FromHeader(Name = "X")] decimal rate = 1.5m) => form.IsValid ? Redirect("/elsewhere/1/") : Render(form.Value, "p/page");
            [AutoAction, UrlParameters("{a:length(2)}-{b:regex(^x$)}.{c?}"), ActionName("x"), NamePrefix("p_")] public Dictionary<string, object?> Any(int a, string b, string? c) => [];
        }
        [Resource] public class PeopleController : ActionController { public string Show(string name) => name; }
        [Resource(Parent = typeof(PeopleController))] public class PhotosController : ActionController { public string Destroy(int id) => ""; }
        [ActionModule, Route("api/[controller]")] public static class Tools { [AcceptVerbs("PUT")] public static string Tags(CancellationToken token, params int[] tags) => ""; }
        """;

    private static readonly string[] s_tokens = [.. SyntaxFactory.ParseTokens(Source).Select(token => token.ToFullString())];
    private static readonly string[] s_strays = ["null ", "\"\" ", "default ", "typeof(Line) ", "new[] { 1 } ", "-1 ", "ref ", "static ", "file ", "void ", "dynamic ", "<T>", "[]", "?", "*", "@", "{", "}", "\"", "/"];

    private static readonly TestProject s_project = new(Source)
    {
        Files = { ["Templates/p/page.liquid"] = "", ["Templates/error.liquid"] = "" },
        Properties = { ["UrlFrameworkListRoutes"] = "true" },
    };

    [Fact]
    public async Task The_source_is_valid_before_it_is_cut() => Assert.Empty((await s_project.BuildAsync()).Diagnostics);

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    public async Task Nothing_throws_and_source_without_errors_gives_code_without_errors(int seed)
    {
        var random = new Random(seed);
        var project = s_project with { Properties = new(s_project.Properties) { ["EnableAotAnalyzer"] = "true" } };
        var (whole, driver) = (project.Compile(), project.Driver());
        for (var i = 0; i < EditsPerSeed; i++)
        {
            var text = Mutate(random);
            driver = driver.RunGeneratorsAndUpdateCompilation(whole.ReplaceSyntaxTree(whole.SyntaxTrees[0], CSharpSyntaxTree.ParseText(text, TestProject.ParseOptions)), out var output, out var found);
            var reported = await output.WithAnalyzers(TestProject.Analyzers, project.Options).GetAnalyzerDiagnosticsAsync();

            var crashes = found.Concat(reported).Where(diagnostic => diagnostic.Id is "CS8784" or "CS8785" or "AD0001");
            List<string> faults = [.. crashes.Select(crash => $"{crash}\n{crash.Descriptor.Description}")];
            if (!output.SyntaxTrees.First().GetDiagnostics().Any()
                && output.GetDiagnostics().Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error).ToList() is var errors
                && errors.TrueForAll(error => error.Location.SourceTree?.FilePath.EndsWith(".g.cs", StringComparison.Ordinal) == true))
            {
                faults.AddRange(errors.Select(error => error.ToString()));
            }

            Assert.True(faults.Count == 0, $"Edit {i}:\n{string.Join("\n", faults)}\n{text}");
        }
    }

    private static string Mutate(Random random)
    {
        var tokens = s_tokens.ToList();
        for (var edits = random.Next(1, 6); edits > 0; edits--)
        {
            var at = random.Next(tokens.Count);
            var (token, stray) = (tokens[at], s_strays[random.Next(s_strays.Length)]);
            tokens[at] = random.Next(7) switch
            {
                0 => "",
                1 => stray,
                2 => token + stray,
                3 => s_tokens[random.Next(s_tokens.Length)],
                4 => token.Insert(random.Next(token.Length + 1), stray),
                5 => token.Length == 0 ? "" : token.Remove(random.Next(token.Length), 1),
                _ => token + token,
            };
        }

        var text = string.Concat(tokens);
        var cut = random.Next(text.Length);
        return random.Next(6) switch
        {
            0 => text[..cut],
            1 => text.Remove(cut, Math.Min(random.Next(40), text.Length - cut)),
            _ => text,
        };
    }
}
