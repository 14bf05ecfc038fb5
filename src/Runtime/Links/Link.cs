using System.ComponentModel;
using UrlFramework.Links;
using UrlFramework.Table;

namespace UrlFramework.Infrastructure;

/// <summary>Writes the URLs of one action. Each reaches that action with the same arguments, or is refused.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Link
{
    private readonly LinkTable _table;
    private readonly ActionEntry _action;
    private readonly LinkParameter[] _parameters;
    private readonly LinkRoute[] _routes;

    // The same routes, first those that fix arguments. An error names its argument by the order declared.
    private readonly LinkRoute[] _byPreference;
    private readonly LinkHost[] _hosts;
    private readonly NumberLink? _number;

    // The URL of an action with no arguments, which is the same for every request that has no scope.
    private string? _plain;

    internal Link(LinkTable table, ActionEntry action)
    {
        _table = table;
        _action = action;
        _parameters = [.. action.Parameters.Select(entry => new LinkParameter(table, action, entry))];
        _routes = [.. action.Routes.Select(route => new LinkRoute(table, route, _parameters))];
        _byPreference = [.. _routes.Where(static route => route.FixesArguments), .. _routes.Where(static route => !route.FixesArguments)];
        _hosts = LinkHost.Of(action.Hosts);
        _number = _routes is [var only] ? only.AsNumberLink() : null;
    }

    internal LinkParameter[] Parameters => _parameters;

    /// <summary>The URL of an action that takes no arguments.</summary>
    public string To()
    {
        if (LinkScope.Current is not null)
        {
            return To([]);
        }

        return _plain ??= To([]);
    }

    /// <summary>The URL of an action that takes one whole number.</summary>
    public string ToNumber(long? value) =>
        value is >= 0 && _number is not null && LinkScope.Current is null ? _number.Write((ulong)value.GetValueOrDefault()) : To(value);

    /// <summary>The URL for these arguments, in the helper's order. The span is overwritten.</summary>
    public string To(params Span<LinkValue> values)
    {
        var place = LinkScope.Current?.Place(_table, _hosts) ?? default;
        for (var i = 0; i < values.Length; i++)
        {
            _parameters[i].TurnToText(ref values[i]);
        }

        return (_routes is [var only] ? only.TryWritePlain(values, place) : null) ?? Choose(values, place);
    }

    /// <summary>Writes the URL of the route that fits best, of those that would bring the values back.</summary>
    private string Choose(ReadOnlySpan<LinkValue> values, LinkPlace place)
    {
        LinkFault? first = null;
        for (var fit = LinkFit.Exact; fit < LinkFit.None; fit++)
        {
            foreach (var route in _byPreference)
            {
                if (route.Fit(values) != fit)
                {
                    continue;
                }

                if (route.Check(values, place, out var segments) is not { } fault)
                {
                    return route.Write(values, place, segments);
                }

                first ??= fault;
            }
        }

        throw (first ?? NoRoute(values)).ToException(_action);
    }

    private LinkFault NoRoute(ReadOnlySpan<LinkValue> values)
    {
        if (_routes.Length == 0)
        {
            throw new InvalidOperationException($"{_action.DisplayName} has no route, because the build reported an error on it.");
        }

        // The route that comes closest names the argument at fault.
        var arguments = values.ToArray();
        return _routes.Select(route => route.Misfits(arguments).ToList()).MinBy(static faults => faults.Count)![0];
    }
}
