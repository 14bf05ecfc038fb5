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

    // By parameter: where it stands in the path, and what the route fixes it to.
    private readonly LinkPart?[] _parts;
    private readonly LinkValue?[] _fixed;

    public LinkRoute(LinkTable table, RouteEntry route, LinkParameter[] parameters)
    {
        _table = table;
        _route = route;
        _parameters = parameters;
        _segments = [.. route.Pattern.PathSegments.Select(segment => segment.Parts.Select(part => new LinkPart(part, parameters)).ToArray())];
        _parts = [.. parameters.Select(parameter => _segments.SelectMany(static parts => parts).FirstOrDefault(part => part.Parameter == parameter))];
        _fixed =
        [
            .. parameters.Select(parameter => !parameter.IsQuery && route.FixedNames.Any(parameter.Is)
                ? parameter.Canonical(route.Pattern.Defaults.GetValueOrDefault(parameter.Key))
                : default(LinkValue?)),
        ];
    }

    public LinkFit Fit(ReadOnlySpan<LinkValue> values)
    {
        var fit = _route.FixedNames.Length > 0 ? LinkFit.Fixed : LinkFit.Exact;
        for (var i = 0; i < values.Length; i++)
        {
            if (Misfit(i, values[i]) is not null)
            {
                return LinkFit.None;
            }

            if (fit == LinkFit.Exact && _parts[i] is { } part && !_parameters[i].IsGiven(values[i]) && !part.CanOmit(values[i]))
            {
                fit = LinkFit.Padded;
            }
        }

        return fit;
    }

    public IEnumerable<LinkFault> Misfits(LinkValue[] values) =>
        values.Select((value, i) => Misfit(i, value) is { } cause ? new LinkFault(_parameters[i], cause) : null).OfType<LinkFault>();

    /// <summary>The shortcut for a route that ends in one number which nothing constrains and no sibling could take.</summary>
    public NumberLink? AsNumberLink()
    {
        if (_parameters is not [{ IsQuery: false, IsList: false, Default.IsNull: true, Validation: null, Codec.IsInteger: true }]
            || _segments is not [.., [{ Placeholder.IsCatchAll: false, IsUnconstrained: true, RouteDefault.IsNull: true }]]
            || Siblings.Any(rival => rival.Fits(_segments.Length)))
        {
            return null;
        }

        var before = string.Concat(_segments[..^1].Select(static parts => "/" + parts[0].EncodedLiteral));
        return new NumberLink(before + "/", _segments.Length <= _route.SlashUpTo);
    }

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

        return (parameter.IsList ? value.IsNull : LinkParameter.Same(value, parameter.Default)) ? null : "has no place in a route that takes the other arguments";
    }
}
