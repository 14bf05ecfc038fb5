using System.Text;
using UrlFramework.Shared;

namespace UrlFramework.Binding;

/// <summary>One step of a field's name, which tells its spellings as <see cref="FieldNameComparer"/> does, but in UTF-8.</summary>
internal sealed class FieldName
{
    private readonly string _text;

    /// <summary>In camel case, as most clients send it.</summary>
    private readonly byte[] _usual;

    /// <summary>In upper case and without separators; null if the name needs the full comparison.</summary>
    private readonly byte[]? _letters;

    public FieldName(string text)
    {
        _text = text;
        if (text.Length == 0 || !Ascii.IsValid(text) || text.Contains('['))
        {
            _usual = Encoding.UTF8.GetBytes(text);
            return;
        }

        _usual = Encoding.UTF8.GetBytes(char.ToLowerInvariant(text[0]) + text[1..]);
        _letters = Encoding.UTF8.GetBytes((text[0] + text[1..].Replace("_", "").Replace("-", "")).ToUpperInvariant());
    }

    /// <summary>The steps of a name that may itself be a path, such as <c>page[size]</c>.</summary>
    public static FieldName[] Steps(string path)
    {
        List<FieldName> steps = [];
        for (var position = 0; !FieldPaths.IsEnd(path, position);)
        {
            steps.Add(new FieldName(FieldPaths.Next(path, ref position)));
        }

        return [.. steps];
    }

    /// <summary>Rules out most other names by their first letter.</summary>
    public bool MayStart(ReadOnlySpan<byte> path) =>
        path is [var first, ..] && (_letters is null || first is (byte)'.' or (byte)'[' || Upper(first) == _letters[0]);

    public bool Matches(ReadOnlySpan<byte> sent) => sent.SequenceEqual(_usual) || MatchesLoosely(sent);

    private static int Upper(byte letter) => char.IsAsciiLetterLower((char)letter) ? letter - ('a' - 'A') : letter;

    private bool MatchesLoosely(ReadOnlySpan<byte> sent)
    {
        if (_letters is null)
        {
            return FieldNameComparer.Instance.Equals(_text, Encoding.UTF8.GetString(sent));
        }

        var matched = 0;
        for (var i = 0; i < sent.Length; i++)
        {
            if (i > 0 && sent[i] is (byte)'_' or (byte)'-')
            {
                continue;
            }

            if (matched == _letters.Length || Upper(sent[i]) != _letters[matched])
            {
                return false;
            }

            matched++;
        }

        return matched == _letters.Length;
    }
}
