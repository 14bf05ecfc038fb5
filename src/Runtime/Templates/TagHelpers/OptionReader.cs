using System.Buffers;
using System.Net;

namespace UrlFramework.Templates;

/// <summary>An <c>option</c> in rendered markup.</summary>
/// <param name="NameEnd">The position after <c>&lt;option</c>, where an attribute can go.</param>
/// <param name="Value">What a browser would send for it.</param>
/// <param name="IsSelected">Whether it has <c>selected</c> already.</param>
internal readonly record struct WrittenOption(int NameEnd, string Value, bool IsSelected);

/// <summary>
/// Finds the options among a select's rendered children. A tag helper on <c>option</c> would miss those of a partial, and would
/// slow down and restrict every option of every other select.
/// </summary>
internal sealed class OptionReader
{
    private const string Spaces = " \t\r\n\f";

    private static readonly SearchValues<char> s_spaces = SearchValues.Create(Spaces);
    private static readonly SearchValues<char> s_beforeName = SearchValues.Create(Spaces + "/");
    private static readonly SearchValues<char> s_nameEnds = SearchValues.Create(Spaces + "/>=");
    private static readonly SearchValues<char> s_valueEnds = SearchValues.Create(Spaces + ">");

    private readonly string _html;
    private int _at;

    private OptionReader(string html) => _html = html;

    private ReadOnlySpan<char> Rest => _html.AsSpan(_at);

    public static IEnumerable<WrittenOption> Read(string html) => html.Length == 0 ? [] : new OptionReader(html).ReadAll();

    private List<WrittenOption> ReadAll()
    {
        List<WrittenOption> options = [];
        for (TakeThrough("<"); !Rest.IsEmpty; TakeThrough("<"))
        {
            if (Rest.StartsWith("!--"))
            {
                TakeThrough("-->");
            }
            else if (char.IsAsciiLetter(Rest[0]) && ReadTag() is { } option)
            {
                options.Add(option);
            }
        }

        return options;
    }

    /// <summary>Reads any start tag, since its attributes may hold what looks like another.</summary>
    private WrittenOption? ReadTag()
    {
        var isOption = Take(Rest.IndexOfAny(s_nameEnds)).Equals("option", StringComparison.OrdinalIgnoreCase);
        var nameEnd = _at;
        string? value = null;
        var isSelected = false;
        for (Skip(s_beforeName); Rest is [not '>', ..]; Skip(s_beforeName))
        {
            var name = Take(Rest.IndexOfAny(s_nameEnds));
            var text = ReadValue();
            isSelected |= name.Equals("selected", StringComparison.OrdinalIgnoreCase);
            if (name.Equals("value", StringComparison.OrdinalIgnoreCase))
            {
                value ??= WebUtility.HtmlDecode(text.ToString());
            }
        }

        TakeThrough(">");
        return isOption ? new WrittenOption(nameEnd, value ?? ReadText(), isSelected) : null;
    }

    private ReadOnlySpan<char> ReadValue()
    {
        Skip(s_spaces);
        if (!Rest.StartsWith('='))
        {
            return [];
        }

        Take(1);
        Skip(s_spaces);
        return Rest is ['"' or '\'', ..] ? TakeThrough(Take(1)) : Take(Rest.IndexOfAny(s_valueEnds));
    }

    // An option with no value sends its text, with its spaces collapsed.
    private string ReadText()
    {
        var text = WebUtility.HtmlDecode(Take(Rest.IndexOf('<')).ToString());
        return string.Join(' ', text.Split(Spaces.ToCharArray(), StringSplitOptions.RemoveEmptyEntries));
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
