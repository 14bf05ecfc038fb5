namespace UrlFramework.Table;

/// <summary>Finds rows and fields in a table's text without copying them, because every string made at startup stays in memory.</summary>
internal static class TableText
{
    public static int EndOfRow(string text, int start)
    {
        var end = text.IndexOf('\n', start);
        return end >= 0 ? end : text.Length;
    }

    /// <summary>
    /// Where the field starts that is <paramref name="count"/> after the one at a position; past <paramref name="end"/> if there is
    /// none.
    /// </summary>
    public static int Field(string text, int position, int count, int end = int.MaxValue - 1)
    {
        for (; count > 0 && position <= end; count--)
        {
            var divider = text.IndexOf('|', position, Math.Min(end, text.Length) - position);
            position = divider >= 0 ? divider + 1 : end + 1;
        }

        return position;
    }
}
