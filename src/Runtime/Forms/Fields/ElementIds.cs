using System.Globalization;
using System.Text;

namespace UrlFramework.Forms;

/// <summary>Spells the ids of the elements that show fields.</summary>
internal static class ElementIds
{
    /// <summary>The id of a field in a form that may have a prefix. That stays as written, unless it has what no id may: a space.</summary>
    public static string Of(string? prefix, string name) => string.IsNullOrEmpty(prefix)
        ? Of(name)
        : $"{(prefix.Any(char.IsWhiteSpace) ? Of(prefix) : prefix)}_{Of(name)}";

    /// <summary>A name as an id that a selector can hold. No two names share one, because an underscore in a name is spelled out.</summary>
    private static string Of(string name)
    {
        if (name.Length > 0 && IsPlain(name))
        {
            return name;
        }

        var id = new StringBuilder(name.Length);
        var isInKey = false;
        foreach (var character in name)
        {
            if (char.IsLetterOrDigit(character))
            {
                id.Append(character);
            }
            else if (isInKey ? character == ']' : character == '[')
            {
                isInKey = !isInKey;
                id.Append(isInKey ? "_" : "");
            }
            else if (character == '.' && !isInKey)
            {
                id.Append('_');
            }
            else
            {
                id.Append(CultureInfo.InvariantCulture, $"-{(int)character:x}-");
            }
        }

        return id.Length == 0 ? "_" : id.ToString();
    }

    private static bool IsPlain(string name)
    {
        foreach (var character in name)
        {
            if (!char.IsLetterOrDigit(character))
            {
                return false;
            }
        }

        return true;
    }
}
