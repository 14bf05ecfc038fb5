using System.Buffers;
using System.Net;

namespace UrlFramework.Templates;

/// <summary>
/// Finds the tags of a form's controls in rendered markup. A tag helper on each would slow down every page that has one, and would
/// forbid C# among their attributes.
/// </summary>
internal sealed class TagReader(string html)
{
    public const string Spaces = " \t\r\n\f";

    private static readonly SearchValues<char> s_spaces = SearchValues.Create(Spaces);
    private static readonly SearchValues<char> s_beforeName = SearchValues.Create(Spaces + "/");
    private static readonly SearchValues<char> s_nameEnds = SearchValues.Create(Spaces + "/>=");
    private static readonly SearchValues<char> s_valueEnds = SearchValues.Create(Spaces + ">");

    private static readonly HashSet<string> s_names = new(StringComparer.OrdinalIgnoreCase)
    {
        "input", "option", "button", "textarea", "select", "/select", "optgroup", "/optgroup",
        "fieldset", "/fieldset", "template", "/template", "script", "style",
    };

    private int _at;

    private ReadOnlySpan<char> Rest => html.AsSpan(_at);

    public List<WrittenTag> ReadAll()
    {
        List<WrittenTag> tags = [];
        for (TakeThrough("<"); !Rest.IsEmpty; TakeThrough("<"))
        {
            if (Rest.StartsWith("!--"))
            {
                TakeThrough("-->");
            }
            else if ((char.IsAsciiLetter(Rest[0]) || Rest[0] == '/') && ReadTag() is { } tag)
            {
                tags.Add(tag);
                if (tag.Name is "script" or "style" or "textarea")
                {
                    Take(Rest.IndexOf("</" + tag.Name, StringComparison.OrdinalIgnoreCase));
                }
            }
        }

        return tags;
    }

    /// <summary>Reads any tag, since its attributes may hold what looks like another. Null if it is none of a form's.</summary>
    private WrittenTag? ReadTag()
    {
        var start = _at - 1;
        Take(1);
        Take(Rest.IndexOfAny(s_nameEnds));
        s_names.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(html.AsSpan((start + 1).._at), out var name);
        List<WrittenAttribute>? attributes = name is null ? null : [];
        for (Skip(s_beforeName); Rest is [not '>', ..]; Skip(s_beforeName))
        {
            var from = _at;
            var key = Take(Rest.IndexOfAny(s_nameEnds));
            var value = ReadValue();
            attributes?.Add(new WrittenAttribute(key.ToString(), WebUtility.HtmlDecode(value.ToString()), from, _at));
        }

        TakeThrough(">");
        return name is null ? null : new WrittenTag(name, start, _at, attributes!);
    }

    private ReadOnlySpan<char> ReadValue()
    {
        if (!Rest.TrimStart(Spaces).StartsWith('='))
        {
            return [];
        }

        TakeThrough("=");
        Skip(s_spaces);
        return Rest is ['"' or '\'', ..] ? TakeThrough(Take(1)) : Take(Rest.IndexOfAny(s_valueEnds));
    }

    private void Skip(SearchValues<char> characters) => Take(Rest.IndexOfAnyExcept(characters));

    /// <summary>Moves past a mark, and gives what came before it.</summary>
    private ReadOnlySpan<char> TakeThrough(ReadOnlySpan<char> mark)
    {
        var before = Take(Rest.IndexOf(mark));
        Take(Math.Min(mark.Length, Rest.Length));
        return before;
    }

    /// <summary>Moves past so many characters, or past all for -1.</summary>
    private ReadOnlySpan<char> Take(int count)
    {
        var taken = count < 0 ? Rest : Rest[..count];
        _at += taken.Length;
        return taken;
    }
}
