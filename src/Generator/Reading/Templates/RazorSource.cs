using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace UrlFramework.Generators.Reading;

/// <summary>Takes a Razor file's text apart. What is left out is blanked, so that the rest keeps its positions.</summary>
internal static class RazorSource
{
    /// <summary>Stands for each character of C# in <see cref="Markup"/>.</summary>
    public const char Code = '\0';

    private static readonly Regex s_commentOrEscape = new(@"@@|@\*.*?\*@", RegexOptions.Singleline);

    private static readonly Regex s_directive =
        new(@"^[ \t\uFEFF]*@(namespace|inherits|model|using|addTagHelper)[ \t]+([^\r\n]+)", RegexOptions.Multiline);

    /// <summary>What follows each directive that the generator reads, by the directive's name. The text must have no comments.</summary>
    public static ILookup<string, string> Directives(string text) => s_directive.Matches(text).Cast<Match>()
        .ToLookup(static match => match.Groups[1].Value, static match => match.Groups[2].Value.Trim().TrimEnd(';'));

    public static string WithoutComments(string text) =>
        s_commentOrEscape.Replace(text, static match => match.Value == "@@" ? match.Value : new string(' ', match.Length));

    /// <summary>The file's markup alone. Razor itself says what is C#, in the <c>#line</c> directives of its output.</summary>
    public static string Markup(SourceText text, string path, SyntaxTree compiled)
    {
        var characters = text.ToString().ToCharArray();
        var mapped = compiled.GetLineMappings().Where(static mapping => !mapping.IsHidden).Select(static mapping => mapping.MappedSpan);
        foreach (var code in mapped.Where(span => span.HasMappedPath && IsSameFile(span.Path, path)))
        {
            // Razor writes the column after the code as its end, and the compiler takes that for its last.
            var end = PositionOf(code.EndLinePosition, text) - 1;
            for (var i = PositionOf(code.StartLinePosition, text); i < end; i++)
            {
                characters[i] = Code;
            }
        }

        return WithoutComments(new string(characters));
    }

    private static bool IsSameFile(string one, string other) =>
        one.Replace('\\', '/').Equals(other.Replace('\\', '/'), StringComparison.OrdinalIgnoreCase);

    private static int PositionOf(LinePosition position, SourceText text)
    {
        if (position.Line >= text.Lines.Count)
        {
            return text.Length + 1;
        }

        var line = text.Lines[position.Line];
        return Math.Min(line.Start + position.Character, line.EndIncludingLineBreak + 1);
    }
}
