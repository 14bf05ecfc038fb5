using System.Reflection;
using System.Text.RegularExpressions;

namespace Recipes.Tests;

/// <summary>Each block of code on the page stands in the source file that was last linked before it, which is compiled and run.</summary>
public partial class PageTests
{
    private static readonly string s_docs =
        typeof(PageTests).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(item => item.Key == "DocsFolder").Value!;

    private static readonly string s_page = File.ReadAllText(Path.Combine(s_docs, "recipes.md"));

    public static TheoryData<string, string> Blocks()
    {
        var blocks = new TheoryData<string, string>();
        foreach (Match block in CodeBlock().Matches(s_page))
        {
            var file = SourceLink().Matches(s_page[..block.Index])[^1].Groups["file"].Value;
            blocks.Add(file, block.Groups["code"].Value);
        }

        return blocks;
    }

    [Theory]
    [MemberData(nameof(Blocks))]
    public void A_block_stands_in_its_file(string file, string code) =>
        Assert.Contains(Unindented(code), Unindented(File.ReadAllText(Path.Combine(s_docs, file))));

    [Fact]
    public void Every_block_is_checked() => Assert.Equal(s_page.AsSpan().Count("```"), 2 * Blocks().Count);

    private static string Unindented(string code) => $"\n{string.Join('\n', code.Trim().Split('\n').Select(line => line.Trim()))}\n";

    [GeneratedRegex(@"^```\w+\n(?<code>.*?)^```$", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex CodeBlock();

    [GeneratedRegex(@"\]\((?<file>\.\./[^)]+\.(cs|cshtml|razor|resx))\)")]
    private static partial Regex SourceLink();
}
