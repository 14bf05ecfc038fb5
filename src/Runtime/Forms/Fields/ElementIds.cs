using System.Buffers;
using System.Globalization;
using System.Text;

namespace UrlFramework.Forms;

/// <summary>Spells the ids of the elements that show fields.</summary>
internal static class ElementIds
{
    private static readonly SearchValues<char> s_plain =
        SearchValues.Create("0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz");

    /// <summary>The id of a field. Its form's prefix stays as written, unless it has white space, which no id may have.</summary>
    public static string Of(string? prefix, string name) => string.IsNullOrEmpty(prefix)
        ? Of(name)
        : $"{(prefix.Any(char.IsWhiteSpace) ? Of(prefix) : prefix)}_{Of(name)}";

    /// <summary>A name as an id that a selector can hold. No two names share one, because an underscore in a name is spelled out.</summary>
    private static string Of(string name)
    {
        // A usual name is its own id, which saves a builder and a string for each label, control and list of errors.
        if (name.Length > 0 && !name.AsSpan().ContainsAnyExcept(s_plain))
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
}
