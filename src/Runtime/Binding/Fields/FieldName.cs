using System.Text;
using UrlFramework.Shared;

namespace UrlFramework.Binding;

/// <summary>One step of a field's name, which tells its spellings as <see cref="FieldNameComparer"/> does, but in UTF-8.</summary>
internal sealed class FieldName(string text)
{
    /// <summary>In upper case and without separators; null if the name needs the full comparison.</summary>
    private readonly byte[]? _letters = text.Length > 0 && Ascii.IsValid(text) && !text.AsSpan().ContainsAny('.', '[')
        ? Encoding.UTF8.GetBytes((text[0] + text[1..].Replace("_", "").Replace("-", "")).ToUpperInvariant())
        : null;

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
    public bool MayStartWith(byte first) => _letters is null || Upper(first) == _letters[0] || first is (byte)'.' or (byte)'[';

    public bool Matches(ReadOnlySpan<byte> sent) =>
        _letters is null ? FieldNameComparer.Instance.Equals(text, Encoding.UTF8.GetString(sent)) : EndIn(sent, _letters) == sent.Length;

    /// <summary>How much of a path its first step takes up, if that step is this name; else zero.</summary>
    public int LengthIn(ReadOnlySpan<byte> path)
    {
        if (_letters is null || path is [(byte)'.' or (byte)'[', ..])
        {
            return Matches(FieldPaths.FirstStep(path, out var length)) ? length : 0;
        }

        var end = EndIn(path, _letters);
        return end > 0 && (end == path.Length || path[end] is (byte)'.' or (byte)'[') ? end : 0;
    }

    private static int Upper(byte letter) => char.IsAsciiLetterLower((char)letter) ? letter - ('a' - 'A') : letter;

    /// <summary>Where the letters, and the separators among them, end in a text that starts with them; negative for any other.</summary>
    private static int EndIn(ReadOnlySpan<byte> sent, byte[] letters)
    {
        var (end, matched) = (0, 0);
        for (; end < sent.Length; end++)
        {
            var next = Upper(sent[end]);
            if (matched < letters.Length && next == letters[matched])
            {
                matched++;
            }
            else if (end == 0 || next is not ('_' or '-'))
            {
                break;
            }
        }

        return matched == letters.Length ? end : -1;
    }
}
