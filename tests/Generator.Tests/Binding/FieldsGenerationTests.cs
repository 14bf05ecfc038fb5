using Generator.Tests.Support;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Generator.Tests.Binding;

/// <summary>Which types get typed fields, and that getting them breaks nothing.</summary>
public class FieldsGenerationTests
{
    private const string Film = "namespace Shop { public class Film { public string Title { get; set; } = \"Up\"; } }";

    // It stands for a template's class, which the generator cannot see either: it never spells out the form's type.
    private const string UnseenUse = """
        using Subject = UrlFramework./**/Form/**/<Shop.Film>;
        public static class Probe { public static string Run() => new Subject().Fields.Title.Text; }
        """;

    [Theory]
    [InlineData("public class Page { public Form<Shop.Film>? Edit { get; set; } }")]
    [InlineData("public class Job { public object Run() => new UrlFramework.Form<Shop.Film>(); }")]
    [InlineData("using F = Shop.Film; public class Job { public List<Form<F>> All() => []; }")]
    public async Task A_form_anywhere_in_the_code_has_fields(string source) =>
        Assert.Equal("Up", Run(await new TestProject(Film, source, UnseenUse).BuildCleanAsync()));

    [Theory]
    [InlineData("@using Shop", "@model Form<Film>")]
    [InlineData("@namespace Shop.Pages", "@inherits UrlFramework.ActionTemplate<Form<Film>>")]
    [InlineData("", "@using Picture = Shop.Film;\n@using (var x = y) { }\n@{ var form = new Form<Picture>(); }")]
    [InlineData("", "@model Wrapper<Shop.Film>\n<input field=\"Model.Forms[0].Fields.Title\">")]
    public async Task A_form_that_only_a_template_names_has_fields(string imports, string template)
    {
        var project = new TestProject(Film, "public class Wrapper<T> { public List<Form<T>> Forms { get; } = []; }", UnseenUse)
        {
            Files = { ["Views/_ViewImports.cshtml"] = imports, ["Views/film/edit.cshtml"] = template },
        };

        Assert.Equal("Up", Run(await project.BuildCleanAsync()));
    }

    [Fact]
    public async Task Two_assemblies_share_the_fields_of_one_model()
    {
        var library = await new TestProject(Film, """
            [assembly: System.Runtime.CompilerServices.InternalsVisibleTo("App")]
            public static class Shared
            {
                public static FormFields<Shop.Film> Blank() => new Form<Shop.Film>().Fields;
                public static string Name(FormFields<Shop.Film> fields) => fields.Title.Name;
            }
            """)
        { AssemblyName = "Library" }.BuildCleanAsync();
        const string App = """
            public static class Probe
            {
                public static string Run() => Shared.Name(new Form<Shop.Film>().Fields) + Shared.Blank().Title.Text;
            }
            """;

        Assert.Equal("titleUp", Run(await new TestProject(App) { Libraries = [library] }.BuildCleanAsync()));
    }

    [Fact]
    public async Task Code_that_knows_nothing_of_fields_still_builds()
    {
        var built = await new TestProject(Film, """
            using Mine;
            namespace Mine { public static class Own { public static string Fields<T>(this Form<T> form) => "own"; } }
            public class Runtime;
            public record Odd(int A, Action Done, System.IO.Stream Body);
            public record Needy(int A, Needy Next);
            public abstract class Vague;
            [Obsolete("", true)] public record Gone(int A);
            [Obsolete] public record Old(Gone Inner, int B);
            public record Page<T>(T Item);
            public class Uses<T>
            {
                private record Secret(int A);
                [Obsolete] public object[] All() =>
                [
                    new Form<T>(), new Form<Secret>(), new Form<Odd>(), new Form<Needy>(), new Form<Vague>(),
                    new Form<int>(), new Form<Gone>(), new Form<(int C, int D)>(),
                    new Form<Old>(), new Form<Page<string>>(), new Form<Page<string?>>(), new Form<(int A, int B)>(),
                    new Form<List<Shop.Film>>(), new Form<Shop.Film?>(), new Form<Page<T>>(), typeof(Form<>),
                ];
            }
            public static class Probe { public static string Run() => new Form<Shop.Film>().Fields(); }
            """).BuildCleanAsync();

        Assert.Equal("own", Run(built));
    }

    [Theory]
    [InlineData("Titel")]
    [InlineData("Kept")]
    [InlineData("Shown")]
    [InlineData("Done")]
    public async Task What_does_not_bind_has_no_field(string name)
    {
        var built = await new TestProject($$"""
            using Microsoft.AspNetCore.Mvc.ModelBinding;
            public record M(string Title, [BindNever] int Kept, Action? Done) { public int Shown => 1; }
            public static class Probe { public static object[] Run(Form<M> form) => [form.Fields.Title, form.Fields.{{name}}]; }
            """).BuildAsync();

        Assert.Equal("CS1061", Assert.Single(built.Diagnostics).Id);
    }

    [Theory]
    [InlineData("City", "Town", true)]
    [InlineData("return 1;", "return 2;", false)]
    [InlineData("int Unrelated", "long Unrelated", false)]
    public void An_edit_gives_the_fields_that_a_fresh_build_would(string before, string after, bool changes)
    {
        var project = new TestProject(
            "public record Film(Studio Studio); public class Job { int Run() { _ = new Form<Film>(); return 1; } }",
            "public record Studio(string City); public class Other { public int Unrelated; }");
        var compilation = project.Compile();
        var driver = project.Driver().RunGenerators(compilation);
        var tree = compilation.SyntaxTrees.Single(tree => tree.ToString().Contains(before, StringComparison.Ordinal));
        var text = tree.ToString().Replace(before, after, StringComparison.Ordinal);
        var edited = compilation.ReplaceSyntaxTree(tree, CSharpSyntaxTree.ParseText(text, TestProject.ParseOptions, tree.FilePath));

        var fields = FieldsOf(driver.RunGenerators(edited));

        Assert.Equal(FieldsOf(project.Driver().RunGenerators(edited)), fields);
        Assert.Equal(changes, fields != FieldsOf(driver));
    }

    private static string FieldsOf(GeneratorDriver driver) => driver.GetRunResult().Results[0].GeneratedSources
        .Single(source => source.HintName == "UrlFramework.Fields.g.cs").SourceText.ToString();

    private static object? Run(BuiltProject built) => built.Assembly.GetType("Probe")!.GetMethod("Run")!.Invoke(null, null);
}
