using System.Text.RegularExpressions;

namespace Generator.Tests.Diagnostics;

/// <summary>Reads pages of the manual, which the project file embeds.</summary>
internal static partial class Manual
{
    public static string Read(string page)
    {
        using var reader = new StreamReader(typeof(Manual).Assembly.GetManifestResourceStream(page)!);
        return reader.ReadToEnd();
    }

    public static List<(string Language, string Text)> Blocks(string markdown) =>
        [.. Fence().Matches(markdown).Select(match => (match.Groups[1].Value, match.Groups[2].Value))];

    /// <summary>The blocks, where one such as <c>diff csharp</c> stands for its code without the lines that have this mark.</summary>
    public static List<(string Language, string Text)> BlocksWithout(char mark, string markdown) =>
        Blocks(markdown).ConvertAll(block => SideOf(block, mark));

    private static (string Language, string Text) SideOf((string Language, string Text) block, char without)
    {
        if (block.Language.Split(' ') is not ["diff", var language])
        {
            return block;
        }

        var kept = block.Text.Split('\n').Where(line => !line.StartsWith(without));
        return (language, string.Join('\n', kept.Select(line => line.Length == 0 ? line : line[1..])));
    }

    [GeneratedRegex(@"^```([\w ]+)\n(.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Fence();
}
