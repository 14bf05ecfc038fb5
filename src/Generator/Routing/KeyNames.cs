namespace UrlFramework.Generators.Routing;

/// <summary>Tells from a parameter's name whose key it holds.</summary>
/// <remarks>
/// It goes from the singular to the plural, because the way back is a guess: "leaves" is the plural of "leaf" and of "leave".
/// </remarks>
internal static class KeyNames
{
    private static readonly HashSet<string> s_keyWords = ["id", "key", "slug", "code", "guid", "uuid"];

    // Humanizer knows one plural for each noun, and many have another: "persons", "indexes", "cacti".
    private static readonly (string Singular, string Plural)[] s_endings =
    [
        ("", ""), ("", "s"), ("", "es"), ("", "x"), ("y", "ies"), ("f", "ves"), ("fe", "ves"), ("s", "sses"), ("z", "zzes"),
        ("is", "es"), ("us", "i"), ("us", "ora"), ("us", "era"), ("um", "a"), ("on", "a"), ("a", "ae"), ("a", "ata"),
        ("ex", "ices"), ("ix", "ices"),
    ];

    /// <summary>Whether a parameter is a resource's singular and then its key, as <c>driveId</c> is for <c>Drives</c>.</summary>
    public static bool IsKeyOf(string parameter, string resource, string key)
    {
        var ending = Ending(key, resource) ?? Letters(key);
        var name = Letters(parameter);
        return name.EndsWith(ending, StringComparison.Ordinal) && IsSingularOf(name.Substring(0, name.Length - ending.Length), resource);
    }

    /// <summary>Whether a parameter is a resource's singular and nothing more.</summary>
    public static bool IsMemberOf(string parameter, string resource) => IsSingularOf(Letters(parameter), resource);

    /// <summary>Whether a parameter is a resource's singular and then any word that keys end in, such as <c>driveSlug</c>.</summary>
    public static bool IsSomeKeyOf(string parameter, string resource) =>
        Ending(parameter, resource) is { } rest && s_keyWords.Contains(rest);

    /// <summary>Whether a parameter ends in the same word as a key, or in one that keys often end in.</summary>
    public static bool LooksLikeKey(string parameter, string key) =>
        LastWord(parameter) == LastWord(key) || s_keyWords.Contains(LastWord(parameter));

    private static string Letters(string name) => name.Replace("_", "").ToLowerInvariant();

    private static string LastWord(string name) => Naming.Snake(name).Split('_').Last();

    /// <summary>What follows a resource's singular in a name; null if the name does not start with it.</summary>
    private static string? Ending(string name, string resource)
    {
        var words = Naming.Snake(name).Split('_');
        for (var count = 1; count <= words.Length; count++)
        {
            if (IsSingularOf(string.Concat(words.Take(count)), resource))
            {
                return string.Concat(words.Skip(count));
            }
        }

        return null;
    }

    private static bool IsSingularOf(string noun, string resource)
    {
        // Only the last word changes, and some of Humanizer's rules match only a whole word.
        var plural = LastWord(resource);
        var whole = Letters(resource);
        var start = whole.Substring(0, Math.Max(whole.Length - plural.Length, 0));
        if (noun.Length <= start.Length || !noun.StartsWith(start, StringComparison.Ordinal))
        {
            return false;
        }

        var word = noun.Substring(start.Length);
        bool Gives((string Singular, string Plural) ending) => word.EndsWith(ending.Singular, StringComparison.Ordinal)
            && word.Substring(0, word.Length - ending.Singular.Length) + ending.Plural == plural;
        return plural.StartsWith(word.Substring(0, 1), StringComparison.Ordinal) && (s_endings.Any(Gives) || Naming.Plural(word) == plural);
    }
}
