using UrlFramework.Generators.Routing;
using UrlFramework.Shared;

namespace UrlFramework.Generators.Emit;

/// <summary>A route with all that the matcher selects it by.</summary>
/// <param name="Route">The route.</param>
/// <param name="Action">Its controller's full name and its action's name, which overloads share.</param>
/// <param name="Selectors">Its hosts, content types and API versions.</param>
/// <param name="IsHidden">Whether its controller is left out of the module.</param>
internal sealed record ScriptRoute(
    RouteModel Route, (string Controller, string Name) Action, EquatableArray<string> Selectors, bool IsHidden)
{
    public IEnumerable<string> Hosts => Selectors.Where(static selector => selector.StartsWith("host:", StringComparison.Ordinal));

    public IEnumerable<string> ContentTypes => Selectors.Where(static selector => selector.StartsWith("type:", StringComparison.Ordinal));

    /// <summary>Whether a request's API version tells it from its equals.</summary>
    public bool IsVersioned => Selectors.Any(static selector => selector.StartsWith(VersionSelectors.Declared, StringComparison.Ordinal)
        || selector.StartsWith(VersionSelectors.Mapped, StringComparison.Ordinal));

    /// <summary>
    /// Among routes of equal precedence, the matcher prefers one that names its methods, then its hosts, then its content
    /// types.
    /// </summary>
    public int Rank => (Route.Methods.Count > 0 ? 4 : 0) + (Hosts.Any() ? 2 : 0) + (ContentTypes.Any() ? 1 : 0);

    /// <summary>How many segments the shortest path that could match it has.</summary>
    public int Least => Route.Segments.Reverse()
        .SkipWhile(static segment => segment.Parameter is { IsOptional: true } or { IsCatchAll: true } or { Default: not null })
        .Count();

    public int Most => Route.Segments is [.., { Parameter.IsCatchAll: true }] ? int.MaxValue : Route.Segments.Count;

    /// <summary>A segment's digit in the platform's precedence: a lower one wins, and so does the end of a shorter route.</summary>
    public int Digit(int index) => index < Route.Segments.Count ? Route.Segments[index].Precedence : 0;
}

/// <summary>Finds the routes that could take a URL from another, by the rules of the runtime's <c>RivalIndex</c>.</summary>
internal sealed class ScriptRivals(IEnumerable<ScriptRoute> routes)
{
    private readonly ILookup<string?, ScriptRoute> _byStart = routes.ToLookup(StartOf, StringComparer.OrdinalIgnoreCase);

    /// <summary>Each rival, with the first segment at which the two differ in precedence.</summary>
    public IEnumerable<(ScriptRoute Rival, int Parting)> Of(ScriptRoute own)
    {
        if (!own.Route.Parameters.Any())
        {
            return [];
        }

        var near = StartOf(own) is { } start ? _byStart[start].Concat(_byStart[null]) : _byStart.SelectMany(static group => group);
        return near.Where(other => !ReferenceEquals(other.Route, own.Route) && MayMatchBoth(own, other) && Wins(other, own))
            .Select(other => (other, Parting(own, other) ?? own.Route.Segments.Count));
    }

    private static string? StartOf(ScriptRoute route) => route.Route.Segments is [var first, ..] ? first.Literal : "";

    private static int? Parting(ScriptRoute one, ScriptRoute other) => Enumerable
        .Range(0, Math.Max(one.Route.Segments.Count, other.Route.Segments.Count))
        .Cast<int?>()
        .FirstOrDefault(index => one.Digit(index!.Value) != other.Digit(index.Value));

    private static bool Wins(ScriptRoute other, ScriptRoute own)
    {
        if (other.Route.Order != own.Route.Order)
        {
            return other.Route.Order < own.Route.Order;
        }

        if (Parting(own, other) is { } parting)
        {
            return other.Digit(parting) < own.Digit(parting);
        }

        // An overload takes some methods of another's URL on purpose.
        var sharesUrl = own.Action == other.Action || Outline(own.Route) == Outline(other.Route);
        var givesWay = own.Route.Methods is ["HEAD"] && !other.Route.HasOwnHead;
        var isToldApart = givesWay || own.IsVersioned || other.IsVersioned;
        return other.Rank == own.Rank ? !isToldApart : other.Rank > own.Rank && !sharesUrl;
    }

    private static string Outline(RouteModel route) =>
        string.Join("/", route.Segments.Select(static segment => string.Concat(segment.Parts.Select(Outline))));

    private static string Outline(Part part) => part.IsParameter
        ? (part with { Text = "", Default = null, IsOptional = false }).ToText(forTable: true)
        : part.Text.ToUpperInvariant();

    private static bool MayMatchBoth(ScriptRoute own, ScriptRoute other)
    {
        static bool Shares(IEnumerable<string> mine, IEnumerable<string> theirs) => !theirs.Any() || mine.Intersect(theirs).Any();

        var pairs = own.Route.Segments.Zip(other.Route.Segments, static (mine, theirs) => (Mine: mine, Theirs: theirs))
            .TakeWhile(static pair => pair.Mine.Parameter?.IsCatchAll != true && pair.Theirs.Parameter?.IsCatchAll != true);
        return own.Least <= other.Most && other.Least <= own.Most
            && SharesMethod(own.Route.Methods, other.Route.Methods)
            && Shares(own.Hosts, other.Hosts)
            && Shares(own.ContentTypes, other.ContentTypes)
            && pairs.All(static pair => MayTake(pair.Mine, pair.Theirs.Literal) && MayTake(pair.Theirs, pair.Mine.Literal));
    }

    private static bool MayTake(Segment segment, string? literal)
    {
        if (literal is null)
        {
            return true;
        }

        return segment.Literal is { } own
            ? own.Equals(literal, StringComparison.OrdinalIgnoreCase)
            : segment.Parameter is not { Type: { } type } || TypeRules.Of(type).Test(literal) != false;
    }

    // A link to an action that takes every method is followed with GET. HEAD counts only where it stands alone.
    private static bool SharesMethod(EquatableArray<string> own, EquatableArray<string> other)
    {
        var followed = own.Count == 0 ? ["GET"] : own.Where(method => method != "HEAD" || own.Count == 1);
        return other.Count == 0 || followed.Intersect(other).Any();
    }
}
