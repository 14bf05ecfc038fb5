using System.Collections;
using System.Reflection;
using Microsoft.CodeAnalysis;
using UrlFramework.Generators;

namespace Generator.Tests.Caching;

public class RegenerationTests
{
    private const string Cart = """
        namespace App;
        public class CartController : Base
        {
            public string Edit(int id) { return "edit"; }
            [JsonAction] public string Save(Order order) => "saved";
        }
        """;

    private const string Other = """
        namespace App;
        public record Order(string Name);
        public abstract class Base : ActionController { public string Count() => "1"; }
        public class HomeController : ActionController { public string Index(int page = Limits.First) => "home"; }
        public static class Limits { public const int First = 1; }
        """;

    private static readonly TestProject s_project = new(Cart, Other) { Files = { ["Templates/cart/edit.cshtml"] = "<p>one</p>" } };

    [Theory]
    [InlineData("return \"edit\";", "var text = \"longer\";\n\n return text;")]
    [InlineData("=> \"saved\"", "=> order.Name")]
    public void Editing_a_method_body_regenerates_nothing_and_binds_nothing(string before, string after)
    {
        var run = Edit(before, after);

        Assert.Empty(Regenerated(run));
        Assert.Equal(
            IncrementalStepRunReason.Unchanged,
            run.TrackedSteps[UrlFrameworkGenerator.Steps.Declarations].Single().Outputs.Single().Reason);
    }

    [Theory]
    [InlineData("Edit(int id)", "Edit(long id)", "App.CartController")]
    [InlineData("Edit(int id)", "Change(int id)", "App.CartController")]
    [InlineData("[JsonAction]", "[JsonAction, LoginRequired]", "App.CartController")]
    [InlineData("string Count()", "string Total()", "App.CartController")]
    [InlineData("First = 1", "First = 2", "App.HomeController")]
    public void Editing_a_signature_regenerates_that_controllers_file_alone(string before, string after, string controller) =>
        Assert.Equal([controller], Regenerated(Edit(before, after)));

    [Fact]
    public void Editing_a_model_regenerates_its_binder_alone() =>
        Assert.Equal(["ModelFile"], Regenerated(Edit("Order(string Name)", "Order(string Name, int Count)")));

    // Hot reload keeps the endpoints that were made at startup, and restarts the app for a constant.
    [Theory]
    [InlineData("Edit(int id)", "Change(int id)")]
    [InlineData("[JsonAction]", "[JsonAction, LoginRequired]")]
    [InlineData("[JsonAction]", "[JsonAction, RequestSizeLimit(5)]")]
    [InlineData("First = 1", "First = 2")]
    [InlineData("public record", "public class ZooController : Base;\npublic record")]
    public void An_edit_to_what_is_published_changes_a_constant(string before, string after)
    {
        static IEnumerable<string> Stamps(GeneratorRunResult run) => run.GeneratedSources
            .SelectMany(source => source.SourceText.Lines.Select(line => $"{source.HintName} {line}"))
            .Where(line => line.Contains("const ulong Stamp", StringComparison.Ordinal));

        Assert.NotEmpty(Stamps(new Editor(s_project).Result).Except(Stamps(Edit(before, after))));
    }

    [Fact]
    public void The_templates_constant_changes_with_an_imported_using_and_not_with_a_new_template()
    {
        static string Stamp(string imports, string template)
        {
            var project = s_project with { Files = new() { ["Templates/_ViewImports.cshtml"] = imports, [template] = "" } };
            var index = new Editor(project).Result.GeneratedSources.Single(source => source.HintName == "UrlFramework.Templates.g.cs");
            return index.SourceText.ToString().Split('\n').Single(line => line.Contains("const ulong Stamp", StringComparison.Ordinal));
        }

        Assert.NotEqual(Stamp("@using Text = One", "Templates/a.cshtml"), Stamp("@using Text = Two", "Templates/a.cshtml"));
        Assert.Equal(Stamp("@using Text = One", "Templates/a.cshtml"), Stamp("@using Text = One", "Templates/b.cshtml"));
    }

    [Theory]
    [InlineData("public record Order", "// A note.\npublic class Unrelated { public int Size { get; set; } }\npublic record Order")]
    [InlineData("public string Edit", "private int Helper() => 1;\npublic string Edit")]
    public void Adding_code_that_is_no_action_regenerates_nothing(string before, string after) =>
        Assert.Empty(Regenerated(Edit(before, after)));

    [Fact]
    public void Adding_a_controller_regenerates_the_aggregate_and_its_own_file() =>
        Assert.Equal(
            ["App.ZooController", "AssemblyModel"],
            Regenerated(Edit("public record", "public class ZooController : Base;\npublic record")).Order());

    [Fact]
    public void A_directive_inside_a_body_still_reaches_the_declarations_after_it() =>
        Assert.Equal(["App.CartController"], Regenerated(Edit(
            "{ return \"edit\"; }",
            "{\n#nullable disable\nreturn \"edit\"; }\npublic string Find([FromQuery] string text) => text;")));

    [Theory]
    [InlineData("<p>two</p>", false)]
    [InlineData("@namespace Pages\n<p>one</p>", true)]
    public void Editing_a_template_regenerates_the_index_only_if_its_class_moves(string text, bool regenerates)
    {
        var options = s_project.Options;
        var compilation = s_project.Compile();
        var driver = s_project.Driver().ReplaceAdditionalTexts(options.AdditionalFiles).RunGenerators(compilation);

        var file = options.AdditionalFiles[0];
        var run = driver.ReplaceAdditionalText(file, new MemoryFile(file.Path, text)).RunGenerators(compilation).GetRunResult().Results[0];

        Assert.Equal(regenerates ? 1 : 0, Regenerated(run).Count);
    }

    [Fact]
    public void The_pipeline_holds_no_compiler_object()
    {
        var run = Edit("Edit(int id)", "Edit(long id)");
        var steps = typeof(UrlFrameworkGenerator.Steps).GetFields().Select(field => (string)field.GetValue(null)!);
        HashSet<object> seen = new(ReferenceEqualityComparer.Instance);

        foreach (var output in steps.SelectMany(step => run.TrackedSteps[step]).SelectMany(step => step.Outputs))
        {
            Walk(output.Value, seen);
        }

        Assert.Contains(seen, value => value.GetType().Name == "BoundModel");
        Assert.DoesNotContain(
            seen, value => value.GetType().Namespace?.StartsWith("Microsoft.CodeAnalysis", StringComparison.Ordinal) == true);
    }

    private static GeneratorRunResult Edit(string before, string after)
    {
        var compilation = s_project.Compile();
        var driver = s_project.Driver().RunGenerators(compilation);
        var tree = compilation.SyntaxTrees.Single(tree => tree.ToString().Contains(before, StringComparison.Ordinal));
        var edited = s_project.Parse(tree.ToString().Replace(before, after, StringComparison.Ordinal), tree.FilePath);
        return driver.RunGenerators(compilation.ReplaceSyntaxTree(tree, edited)).GetRunResult().Results[0];
    }

    /// <summary>What each file that was written again was made from.</summary>
    private static List<string> Regenerated(GeneratorRunResult run) =>
    [
        .. run.TrackedOutputSteps.SelectMany(steps => steps.Value)
            .Where(step => step.Outputs.Any(output => output.Reason != IncrementalStepRunReason.Cached))
            .Select(step => step.Inputs[0].Source.Outputs[step.Inputs[0].OutputIndex].Value)
            .Where(model => model is not ValueTuple<UrlFramework.Generators.Checks.FaultReport, Compilation>)
            .Select(model => (model as UrlFramework.Generators.Model.ControllerModel)?.FullName ?? model.GetType().Name),
    ];

    private static void Walk(object? value, HashSet<object> seen)
    {
        if (value is null or string || value.GetType().IsPrimitive || !seen.Add(value))
        {
            return;
        }

        var children = value is IEnumerable items
            ? items.Cast<object?>()
            : value.GetType().GetFields(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic)
                .Select(field => field.GetValue(value));
        foreach (var child in children)
        {
            Walk(child, seen);
        }
    }
}
