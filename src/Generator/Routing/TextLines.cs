namespace UrlFramework.Generators.Routing;

/// <summary>Keeps a user's text from ending the line of a list or of a comment.</summary>
internal static class TextLines
{
    /// <summary>Text on one line, with what would end the line spelled out.</summary>
    public static string OneLine(string text)
    {
        foreach (var character in text)
        {
            if (BreaksText(character))
            {
                return string.Concat(text.Select(Spelled));
            }
        }

        return text;
    }

    /// <summary>Rows of cells as lines in which each column starts at one place.</summary>
    public static IEnumerable<string> Aligned(List<string[]> rows)
    {
        var cells = rows.ConvertAll(static row => Array.ConvertAll(row, OneLine));
        var widths = cells[0].Select((_, column) => cells.Max(row => row[column].Length)).ToArray();
        return cells.Select(row => string.Join("  ", row.Select((cell, column) => cell.PadRight(widths[column]))).TrimEnd());
    }

    private static string Spelled(char c) => BreaksText(c) ? $"\\u{(int)c:X4}" : c.ToString();

    private static bool BreaksText(char c) => char.IsControl(c) || char.IsSurrogate(c) || c is '\u2028' or '\u2029' or '\uFFFE' or '\uFFFF';
}
