using System.Text.RegularExpressions;

namespace UrlFramework.Generators.Scaffolding;

/// <summary>Puts pieces of code together, so that a text can be written as it will look.</summary>
internal static class Blocks
{
    /// <summary>Stands for a piece that is left out. A line that holds nothing else goes with it.</summary>
    public const string Nothing = "\0";

    /// <summary>Stands for a line break within a piece. The next line is indented like the one that the piece starts on.</summary>
    private const char Break = '\u0001';

    /// <summary>Several lines as one piece.</summary>
    public static string Lines(params IEnumerable<string> lines) =>
        string.Join("\n", lines) is { Length: > 0 } text ? Layout(text).Replace('\n', Break) : Nothing;

    public static string When(bool isWanted, string lines) => isWanted ? Lines(lines) : Nothing;

    /// <summary>The finished text.</summary>
    public static string Layout(string text)
    {
        var lines = text.Replace("\r\n", "\n").Split('\n').Where(static line => line.Trim() != Nothing).SelectMany(Unfold).ToList();
        return lines.Count == 0 ? Nothing : Regex.Replace(string.Join("\n", lines), "\n{3,}", "\n\n");
    }

    private static IEnumerable<string> Unfold(string line)
    {
        var indent = new string(' ', line.Length - line.TrimStart(' ').Length);
        return line.Split(Break).Select((part, i) => i == 0 || part.Length == 0 ? part : indent + part);
    }
}
