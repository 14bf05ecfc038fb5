using System.Text.RegularExpressions;

namespace Package.Tests.Support;

/// <summary>Takes from a page of docs/ what it tells a user to type.</summary>
public static partial class Manual
{
    public static string Read(string page) => File.ReadAllText(Path.Combine(Feed.Repository, "docs", page));

    public static string Section(string page, string heading) =>
        Assert.Single(Read(page).Split("\n## "), section => section.StartsWith(heading + "\n", StringComparison.Ordinal));

    /// <summary>The files that the text says to create or replace.</summary>
    public static List<(string Name, string Text)> Files(string text) =>
        [.. NamedBlock().Matches(text).Select(block => (block.Groups["name"].Value, block.Groups["text"].Value))];

    /// <summary>The first block of code in a language.</summary>
    public static string Block(string text, string language) => text.Split($"```{language}\n")[1].Split("\n```")[0];

    [GeneratedRegex(@"(Create|Replace) `(?<name>[^`]+)`:\s+```\w+\r?\n(?<text>.*?)```", RegexOptions.Singleline)]
    private static partial Regex NamedBlock();
}
