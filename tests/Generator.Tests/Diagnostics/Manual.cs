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

    [GeneratedRegex(@"^```(\w+)\n(.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Fence();
}
