using System.Globalization;
using System.Text;

namespace UrlFramework.Generators.Emit;

/// <summary>Spells JavaScript and TypeScript.</summary>
internal static class JavaScript
{
    private static readonly HashSet<string> s_reserved =
    [
        .. ("arguments await break case catch class const continue debugger default delete do else enum eval export extends false " +
            "finally for function if implements import in instanceof interface let new null package private protected public return " +
            "static super switch this throw true try typeof var void while with yield").Split(' '),
    ];

    /// <summary>A string in ASCII, which can end neither a line nor a script element.</summary>
    public static string Text(string text)
    {
        var literal = new StringBuilder("\"");
        foreach (var character in text)
        {
            literal.Append(character switch
            {
                '"' or '\\' => "\\" + character,
                < ' ' or > '~' or '<' => "\\u" + ((int)character).ToString("x4", CultureInfo.InvariantCulture),
                _ => character.ToString(),
            });
        }

        return literal.Append('"').ToString();
    }

    public static string Number(long value) => value.ToString(CultureInfo.InvariantCulture);

    public static string Array(IEnumerable<string> items) => $"[{string.Join(", ", items)}]";

    /// <summary>An object with those of the properties that have a value.</summary>
    public static string Object(params (string Name, string? Value)[] properties)
    {
        var given = properties.Where(static property => property.Value is not null);
        var inside = string.Join(", ", given.Select(static property => $"{property.Name}: {property.Value}"));
        return inside.Length == 0 ? "{}" : $"{{ {inside} }}";
    }

    /// <summary>The value of a property that is left out when it is false.</summary>
    public static string? Flag(bool holds) => holds ? "true" : null;

    /// <summary>The name of a property. A bare <c>new</c> would declare a constructor in TypeScript.</summary>
    public static string Key(string name) => IsPlain(name) ? name : Text(name);

    public static string Variable(string name)
    {
        var letters = string.Concat(name.Select(static character => char.IsLetterOrDigit(character) ? character : '_'));
        return s_reserved.Contains(letters) ? letters + "_" : letters;
    }

    /// <summary>A name in camel case, as JSON has it: <c>IDManager</c> becomes <c>idManager</c>.</summary>
    public static string Camel(string name)
    {
        var capitals = name.TakeWhile(char.IsUpper).Count();
        var startsNextWord = capitals > 1 && capitals < name.Length && char.IsLower(name[capitals]);
        var lowered = startsNextWord ? capitals - 1 : capitals;
        return name.Substring(0, lowered).ToLowerInvariant() + name.Substring(lowered);
    }

    private static bool IsPlain(string name) =>
        name is [not (>= '0' and <= '9'), ..] && name.All(static c => c < 128 && (char.IsLetterOrDigit(c) || c == '_')) && name != "new";
}
