using Microsoft.AspNetCore.Routing.Patterns;
using UrlFramework.Infrastructure;
using UrlFramework.Table;

namespace UrlFramework.Links;

/// <summary>One route as a link: whether it has a place for a helper's arguments.</summary>
internal sealed partial class LinkRoute
{
    private readonly LinkTable _table;
    private readonly RouteEntry _route;
    private readonly LinkParameter[] _parameters;
    private readonly LinkPart[][] _segments;
    private readonly PathArgument[] _inPath;
    private readonly PlainPath? _plain;

    public LinkRoute(LinkTable table, RouteEntry route, LinkParameter[] parameters)
    {
        _table = table;
        _route = route;
        _parameters = parameters;
        _segments = [.. route.Pattern.PathSegments.Select(segment => PartsOf(segment, parameters))];
        _inPath = [.. parameters.Where(static parameter => !parameter.IsQuery).Select(ArgumentOf)];
        var isPlain = Array.TrueForAll(_segments, IsPlain)
            && Array.TrueForAll(_inPath, static argument => argument.Part is not null)
            && !HasSiblingOfLength(_segments.Length);
        _plain = isPlain ? AsPlainPath() : null;
    }

    public bool FixesArguments => _route.FixedNames.Length > 0;

    private IEnumerable<LinkPart> Parts => _segments.SelectMany(static parts => parts);

    public LinkFit Fit(ReadOnlySpan<LinkValue> values)
    {
        var needsDefaultWritten = false;
        foreach (var argument in _inPath)
        {
            var value = values[argument.Index];
            if (argument.Misfit(value) is not null)
            {
                return LinkFit.None;
            }

            needsDefaultWritten |= argument.Part is { } part && !argument.Parameter.IsGiven(value) && !part.CanOmit(value);
        }

        return needsDefaultWritten && !FixesArguments ? LinkFit.Padded : LinkFit.Exact;
    }

    public IEnumerable<LinkFault> Misfits(LinkValue[] values) =>
        from argument in _inPath
        let cause = argument.Misfit(values[argument.Index])
        where cause is not null
        select new LinkFault(argument.Parameter, cause);

    /// <summary>The shortcut for a plain route whose one parameter is a number at its end; null for any other.</summary>
    public NumberLink? AsNumberLink()
    {
        var takesOneNumber = _parameters is [{ IsQuery: false, Default.IsNull: true, Validation: null, Codec.IsInteger: true }];
        return takesOneNumber && _plain is { Slots: [var only], End: "" or "/" } ? new NumberLink(only.Before, _plain.End == "/") : null;
    }

    private static bool IsPlain(LinkPart[] segment) =>
        segment is [{ Placeholder: null }] or [{ Placeholder.IsCatchAll: false, IsUnconstrained: true, RouteDefault.IsNull: true }];

    private static LinkPart[] PartsOf(RoutePatternPathSegment segment, LinkParameter[] parameters) =>
        [.. segment.Parts.Select(part => new LinkPart(part, parameters))];

    private PlainPath AsPlainPath()
    {
        List<(string Before, LinkPart Part)> slots = [];
        var text = "";
        foreach (var part in Parts)
        {
            text += "/" + part.EncodedLiteral;
            if (part.Placeholder is not null)
            {
                slots.Add((text, part));
                text = "";
            }
        }

        return new PlainPath([.. slots], EndsInSlash(_segments.Length) ? text + "/" : text);
    }

    private PathArgument ArgumentOf(LinkParameter parameter)
    {
        var fixedTo = _route.FixedNames.Any(parameter.Is)
            ? parameter.Canonical(_route.Pattern.Defaults.GetValueOrDefault(parameter.Key))
            : default(LinkValue?);
        var part = Parts.FirstOrDefault(part => part.Parameter == parameter);
        return new PathArgument(parameter, Array.IndexOf(_parameters, parameter), part, fixedTo);
    }

    /// <summary>A path whose parameters are whole, unconstrained segments: each with the text before it, and then the rest.</summary>
    private sealed record PlainPath((string Before, LinkPart Part)[] Slots, string End);

    /// <summary>What the route does with a parameter that is not in the query: it has a part for it, fixes it, or neither.</summary>
    private sealed class PathArgument(LinkParameter parameter, int index, LinkPart? part, LinkValue? fixedTo)
    {
        public LinkParameter Parameter { get; } = parameter;

        public int Index { get; } = index;

        public LinkPart? Part { get; } = part;

        /// <summary>Why the route cannot carry a value, or null if it can.</summary>
        public string? Misfit(LinkValue value)
        {
            if (fixedTo is { } wanted)
            {
                return LinkParameter.Same(value, wanted) ? null : "is not the value that its route fixes";
            }

            if (Part is not null)
            {
                return value.IsNull && !Part.CanOmit(value) ? "is null or empty, and its route needs a value" : null;
            }

            var isWhatAbsenceGives = Parameter.IsList ? value.IsNull : LinkParameter.Same(value, Parameter.Default);
            return isWhatAbsenceGives ? null : "has no place in a route that takes the other arguments";
        }
    }
}
