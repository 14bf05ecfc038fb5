namespace UrlFramework.Generators.Routing;

/// <summary>How often one route is copied.</summary>
/// <param name="Route">Its position among the routes.</param>
/// <param name="Segment">The first of its parameters that causes a copy.</param>
/// <param name="Count">The number of copies.</param>
internal sealed record CopiedRoute(int Route, int Segment, int Count);

/// <summary>
/// Walks the tree that ASP.NET Core's matcher would build. At every depth, a route that has a parameter there is copied
/// below each literal that the parameter accepts, and its copies are copied again further down.
/// </summary>
internal sealed class MatcherEstimate
{
    // The tree can be exponential in the routes, and an editor waits for this.
    private const int MaxCopies = 100_000;

    private readonly IReadOnlyList<RouteModel> _routes;
    private readonly CopiedRoute?[] _copied;

    public MatcherEstimate(IReadOnlyList<RouteModel> routes)
    {
        _routes = routes;
        _copied = new CopiedRoute?[routes.Count];

        // Level by level, so that the limit cuts off the deepest copies and no whole branch.
        List<List<int>> nodes = [[.. Enumerable.Range(0, routes.Count)]];
        for (var depth = 0; nodes.Count > 0; depth++)
        {
            nodes = [.. nodes.SelectMany(node => Children(node, depth)).Where(static child => child.Count > 1)];
        }
    }

    /// <summary>The number of copies, counted up to a limit.</summary>
    public int Total { get; private set; }

    public IEnumerable<CopiedRoute> Copied => _copied.OfType<CopiedRoute>();

    private static bool Accepts(Segment segment, string literal) =>
        segment.Parameter is { IsConstrained: false } or { IsCatchAll: true }
        || SegmentSet.Matches(SegmentSet.Forms(segment), literal) != false;

    private IEnumerable<List<int>> Children(List<int> node, int depth)
    {
        if (Total >= MaxCopies || !node.Exists(route => depth < _routes[route].Segments.Count))
        {
            yield break;
        }

        var open = node.FindAll(route => SegmentAt(route, depth) is { Literal: null });
        var openBySegment = open.ToLookup(route => SegmentAt(route, depth)!);
        var literals = node.Where(route => SegmentAt(route, depth)?.Literal is not null)
            .GroupBy(route => SegmentAt(route, depth)!.Literal!, StringComparer.OrdinalIgnoreCase);
        foreach (var literal in literals.TakeWhile(_ => Total < MaxCopies))
        {
            List<int> copies = [.. openBySegment.Where(same => Accepts(same.Key, literal.Key)).SelectMany(static same => same)];
            copies.ForEach(route => Count(route, depth));
            yield return [.. literal, .. copies];
        }

        yield return open;
    }

    /// <summary>A route's segment at a depth. A catch-all goes on at every depth after its own.</summary>
    private Segment? SegmentAt(int route, int depth)
    {
        var segments = _routes[route].Segments;
        if (depth < segments.Count)
        {
            return segments[depth];
        }

        return segments is [.., { Parameter.IsCatchAll: true } last] ? last : null;
    }

    private void Count(int route, int depth)
    {
        Total++;
        var before = _copied[route] ?? new CopiedRoute(route, depth, 0);
        _copied[route] = before with { Count = before.Count + 1 };
    }
}
