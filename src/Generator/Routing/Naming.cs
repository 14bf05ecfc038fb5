using System.Globalization;
using System.Text;
using Humanizer;

namespace UrlFramework.Generators.Routing;

/// <summary>The values of the runtime's enum of the same name.</summary>
internal enum NamingStyle
{
    Snake,
    Kebab,
    Legacy,
}

/// <summary>Turns C# names into the names of URLs, routes and templates.</summary>
internal static class Naming
{
    /// <summary>In an action's name, this becomes a slash in the URL.</summary>
    private const string Divider = "__";

    public static string Snake(string name) => Invariant(name.Underscore);

    public static string Pascal(string name) => Invariant(name.Replace('-', '_').Pascalize);

    public static string Plural(string word) => Invariant(() => word.Pluralize());

    /// <summary>A name as a label shows it: <c>TicketPrice</c> as <c>Ticket price</c>.</summary>
    public static string Words(string name) => Invariant(() =>
    {
        // Humanizer drops the letters of scripts that it does not know. Such a name stays as it is.
        var words = name.Humanize().Trim();
        var isWhole = words.Length > 0 && words.Count(IsPartOfWord) == name.Count(IsPartOfWord);
        return isWhole ? words.Transform(To.SentenceCase) : name;
    });

    /// <summary>A name for a resource's key in the routes below it, made from its singular: <c>personName</c>.</summary>
    public static string ParentKey(string resource, string key)
    {
        var words = Snake(resource).Split('_');
        var last = words[words.Length - 1];
        words[words.Length - 1] = Invariant(() => last.Singularize(inputIsKnownToBePlural: false));
        var singular = words[0] + string.Concat(words.Skip(1).Select(Capitalized));

        // A key such as 'articleId' has that form already.
        var isQualified = key.StartsWith(singular, StringComparison.Ordinal)
            && key.Length > singular.Length && char.IsUpper(key[singular.Length]);
        return isQualified ? key : singular + Capitalized(key);
    }

    public static string Spell(string name, NamingStyle style) => style switch
    {
        NamingStyle.Kebab => string.Join(Divider, Divide(Snake(name)).Select(static piece => piece.Replace('_', '-'))),
        NamingStyle.Legacy => Legacy(name),
        _ => Snake(name),
    };

    public static string[] Divide(string name) => name.Split([Divider], StringSplitOptions.RemoveEmptyEntries);

    public static string WithoutSuffix(string name, string suffix) =>
        name.Length > suffix.Length && name.EndsWith(suffix, StringComparison.Ordinal) ? name.Remove(name.Length - suffix.Length) : name;

    private static bool IsPartOfWord(char character) => character is not ('_' or ' ');

    private static string Capitalized(string word) => word.Length == 0 ? "" : char.ToUpperInvariant(word[0]) + word.Substring(1);

    private static string Legacy(string name)
    {
        var text = new StringBuilder();
        for (var i = 0; i < name.Length; i++)
        {
            var startsWord = i > 0 && char.IsLower(name[i - 1]) && char.IsUpper(name[i]);
            text.Append(startsWord ? "_" : "").Append(char.ToLowerInvariant(name[i]));
        }

        return text.ToString();
    }

    // Humanizer changes case by the current culture, in which a Turkish "Index" would become "ındex".
    private static string Invariant(Func<string> convert)
    {
        var thread = Thread.CurrentThread;
        var culture = thread.CurrentCulture;
        thread.CurrentCulture = CultureInfo.InvariantCulture;
        try
        {
            return convert();
        }
        finally
        {
            thread.CurrentCulture = culture;
        }
    }
}
