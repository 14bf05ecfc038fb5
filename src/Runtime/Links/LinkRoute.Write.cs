using System.Runtime.CompilerServices;
using UrlFramework.Infrastructure;
using UrlFramework.Values;

namespace UrlFramework.Links;

// Writing the URL, once its values have been checked.
internal sealed partial class LinkRoute
{
    // Kestrel refuses a request line over 8,192 bytes, of which the method and the protocol take some.
    private const int MaxLength = 8170;
    private const int UsualLength = 192;

    public string Write(ReadOnlySpan<LinkValue> values, in LinkPlace place, int count)
    {
        var url = new UrlBuilder(stackalloc char[UsualLength], place);
        AppendPath(ref url, values, count);
        return Finish(ref url, values);
    }

    /// <summary>
    /// A shortcut for a plain route whose segments all get ordinary values, as most do; null for any other link. It skips the choice
    /// of a route and the checks for defaults, constraints and rivals, which saves a link with a query a quarter of its time.
    /// </summary>
    public string? TryWritePlain(ReadOnlySpan<LinkValue> values, in LinkPlace place)
    {
        if (_plain is null || place.Mount?.Site.Entangled == true)
        {
            return null;
        }

        var url = new UrlBuilder(stackalloc char[UsualLength], place);
        foreach (var (before, part) in _plain.Slots)
        {
            var value = values[part.Index];
            url.Append(before);
            if (!part.Parameter.IsGiven(value) || !TryAppendSegment(ref url, value))
            {
                return null;
            }
        }

        url.Append(_plain.End);
        return Finish(ref url, values);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool TryAppendSegment(ref UrlBuilder url, LinkValue value)
    {
        if (value.IsNumber)
        {
            url.Append(value.Number);
            return true;
        }

        return value.Value is string text and not ("" or "." or "..") && (url.AppendEscaped(text) || UrlText.SegmentFault(text) is null);
    }

    private static void Append(ref UrlBuilder url, LinkPart part, LinkValue value)
    {
        if (value.IsNumber && part.IsUnconstrained)
        {
            url.Append(value.Number);
        }
        else if (part.Placeholder!.IsCatchAll)
        {
            var segments = value.Value as IEnumerable<string> ?? part.Text(value).Split('/');
            url.Append(string.Join('/', segments.Select(Uri.EscapeDataString)));
        }
        else
        {
            url.AppendEscaped(part.Text(value));
        }
    }

    private static void AppendPair(ref UrlBuilder url, LinkParameter parameter, string start, LinkValue value)
    {
        url.BeginPair(start);
        if (value.IsNumber)
        {
            url.Append(value.Number);
        }
        else if (!url.AppendEscaped(value.Text) && UrlText.Fault(value.Text) is { } cause)
        {
            throw parameter.Refuse(cause);
        }
    }

    private static void AppendPairs(ref UrlBuilder url, LinkParameter parameter, List<KeyValuePair<string, string>> pairs)
    {
        foreach (var (key, text) in pairs)
        {
            AppendPair(ref url, parameter, parameter.PairStartOf(key), text);
        }
    }

    /// <summary>Adds the query, and gives the whole URL.</summary>
    private string Finish(ref UrlBuilder url, scoped ReadOnlySpan<LinkValue> values)
    {
        for (var i = 0; i < values.Length; i++)
        {
            var (parameter, value) = (_parameters[i], values[i]);
            if (!parameter.IsQuery || !parameter.IsGiven(value))
            {
                continue;
            }

            if (parameter.IsList || parameter.IsModel)
            {
                AppendPairs(ref url, parameter, (List<KeyValuePair<string, string>>)value.Value!);
            }
            else
            {
                AppendPair(ref url, parameter, parameter.PairStart, value);
            }
        }

        var text = url.ToString();
        return text.Length <= MaxLength || values.IsEmpty
            ? text
            : throw Longest(values).Refuse($"makes the URL longer than the {MaxLength} characters that servers take");
    }

    private void AppendPath(ref UrlBuilder url, scoped ReadOnlySpan<LinkValue> values, int count)
    {
        for (var i = 0; i < count; i++)
        {
            url.Append('/');
            foreach (var part in Written(_segments[i], values))
            {
                if (part.EncodedLiteral is { } literal)
                {
                    url.Append(literal);
                }
                else
                {
                    Append(ref url, part, part.ValueIn(values));
                }
            }
        }

        if (EndsInSlash(count))
        {
            url.Append('/');
        }
    }

    private bool EndsInSlash(int count)
    {
        if (count == 0)
        {
            return true;
        }

        // A slash after a catch-all becomes part of its route value. A list drops it, but only after its constraints have seen it.
        var last = _segments[count - 1][0];
        var takesSlash = last.Placeholder?.IsCatchAll != true || last is { Parameter.IsList: true, IsUnconstrained: true };
        return takesSlash && count <= _route.SlashUpTo;
    }

    private static int LengthOf(LinkValue value) => value.Value switch
    {
        string text => text.Length,
        List<string> items => items.Sum(static item => item.Length + 1),
        List<KeyValuePair<string, string>> pairs => pairs.Sum(static pair => pair.Key.Length + pair.Value.Length),
        _ => 0,
    };

    private LinkParameter Longest(ReadOnlySpan<LinkValue> values) =>
        _parameters[values.ToArray().Index().MaxBy(static entry => LengthOf(entry.Item)).Index];
}
