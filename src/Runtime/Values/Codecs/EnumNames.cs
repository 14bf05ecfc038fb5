namespace UrlFramework.Values;

/// <summary>Turns other spellings of an enum's members into their C# names.</summary>
internal static class EnumNames
{
    /// <summary>The text with each name between its commas replaced; null if it has none to replace.</summary>
    public static string? Respell(string text, Dictionary<string, string> spellings)
    {
        if (spellings.TryGetValue(text, out var whole))
        {
            return whole;
        }

        if (!text.Contains(','))
        {
            return null;
        }

        var names = text.Split(',', StringSplitOptions.TrimEntries);
        return Array.Exists(names, spellings.ContainsKey)
            ? string.Join(',', Array.ConvertAll(names, name => spellings.GetValueOrDefault(name, name)))
            : null;
    }
}
