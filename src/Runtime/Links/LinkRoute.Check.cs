using Microsoft.AspNetCore.Routing;
using UrlFramework.Infrastructure;
using UrlFramework.Table;
using UrlFramework.Values;

namespace UrlFramework.Links;

// Whether a request for the written URL would come back to this route with the same values.
internal sealed partial class LinkRoute
{
    private Rival[] Siblings => field ??= _route.Pattern.Parameters.Count == 0 ? [] : _table.Rivals.Of(_route);

    /// <summary>Finds how many segments to write, as few as will come back; or tells why none would.</summary>
    public LinkFault? Check(ReadOnlySpan<LinkValue> values, LinkPlace place, out int count)
    {
        count = _segments.Length;
        while (count > 0 && _segments[count - 1] is [{ Placeholder: not null } last] && last.CanOmit(values[last.Index]))
        {
            count--;
        }

        // When a sibling takes the short URL, spelling a default out may still reach this route.
        LinkFault? first = null;
        for (; count <= _segments.Length; count++)
        {
            var fault = ValueFault(values, count) ?? RivalFault(values, place, count);
            if (fault is null)
            {
                return null;
            }

            first ??= fault;
        }

        return first;
    }

    /// <summary>The parts to write of a segment: <c>{name}.{ext?}</c> loses its dot with its extension.</summary>
    private static ReadOnlySpan<LinkPart> Written(LinkPart[] parts, ReadOnlySpan<LinkValue> values)
    {
        if (parts is not [_, .., { Placeholder.IsOptional: true } last] || !last.CanOmit(values[last.Index]))
        {
            return parts;
        }

        if (parts.Length > 2)
        {
            return parts.AsSpan(..^2);
        }

        // In ".{ext?}" the dot is all that would be left, so a default is written out.
        return values[last.Index].IsNull ? parts.AsSpan(..1) : parts;
    }

    /// <summary>A segment's text as routing sees it.</summary>
    private static string Routed(LinkPart[] parts, ReadOnlySpan<LinkValue> values)
    {
        var text = "";
        foreach (var part in Written(parts, values))
        {
            text += part.Literal ?? part.Routed(part.ValueIn(values));
        }

        return text;
    }

    private static bool HoldsSeparator(string? text, LinkPart[] parts) =>
        text is not null
            && Array.Exists(parts, part => part.Literal is { } literal && text.Contains(literal, StringComparison.OrdinalIgnoreCase));

    private static string[] SegmentsOf(string? path) => (path ?? "").Split('/', StringSplitOptions.RemoveEmptyEntries);

    private LinkFault? ValueFault(ReadOnlySpan<LinkValue> values, int count)
    {
        for (var i = 0; i < count; i++)
        {
            var parts = _segments[i];
            foreach (var part in Written(parts, values))
            {
                if (part.Placeholder is not null && part.Fault(part.ValueIn(values), isWholeSegment: parts.Length == 1) is { } cause)
                {
                    return new LinkFault(part.Parameter, cause);
                }
            }

            if (parts.Length > 1 && SplitFault(i, values) is { } fault)
            {
                return fault;
            }
        }

        return null;
    }

    // A value may hold the literal that separates it from its neighbour. If several are misread, such a one is to blame.
    private LinkFault? SplitFault(int segment, ReadOnlySpan<LinkValue> values)
    {
        var parts = _segments[segment];
        var text = Routed(parts, values);
        var written = Written(parts, values).Length;
        RouteValueDictionary read = [];
        var matches = UrlText.SegmentFault(text) is null && SegmentMatcher.Split(_route.Pattern.PathSegments[segment], text, read);
        LinkPart? blamed = null;
        for (var i = 0; i < parts.Length; i++)
        {
            if (parts[i] is not { Placeholder.Name: var name } part)
            {
                continue;
            }

            var sent = i < written ? part.Routed(part.ValueIn(values)) : null;
            var isMisread = !matches || read[name] as string != sent;
            if (isMisread && (blamed is null || HoldsSeparator(sent, parts)))
            {
                blamed = part;
            }
        }

        return blamed is null
            ? null
            : new LinkFault(blamed.Parameter, $"gives the segment '{text}', which routing would split differently");
    }

    /// <summary>The routes of the host's other mounts that could take this one's URLs.</summary>
    private Rival[] Strangers(LinkPlace place) =>
        place.Mount is { } mount && _route.Pattern.Parameters.Count > 0 && mount.Site.Rivals is { } all ? all.Of(_route, mount) : [];

    /// <summary>Whether a sibling could match a link of so many segments. A catch-all's value may add any number.</summary>
    private bool HasSiblingOfLength(int count)
    {
        foreach (var rival in Siblings)
        {
            if (rival.Fits(count) || Patterns.IsCatchAll(_route.Pattern.PathSegments[^1]))
            {
                return true;
            }
        }

        return false;
    }

    private LinkFault? RivalFault(ReadOnlySpan<LinkValue> values, LinkPlace place, int count)
    {
        var strangers = Strangers(place);
        if (strangers.Length == 0 && !HasSiblingOfLength(count))
        {
            return null;
        }

        List<string> path = [];
        var last = "";
        for (var i = 0; i < count; i++)
        {
            last = Routed(_segments[i], values);
            path.AddRange(SegmentsOf(last));
        }

        var endsInSlash = EndsInSlash(count) || last.EndsWith('/');
        var fault = RivalFault(Siblings, path, endsInSlash);
        if (fault is not null || strangers.Length == 0)
        {
            return fault;
        }

        path.InsertRange(0, SegmentsOf(place.Prefix).Select(static segment => UrlText.Routed(Uri.UnescapeDataString(segment))));
        return RivalFault(strangers, path, endsInSlash);
    }

    private LinkFault? RivalFault(Rival[] rivals, List<string> path, bool endsInSlash)
    {
        foreach (var rival in rivals)
        {
            if (rival.Takes(path, endsInSlash))
            {
                // The argument at fault is the first one where the two routes part.
                var fromParting = _segments.Skip(rival.Parting).SelectMany(static parts => parts);
                var blamed = fromParting.Concat(Parts).First(static part => part.Placeholder is not null);
                var taker = $"{rival.Route.Action.DisplayName} ({rival.Pattern.RawText})";
                return new LinkFault(blamed.Parameter, $"gives the path '/{string.Join('/', path)}', which {taker} would take");
            }
        }

        return null;
    }
}
