using Microsoft.AspNetCore.Routing;
using UrlFramework.Infrastructure;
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
        while (count > 0 && _segments[count - 1] is [var last] && last.Placeholder is not null && last.CanOmit(values[last.Index]))
        {
            count--;
        }

        // When a sibling takes the short URL, spelling a default out may still reach this route.
        LinkFault? first = null;
        for (; count <= _segments.Length; count++)
        {
            if ((ValueFault(values, count) ?? RivalFault(values, place, count)) is not { } fault)
            {
                return null;
            }

            first ??= fault;
        }

        return first;
    }

    /// <summary>The parts to write of a segment: <c>{name}.{ext?}</c> loses its dot with its extension.</summary>
    private static ReadOnlySpan<LinkPart> Written(LinkPart[] parts, ReadOnlySpan<LinkValue> values) =>
        parts is [_, .., { Placeholder.IsOptional: true } last] && last.CanOmit(values[last.Index]) && (parts.Length > 2 || values[last.Index].IsNull)
            ? parts.AsSpan(0, Math.Max(parts.Length - 2, 1))
            : parts;

    private static string Routed(LinkPart[] parts, ReadOnlySpan<LinkValue> values)
    {
        var text = "";
        foreach (var part in Written(parts, values))
        {
            text += part.Literal ?? part.Routed(part.ValueIn(values));
        }

        return text;
    }

    private LinkFault? ValueFault(ReadOnlySpan<LinkValue> values, int count)
    {
        for (var i = 0; i < count; i++)
        {
            var parts = _segments[i];
            foreach (var part in Written(parts, values))
            {
                if (part.Placeholder is null)
                {
                    continue;
                }

                var value = part.ValueIn(values);
                if ((value.IsNull ? "is null, but what follows it in the path is given" : part.Fault(value, parts.Length == 1)) is { } cause)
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

    // A value may hold the literal that separates it from its neighbour.
    private LinkFault? SplitFault(int segment, ReadOnlySpan<LinkValue> values)
    {
        var parts = _segments[segment];
        var text = Routed(parts, values);
        var written = Written(parts, values).Length;
        RouteValueDictionary read = [];
        var matches = UrlText.SegmentFault(text) is null && SegmentMatcher.Split(_route.Pattern.PathSegments[segment], text, read);
        LinkPart? misread = null;
        for (var i = 0; i < parts.Length; i++)
        {
            if (parts[i] is { Placeholder.Name: var name } part)
            {
                var sent = i < written ? part.Routed(part.ValueIn(values)) : null;
                if (!matches || read[name] as string != sent)
                {
                    var holdsSeparator = Array.Exists(parts, other => other.Literal is not null && sent?.Contains(other.Literal, StringComparison.OrdinalIgnoreCase) == true);
                    misread = holdsSeparator ? part : misread ?? part;
                }
            }
        }

        return misread is null ? null : new LinkFault(misread.Parameter, $"gives the segment '{text}', which routing would split differently");
    }

    private LinkFault? RivalFault(ReadOnlySpan<LinkValue> values, LinkPlace place, int count)
    {
        var strangers = _route.Pattern.Parameters.Count > 0 && place.Mount is { Site.Rivals: { } all } mount ? all.Of(_route, mount) : [];
        if (Siblings.Length + strangers.Length == 0)
        {
            return null;
        }

        List<string> path = [];
        var last = "";
        for (var i = 0; i < count; i++)
        {
            path.AddRange((last = Routed(_segments[i], values)).Split('/', StringSplitOptions.RemoveEmptyEntries));
        }

        var endsInSlash = EndsInSlash(count) || last.EndsWith('/');
        var fault = RivalFault(Siblings, path, endsInSlash);
        if (fault is not null || strangers.Length == 0)
        {
            return fault;
        }

        path.InsertRange(0, (place.Prefix ?? "").Split('/', StringSplitOptions.RemoveEmptyEntries).Select(static segment => UrlText.Routed(Uri.UnescapeDataString(segment))));
        return RivalFault(strangers, path, endsInSlash);
    }

    private LinkFault? RivalFault(Rival[] rivals, List<string> path, bool endsInSlash)
    {
        foreach (var rival in rivals)
        {
            if (rival.Takes(path, endsInSlash))
            {
                // The argument at fault is the first one where the two routes part.
                var blamed = _segments.Skip(rival.Parting).Concat(_segments).SelectMany(static parts => parts).First(static part => part.Placeholder is not null);
                return new LinkFault(blamed.Parameter, $"gives the path '/{string.Join('/', path)}', which {rival.Route.Action.DisplayName} ({rival.Pattern.RawText}) would take");
            }
        }

        return null;
    }
}
