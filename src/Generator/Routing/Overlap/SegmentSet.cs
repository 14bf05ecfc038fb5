using System.Runtime.CompilerServices;

namespace UrlFramework.Generators.Routing;

/// <summary>The texts that one segment of a route matches.</summary>
internal sealed class SegmentSet
{
    private const int MaxSamples = 200;

    // A segment is held against many others, and its regexes are costly to make.
    private static readonly ConditionalWeakTable<Segment, SegmentSet[]> s_forms = new();

    private readonly Part[] _parts;
    private readonly TextSet?[] _values;

    private SegmentSet(Part[] parts)
    {
        _parts = parts;
        _values = [.. parts.Select(static part => part.IsParameter ? TextSet.Of(part) : null)];
    }

    /// <summary>The values of the parameter that is the whole segment, if one is.</summary>
    public TextSet? Whole => _parts.Length == 1 ? _values[0] : null;

    public IEnumerable<string> OpaqueRules => _values.SelectMany(static values => values?.OpaqueRules ?? []);

    private string Prefix => _parts[0].IsParameter ? "" : _parts[0].Text;

    private string Suffix => _parts[_parts.Length - 1].IsParameter ? "" : _parts[_parts.Length - 1].Text;

    private int MinLength => _parts.Select((part, i) => Math.Min(_values[i]?.MinLength ?? part.Text.Length, short.MaxValue)).Sum();

    /// <summary>The forms of a segment: one, or two if it ends in an optional extension.</summary>
    public static IReadOnlyList<SegmentSet> Forms(Segment segment) => s_forms.GetValue(segment, static segment =>
        segment.Parts is [_, _, .., { IsOptional: true }]
            ? [new([.. segment.Parts]), new([.. segment.Parts.Take(segment.Parts.Count - 2)])]
            : [new([.. segment.Parts])]);

    /// <summary>Whether a segment matches a text. The first form that can split it is the one that routing checks.</summary>
    public static bool? Matches(IEnumerable<SegmentSet> forms, string text)
    {
        foreach (var form in forms)
        {
            if (form.Split(text) is { } pieces)
            {
                return pieces.Select((piece, i) => form._values[i] is { } values ? values.Contains(piece) : true)
                    .Aggregate((bool?)true, static (all, one) => all & one);
            }

            if (text is [.., '.'])
            {
                break;
            }
        }

        return false;
    }

    /// <summary>Whether it is certain that the two share no text.</summary>
    public bool IsApartFrom(SegmentSet other)
    {
        if (Whole is { } mine && other.Whole is { } theirs)
        {
            return mine.And(theirs).IsEmpty();
        }

        var starts = Math.Min(Prefix.Length, other.Prefix.Length);
        var ends = Math.Min(Suffix.Length, other.Suffix.Length);
        var anyCase = StringComparison.OrdinalIgnoreCase;
        return string.Compare(Prefix, 0, other.Prefix, 0, starts, anyCase) != 0
            || string.Compare(Suffix, Suffix.Length - ends, other.Suffix, other.Suffix.Length - ends, ends, anyCase) != 0
            || Excludes(other) || other.Excludes(this);
    }

    /// <summary>Texts that it is likely to match, some made to suit another segment as well.</summary>
    public IEnumerable<string> Samples(IEnumerable<string> fillers)
    {
        IEnumerable<string> texts = [""];
        for (var i = 0; i < _parts.Length; i++)
        {
            var values = _values[i];
            List<string> pieces = values is null
                ? [_parts[i].Text]
                : [.. values.Samples().Concat(fillers).Where(text => values.Contains(text) != false).Distinct()];
            texts = [.. texts.SelectMany(start => pieces.Select(piece => start + piece)).Take(MaxSamples)];
        }

        return texts;
    }

    private bool Excludes(SegmentSet other) =>
        !other._parts.SelectMany((part, i) => other._values[i]?.MustHold ?? part.Text).All(MayHold)
        || other.MinLength > Whole?.MaxLength
        || Whole?.Finite?.All(text => Matches([other], text) == false) == true;

    private bool MayHold(char character) => _parts.Where((part, i) =>
        _values[i] is { } values
            ? values.MayHold(char.ToLowerInvariant(character)) || values.MayHold(char.ToUpperInvariant(character))
            : part.Text.IndexOf(character.ToString(), StringComparison.OrdinalIgnoreCase) >= 0).Any();

    /// <summary>
    /// The text of each part, or null. Routing works from the right, takes each literal's last place, and never backtracks.
    /// </summary>
    private string[]? Split(string text)
    {
        var pieces = new string[_parts.Length];
        var end = text.Length;
        for (var i = _parts.Length - 1; i >= 0; i--)
        {
            if (_parts[i].IsParameter)
            {
                continue;
            }

            var (literal, isLast) = (_parts[i].Text, i == _parts.Length - 1);
            var start = end > 0 ? text.Substring(0, isLast ? end : end - 1).LastIndexOf(literal, StringComparison.OrdinalIgnoreCase) : -1;
            if (start < 0 || (isLast && start + literal.Length != end))
            {
                return null;
            }

            if (!isLast)
            {
                pieces[i + 1] = text.Substring(start + literal.Length, end - start - literal.Length);
            }

            end = start;
        }

        pieces[0] = text.Substring(0, end);
        return _parts[0].IsParameter == (end > 0) ? pieces : null;
    }
}
