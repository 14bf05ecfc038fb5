using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Generator.Tests.Caching;

/// <summary>Holds the cache against a generator that has seen nothing before, through edits that know nothing of its rule.</summary>
public class RandomEditTests
{
    private const int EditsPerSeed = 50;

    // Without undoing, a project soon has nothing left that builds.
    private const int EditsBeforeUndo = 4;

    private static readonly string[] s_lines = ["", "#nullable disable", "#nullable restore", "/// <summary>Told.</summary>", "#line 90"];

    private static readonly string[] s_openings =
    [
        "[Lib.Spot]", "[Tag]", "[LoginRequired]", "[NonAction]", "[Obsolete]", "[JsonAction]", "[HttpHead(\"/shops/{id}\")]",
        "[Microsoft.AspNetCore.Mvc.ModelBinding.BindNever]", "static", "abstract", "required", "file",
    ];

    private static readonly string[] s_files =
    [
        "[assembly: UrlPrefix(App.Paths.Saving)]",
        "[assembly: UrlConventions(RoutesClass = nameof(App.Roots.One))]",
        "global using Order = App.Line;",
        "global using Large;",
        "using Routes = App.Book;",
        "namespace App; public partial class Line { public string? Remark { get; set; } }",
        "namespace App.Lib; public class Other;",
        "namespace App.Routes;",
        "namespace App; public class Routes;",
        "namespace App; public enum Size { Own }",
        "public class App;",
    ];

    private readonly Editor _editor = EditedProject.Open();
    private readonly Stack<(string Path, string Text)> _undo = new();

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void After_any_edits_the_output_is_that_of_a_fresh_run(int seed)
    {
        var random = new Random(seed);
        for (var i = 0; i < EditsPerSeed; i++)
        {
            var edit = Edit(random);

            var (fresh, kept) = (Editor.Output(_editor.Fresh()), Editor.Output(_editor.Result));
            Assert.True(fresh.SequenceEqual(kept), $"Edit {i}: {edit}\nMissing: {fresh.Except(kept).FirstOrDefault()}");
        }
    }

    private static T Any<T>(Random random, IEnumerable<T> items) => random.GetItems<T>([.. items], 1)[0];

    private static IEnumerable<SyntaxToken> NamesIn(SyntaxTree file) =>
        file.GetRoot().DescendantTokens().Where(token => token.IsKind(SyntaxKind.IdentifierToken));

    private static IEnumerable<MemberDeclarationSyntax> MembersIn(SyntaxTree file) =>
        file.GetRoot().DescendantNodes().OfType<MemberDeclarationSyntax>();

    private string Edit(Random random)
    {
        if (random.Next(EditsBeforeUndo) < _undo.Count)
        {
            var (path, text) = _undo.Pop();
            _editor.Write(_editor.Files.First(tree => tree.FilePath == path), text);
            return $"undo in {path}";
        }

        if (random.Next(6) == 0)
        {
            var source = Any(random, s_files);
            var extra = $"Extra{Array.IndexOf(s_files, source)}.cs";
            _ = _editor.Files.Any(tree => tree.FilePath == extra) ? _editor.Remove(extra) : _editor.Add(extra, source);
            return $"add or remove {source}";
        }

        var files = _editor.Files.Where(tree => tree.FilePath is ['S' or 'L', ..]).ToList();
        var file = Any(random, files.Where(tree => MembersIn(tree).Any()));
        var change = Change(random, file, files);
        _undo.Push((file.FilePath, file.ToString()));
        _editor.Write(file, file.GetText().WithChanges(change).ToString());
        return $"{change} in\n{file}";
    }

    private static TextChange Change(Random random, SyntaxTree file, List<SyntaxTree> files)
    {
        var member = Any(random, MembersIn(file));
        var start = new TextSpan(member.SpanStart, 0);
        var token = Any(random, member.DescendantTokens());
        var name = Any(random, NamesIn(file));
        return random.Next(8) switch
        {
            0 => new(member.Span, ""),
            1 => new(start, Any(random, files.SelectMany(MembersIn)).ToString()),
            2 => new(start, Any(random, s_openings) + " "),
            3 => new(new TextSpan(token.SpanStart, 0), $"\n{Any(random, s_lines)}\n"),
            4 when member.Modifiers is [var access, ..] => new(access.Span, Any(random, ["public", "internal", "private", ""])),
            5 => new(token.Span, token.Value is int number ? $"{number + 1}" : ""),
            6 => new(name.Span, name.Text + "s"),
            _ => new(name.Span, Any(random, files.SelectMany(NamesIn)).Text),
        };
    }
}
