using Microsoft.CodeAnalysis;
using UrlFramework.Generators;
using UrlFramework.Generators.Model;
using UrlFramework.Generators.Reading;

namespace Generator.Tests.Caching;

/// <summary>After an edit the generator reads only what that can have changed, and still gives what a fresh one would.</summary>
public class ReadingTests
{
    private const int EditsPerSeed = 40;

    private static readonly TestProject s_project = new(
        """
        using static App.Paths;
        namespace App;
        public class CartController : Base
        {
            // A note.
            public string Edit(int id) { return "edit"; }
            /// <summary>Saves.</summary>
            [JsonAction, Route(Saving)] public string Save(Order order) => "saved";
            public string Generic<T>() => "";
        }
        public class HomeController : ActionController { [Tag] public string Index([FromQuery] int page = Limits.First) => "home"; }
        """,
        """
        using System.ComponentModel.DataAnnotations;
        namespace App;
        public record Order(string Name, Line Line);
        public partial class Line { [Range(1, 9)] public int Count { get; set; } public List<int> Sizes => []; }
        public abstract class Base : ActionController { public string Count() => "1"; }
        public static class Limits { public const int First = Roots.One; }
        public static class Roots { public const int One = 1; }
        public static class Paths { public const string Saving = "keep"; }
        public class TagAttribute(int weight = 1) : Attribute { public int Weight => weight; }
        public class Unrelated { private int _size; public int Size() => _size; }
        """,
        """
        namespace App;
        [Resource] public class ShopsController : ActionController { public string Show(int id) => ""; }
        [Resource(Parent = typeof(ShopsController))] public class ItemsController : ActionController { public string Index() => ""; }
        """);

    // Each pair is swapped in either direction.
    private static readonly (string, string)[] s_edits =
    [
        ("return \"edit\";", "var text = \"\";\n\nreturn text;"), ("// A note.", "// Another\n// note."), ("Saves.", "Keeps."),
        ("Edit(int id)", "Edit(long key)"), ("Edit(int id)", "Edit(Guid id, Order order)"), ("(1, 9)", "(2, 5)"),
        ("Sizes => []", "Sizes => field ??= []"), ("One = 1", "One = 7"), ("\"keep\"", "\"/home\""), ("weight = 1", "weight = 3"),
        ("int weight = 1", "[System.Runtime.CompilerServices.CallerLineNumber] int line = 0, int weight = 5"),
        ("abstract class Base", "class Base"), ("class Base : ActionController", "class Base"), ("record Order", "record Offer"),
        ("Show(int id)", "Show(string name)"), ("[Resource] public", "[UrlPrefix(\"x\"), Resource] public"),
        ("class Unrelated", "class Routes"),
        ("class Unrelated", "class App"), ("class Unrelated", "class Guid"), ("using static App.Paths;", "/* no import */"),
        ("public record", "\n#nullable disable\npublic record"), ("namespace App;\npublic record", "namespace App.Models;\npublic record"),
        ("private int _size;", "private long _size;"), ("public int Size()", "[LoginRequired] public int Size()"),
        ("=> _size;", "=> ([LoginRequired] () => 1)();"),
    ];

    private static readonly string[] s_files =
    [
        "[assembly: UrlPrefix(App.Paths.Saving)]",
        "global using Order = App.Line;",
        "namespace App; public partial class Line { public string? Note { get; set; } }",
        "namespace App.Guid; public class Other;",
        "namespace App; public class ProbeController : ActionController { [HttpHead(\"/shops/{id}\")] public string Has(int id) => \"\"; }",
    ];

    [Theory]
    [InlineData("return \"edit\";", "return\n\"other\";")]
    [InlineData("// A note.", "// A longer\n// note.")]
    [InlineData("private int _size;", "private int _size, _more;")]
    [InlineData("Edit(int id)", "Edit(long id)", "cart")]
    [InlineData("Saves.", "Keeps.", "cart")]
    [InlineData("(1, 9)", "(1, 5)", "cart")]
    [InlineData("Sizes => []", "Sizes => field ??= []", "cart")]
    [InlineData("\"keep\"", "\"store\"", "cart", "home")]
    [InlineData("One = 1", "One = 2", "home")]
    [InlineData("weight = 1", "weight = 2", "home")]
    [InlineData("Show(int id)", "Show(Guid id)", "items", "shops")]
    public void An_edit_has_only_the_controllers_read_that_can_reach_it(string before, string after, params string[] expected)
    {
        var reader = new ProjectReader();
        var compilation = s_project.Compile();
        var tree = compilation.SyntaxTrees.Single(tree => tree.ToString().Contains(before, StringComparison.Ordinal));
        var edited = s_project.Parse(tree.ToString().Replace(before, after, StringComparison.Ordinal), tree.FilePath);

        var first = reader.Read(compilation, "App", default)!.Controllers;
        var second = reader.Read(compilation.ReplaceSyntaxTree(tree, edited), "App", default)!.Controllers;

        var read = second.Except<DeclaredController>(first, ReferenceEqualityComparer.Instance);
        Assert.Equal(expected, read.Select(controller => controller.Model.Name));
    }

    [Theory]
    [InlineData("return \"edit\";", "return\n\"other\";")]
    [InlineData("private int _size;", "private int _size, _more;")]
    public void An_edit_that_changes_no_controller_repeats_no_check(string before, string after)
    {
        var steps = new Editor(s_project).Replace(before, after).Result.TrackedSteps;

        Assert.Equal(IncrementalStepRunReason.Cached, steps[UrlFrameworkGenerator.Steps.Checks].Single().Outputs.Single().Reason);
    }

    [Fact]
    public void A_remembered_fault_moves_with_its_line_and_stands_in_the_edited_tree()
    {
        var editor = new Editor(s_project).Replace("return \"edit\";", "\n\n\nreturn \"edit\";");

        var location = Assert.Single(editor.Result.Diagnostics).Location;
        Assert.Contains(location.SourceTree, editor.Compilation.SyntaxTrees);
        Assert.Equal("Generic", location.SourceTree!.GetText().ToString(location.SourceSpan));
    }

    [Fact]
    public void An_attribute_that_takes_its_line_number_follows_the_bodies_above_it()
    {
        var editor = new Editor(s_project).Replace("int weight = 1", "[System.Runtime.CompilerServices.CallerLineNumber] int weight = 0");

        editor.Replace("return \"edit\";", "\n\nreturn \"edit\";");

        Assert.Contains(Editor.Output(editor.Result), file => file.Contains("TagAttribute(13)", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void After_any_edits_the_output_is_that_of_a_fresh_run(int seed)
    {
        var random = new Random(seed);
        var editor = new Editor(s_project);
        for (var i = 0; i < EditsPerSeed; i++)
        {
            Edit(editor, random);

            Assert.Equal(Editor.Output(editor.Fresh()), Editor.Output(editor.Result));
        }
    }

    private static void Edit(Editor editor, Random random)
    {
        var pick = random.Next(s_edits.Length + s_files.Length);
        if (pick >= s_edits.Length)
        {
            var (path, source) = ($"Extra{pick}.cs", s_files[pick - s_edits.Length]);
            _ = editor.Compilation.SyntaxTrees.Any(tree => tree.FilePath == path) ? editor.Remove(path) : editor.Add(path, source);
            return;
        }

        var (one, other) = s_edits[pick];
        if (editor.Has(other))
        {
            editor.Replace(other, one);
        }
        else if (editor.Has(one))
        {
            editor.Replace(one, other);
        }
    }
}
