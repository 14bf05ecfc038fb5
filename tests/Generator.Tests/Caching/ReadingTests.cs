using Microsoft.CodeAnalysis;
using UrlFramework.Generators;
using UrlFramework.Generators.Model;
using UrlFramework.Generators.Reading;

namespace Generator.Tests.Caching;

/// <summary>After an edit the generator reads only what that can have changed, and still gives what a fresh one would.</summary>
public class ReadingTests
{
    private const string Fit = """public class FitController : ActionController { public string Try(Size size) => ""; }""";
    private const string Required = "System.ComponentModel.DataAnnotations.Required";

    [Theory]
    [InlineData("return \"edit\";", "return\n\"other\";")]
    [InlineData("// A note.", "// A longer\n// note.")]
    [InlineData("private int _size;", "private int _size, _more;")]
    [InlineData("private int _reads;", "private long _visits;")]
    [InlineData("private bool _isTaxed;", "private int _rate;")]
    [InlineData("string? Title", "string? Heading")]
    [InlineData("List<Book> Books", "List<Book> Shelf")]
    [InlineData("Author? Clerk", "Author? Seller")]
    [InlineData("{ [Range(1, 9)]", "{ [Range(1, 9)] /* Inclusive. */")]
    [InlineData("int Days", "int Weeks", "notes")]
    [InlineData("int Width", "int Height", "notes")]
    [InlineData("namespace Small", "namespace Fresh { } namespace Small")]
    [InlineData("Amount * 2", "Amount + Amount")]
    [InlineData("Edit(int id)", "Edit(long id)", "cart")]
    [InlineData("Saves.", "Keeps.", "cart")]
    [InlineData("(1, 9)", "(1, 5)", "cart")]
    [InlineData("Sizes => []", "Sizes => field ??= []", "cart")]
    [InlineData("public class Db", "internal class Db", "cart")]
    [InlineData("\"keep\"", "\"store\"", "cart", "home")]
    [InlineData("One = 1", "One = 2", "home")]
    [InlineData("weight = 1", "weight = 2", "home")]
    [InlineData("Show(int id)", "Show(Guid id)", "items", "shops")]
    [InlineData("class Paper;", "class Paper : MemoryStream;", "notes")]
    [InlineData("string Text", "string Words", "notes")]
    [InlineData("string? _label", "string? _caption", "notes")]
    [InlineData("Low, High", "Low, Middle, High", "notes")]
    [InlineData("namespace Small", "namespace App.Size { } namespace Small", "fit")]
    [InlineData("decimal Amount {", "double Amount {", "cart", "fit", "home", "items", "notes", "shops")]
    public void An_edit_has_only_the_controllers_read_that_can_reach_it(string before, string after, params string[] expected)
    {
        var (first, second) = ReadAround(before, after);

        var read = second.Controllers.Except<DeclaredController>(first.Controllers, ReferenceEqualityComparer.Instance);
        Assert.Equal(expected, read.Select(controller => controller.Model.Name));
    }

    [Theory]
    [InlineData("return \"edit\";", "return\n\"other\";")]
    [InlineData("// A note.", "// A longer\n// note.")]
    [InlineData("Amount * 2", "Amount + Amount")]
    public void An_edit_that_changes_no_declaration_keeps_the_whole_reading(string before, string after)
    {
        var (first, second) = ReadAround(before, after);

        Assert.Same(first, second);
    }

    [Theory]
    [InlineData("return \"edit\";", "return\n\"other\";")]
    [InlineData("private int _size;", "private int _size, _more;")]
    public void An_edit_that_changes_no_controller_repeats_no_check(string before, string after)
    {
        var steps = EditedProject.Open().Replace(before, after).Result.TrackedSteps;

        Assert.Equal(IncrementalStepRunReason.Cached, steps[UrlFrameworkGenerator.Steps.Checks].Single().Outputs.Single().Reason);
    }

    [Fact]
    public void A_remembered_fault_moves_with_its_line_and_stands_in_the_edited_tree()
    {
        var editor = EditedProject.Open().Replace("return \"edit\";", "\n\n\nreturn \"edit\";");

        var location = Assert.Single(editor.Result.Diagnostics).Location;
        Assert.Contains(location.SourceTree, editor.Compilation.SyntaxTrees);
        Assert.Equal("Generic", location.SourceTree!.GetText().ToString(location.SourceSpan));
    }

    [Fact]
    public void An_attribute_that_takes_its_line_number_follows_the_bodies_above_it()
    {
        var editor = EditedProject.Open().Replace("int weight = 1", "[System.Runtime.CompilerServices.CallerLineNumber] int weight = 0");

        editor.Replace("return \"edit\";", "\n\nreturn \"edit\";");

        AssertWritten("TagAttribute(13)", editor);
    }

    [Fact]
    public void So_does_one_on_a_model_that_only_a_form_reaches()
    {
        var editor = EditedProject.Open().Replace(Required, "Lib.Spot");
        AssertWritten("SpotAttribute(10)", editor);

        editor.Replace("/*body*/", "\n\n");

        AssertWritten("SpotAttribute(12)", editor);
    }

    [Fact]
    public void A_controller_takes_the_usings_of_the_namespace_block_that_it_is_moved_to()
    {
        var editor = EditedProject.Open();
        var file = editor.Files.Single(tree => tree.ToString().Contains(Fit, StringComparison.Ordinal));

        editor.Write(file, file.ToString().Replace(Fit, "", StringComparison.Ordinal).Replace("/*second*/", Fit, StringComparison.Ordinal));

        AssertWritten("Try(global::Large.Size size)", editor);
    }

    [Theory]
    [InlineData("Form<Order>? form = null; void Show<Order>(Form<Order> other) { }")]
    [InlineData("void Show<Order>(Form<Order> other) { } Form<Order>? form = null;")]
    [InlineData("void Show<Order>(Form<App.Order> other) { }")]
    public void A_local_functions_type_parameter_does_not_cost_a_model_its_fields(string body)
    {
        var project = new TestProject($$"""namespace App; public record Order(int Count); class Page { void Run() { {{body}} } }""");

        AssertWritten("Form<global::App.Order>", new Editor(project));
    }

    private static (ProjectDeclarations Before, ProjectDeclarations After) ReadAround(string before, string after)
    {
        var (editor, reader) = (EditedProject.Open(), new ProjectReader());
        ProjectDeclarations Read() => reader.Read(new ProjectSource(editor.Compilation, "App"), default)!;

        // The whole project is kept only from the second reading on.
        Read();
        var first = Read();
        editor.Replace(before, after);
        return (first, Read());
    }

    private static void AssertWritten(string code, Editor editor) =>
        Assert.Contains(Editor.Output(editor.Result), file => file.Contains(code, StringComparison.Ordinal));
}
