using Microsoft.AspNetCore.Routing.Patterns;
using UrlFramework.Infrastructure;
using UrlFramework.Table;
using UrlFramework.Values;

namespace UrlFramework.Links;

/// <summary>One route as a link: whether it has a place for a helper's arguments.</summary>
internal sealed partial class LinkRoute
{
    private readonly LinkTable _table;
    private readonly RouteEntry _route;
    private readonly LinkParameter[] _parameters;
    private readonly LinkPart[][] _segments;

    // By parameter: where it stands in the path, and what the route fixes it to.
    private readonly LinkPart?[] _parts;
    private readonly LinkValue?[] _fixed;

    public LinkRoute(LinkTable table, RouteEntry route, LinkParameter[] parameters)
    {
        _table = table;
        _route = route;
        _parameters = parameters;
        _segments = [.. route.Pattern.PathSegments.Select(segment => PartsOf(segment, parameters))];
        _parts = Array.ConvertAll(parameters, parameter => Parts.FirstOrDefault(part => part.Parameter == parameter));
        _fixed = Array.ConvertAll(parameters, FixedValue);
    }

    private IEnumerable<LinkPart> Parts => _segments.SelectMany(static parts => parts);

    public LinkFit Fit(ReadOnlySpan<LinkValue> values)
    {
        var needsDefaultWritten = false;
        for (var i = 0; i < values.Length; i++)
        {
            if (Misfit(i, values[i]) is not null)
            {
                return LinkFit.None;
            }

            needsDefaultWritten |= _parts[i] is { } part && !_parameters[i].IsGiven(values[i]) && !part.CanOmit(values[i]);
        }

        if (_route.FixedNames.Length > 0)
        {
            return LinkFit.Fixed;
        }

        return needsDefaultWritten ? LinkFit.Padded : LinkFit.Exact;
    }

    public IEnumerable<LinkFault> Misfits(LinkValue[] values) =>
        values.Select((value, i) => Misfit(i, value) is { } cause ? new LinkFault(_parameters[i], cause) : null).OfType<LinkFault>();

    /// <summary>The shortcut for a route that needs no check of its whole URL; null for any other.</summary>
    public PlainLink? AsPlainLink()
    {
        if (!IsPlain())
        {
            return null;
        }

        List<PlainLink.Slot> path = [];
        var text = "";
        foreach (var part in Parts)
        {
            text += "/" + part.EncodedLiteral;
            if (part.Placeholder is not null)
            {
                path.Add(new PlainLink.Slot(text, part.Index, part.Parameter));
                text = "";
            }
        }

        var query = _parameters.Index()
            .Where(static entry => entry.Item.IsQuery)
            .Select(static entry => new PlainLink.Slot(UrlText.Escape(entry.Item.Key) + "=", entry.Index, entry.Item));
        return new PlainLink([.. path], EndsInSlash(_segments.Length) ? text + "/" : text, [.. query]);
    }

    /// <summary>The shortcut for a plain route whose one parameter is a number at its end; null for any other.</summary>
    public NumberLink? AsNumberLink()
    {
        var takesOneNumber = _parameters is [{ IsQuery: false, Default.IsNull: true, Validation: null, Codec.IsInteger: true }];
        if (!takesOneNumber || _segments is not [.., [{ Placeholder: not null }]] || !IsPlain())
        {
            return null;
        }

        var before = string.Concat(_segments[..^1].Select(static parts => "/" + parts[0].EncodedLiteral));
        return new NumberLink(before + "/", EndsInSlash(_segments.Length));
    }

    private static LinkPart[] PartsOf(RoutePatternPathSegment segment, LinkParameter[] parameters) =>
        [.. segment.Parts.Select(part => new LinkPart(part, parameters))];

    private static bool IsPlain(LinkPart[] segment) =>
        segment is [{ Placeholder: null }] or [{ Placeholder.IsCatchAll: false, IsUnconstrained: true, RouteDefault.IsNull: true }];

    private bool IsPlain() =>
        Array.TrueForAll(_segments, IsPlain)
        && Array.TrueForAll(_parameters, static parameter => parameter is { IsList: false, IsModel: false })
        && _parameters.Zip(_parts).All(static pair => pair.First.IsQuery || pair.Second is not null)
        && !Siblings.Any(rival => rival.Fits(_segments.Length));

    private LinkValue? FixedValue(LinkParameter parameter)
    {
        var isFixed = !parameter.IsQuery && _route.FixedNames.Any(parameter.Is);
        return isFixed ? parameter.Canonical(_route.Pattern.Defaults.GetValueOrDefault(parameter.Key)) : default(LinkValue?);
    }

    /// <summary>Why the route cannot carry a value, or null if it can.</summary>
    private string? Misfit(int index, LinkValue value)
    {
        var parameter = _parameters[index];
        if (parameter.IsQuery)
        {
            return null;
        }

        if (_fixed[index] is { } wanted)
        {
            return LinkParameter.Same(value, wanted) ? null : "is not the value that its route fixes";
        }

        if (_parts[index] is { } part)
        {
            return value.IsNull && !part.CanOmit(value) ? "is null or empty, and its route needs a value" : null;
        }

        var isWhatAbsenceGives = parameter.IsList ? value.IsNull : LinkParameter.Same(value, parameter.Default);
        return isWhatAbsenceGives ? null : "has no place in a route that takes the other arguments";
    }
}
