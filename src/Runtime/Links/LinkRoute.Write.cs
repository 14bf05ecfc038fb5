using System.Globalization;
using System.Runtime.CompilerServices;
using UrlFramework.Infrastructure;
using UrlFramework.Values;

namespace UrlFramework.Links;

// Writing the URL, once its values have been checked.
internal sealed partial class LinkRoute
{
    // Kestrel refuses a request line over 8,192 bytes, of which the method and the protocol take some.
    private const int MaxLength = 8170;

    public string Write(ReadOnlySpan<LinkValue> values, LinkPlace place, int count)
    {
        var url = new DefaultInterpolatedStringHandler(0, 0, CultureInfo.InvariantCulture, stackalloc char[256]);
        url.AppendLiteral(place.Start ?? "");
        url.AppendLiteral(place.Prefix ?? "");
        for (var i = 0; i < count; i++)
        {
            url.AppendLiteral("/");
            foreach (var part in Written(_segments[i], values))
            {
                Append(ref url, part, values);
            }
        }

        if (EndsInSlash(count))
        {
            url.AppendLiteral("/");
        }

        var separator = "?";
        for (var i = 0; i < values.Length; i++)
        {
            if (_parameters[i].IsQuery && _parameters[i].IsGiven(values[i]))
            {
                AppendQuery(ref url, ref separator, _parameters[i], values[i]);
            }
        }

        var text = url.ToStringAndClear();
        return text.Length <= MaxLength || values.IsEmpty
            ? text
            : throw Longest(values).Refuse($"makes the URL longer than the {MaxLength} characters that servers take");
    }

    private static void Append(scoped ref DefaultInterpolatedStringHandler url, LinkPart part, scoped ReadOnlySpan<LinkValue> values)
    {
        if (part.EncodedLiteral is { } literal)
        {
            url.AppendLiteral(literal);
            return;
        }

        var value = part.ValueIn(values);
        if (value.IsNumber && part.IsUnconstrained)
        {
            url.AppendFormatted(value.Number);
        }
        else if (part.Placeholder!.IsCatchAll)
        {
            var segments = value.Value as IEnumerable<string> ?? part.Text(value).Split('/');
            url.AppendLiteral(string.Join('/', segments.Select(UrlText.Escape)));
        }
        else
        {
            url.AppendLiteral(UrlText.Escape(part.Text(value)));
        }
    }

    private static void AppendQuery(
        scoped ref DefaultInterpolatedStringHandler url, ref string separator, LinkParameter parameter, LinkValue value)
    {
        switch (value.Value)
        {
            case List<KeyValuePair<string, string>> pairs:
                foreach (var (key, text) in pairs)
                {
                    AppendPair(ref url, ref separator, parameter, key, text);
                }

                break;
            case List<string> items:
                foreach (var item in items)
                {
                    AppendPair(ref url, ref separator, parameter, parameter.Key, item);
                }

                break;
            default:
                AppendPair(ref url, ref separator, parameter, parameter.Key, value.Text);
                break;
        }
    }

    private static void AppendPair(
        scoped ref DefaultInterpolatedStringHandler url, ref string separator, LinkParameter parameter, string key, string text)
    {
        if ((UrlText.Fault(text) ?? UrlText.Fault(key)) is { } cause)
        {
            throw parameter.Refuse(cause);
        }

        url.AppendLiteral(separator);
        url.AppendLiteral(UrlText.Escape(key));
        url.AppendLiteral("=");
        url.AppendLiteral(UrlText.Escape(text));
        separator = "&";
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

    private static int Length(LinkValue value) => value.Value switch
    {
        string text => text.Length,
        List<string> items => items.Sum(static item => item.Length + 1),
        List<KeyValuePair<string, string>> pairs => pairs.Sum(static pair => pair.Key.Length + pair.Value.Length),
        _ => 0,
    };

    private LinkParameter Longest(ReadOnlySpan<LinkValue> values) =>
        _parameters[values.ToArray().Index().MaxBy(static entry => Length(entry.Item)).Index];
}
