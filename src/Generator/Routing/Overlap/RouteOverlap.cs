using System.Text;

namespace UrlFramework.Generators.Routing;

/// <summary>A request that two routes both match with equal precedence.</summary>
/// <param name="IsCertain">False if that depends on a regex or on the app's own code.</param>
/// <param name="Method">A method that both take.</param>
/// <param name="Url">The request's path, where it is certain.</param>
internal sealed record Clash(bool IsCertain, string Method, string Url);

/// <summary>Decides whether ASP.NET Core would find two routes ambiguous.</summary>
internal static class RouteOverlap
{
    /// <summary>Equal for routes that could clash: they need one order, one precedence and the same literals.</summary>
    public static string Bucket(RouteModel route)
    {
        var key = new StringBuilder().Append(route.Order).Append(route.Methods.Count == 0 ? '*' : '+');
        foreach (var segment in route.Segments)
        {
            key.Append('/').Append(segment.Precedence).Append(segment.Literal?.ToUpperInvariant());
        }

        return key.ToString();
    }

    /// <summary>The clash between two routes, or null if they have none.</summary>
    public static Clash? Find(RouteModel a, RouteModel b)
    {
        var method = a.Methods.Count == 0 ? "GET" : a.Methods.Intersect(b.Methods).FirstOrDefault();
        if (method is null || Bucket(a) != Bucket(b))
        {
            return null;
        }

        // The shortest URL asks the least of both.
        var count = a.Segments.Count;
        while (count > 0 && CanOmit(a.Segments[count - 1]) && CanOmit(b.Segments[count - 1]))
        {
            count--;
        }

        var (url, isCertain) = (new StringBuilder(), true);
        for (var i = 0; i < count; i++)
        {
            if (Common(a.Segments[i], b.Segments[i]) is not var (text, known))
            {
                return null;
            }

            url.Append('/').Append(text);
            isCertain &= known;
        }

        return new Clash(isCertain, method, url.Length == 0 ? "/" : url.ToString());
    }

    private static bool CanOmit(Segment segment) => segment.Parameter switch
    {
        { IsOptional: true } or { Default: not null } => true,
        { IsCatchAll: true } rest => rest.Constraints.All(static each => each.Equals("nonfile", StringComparison.OrdinalIgnoreCase)),
        _ => false,
    };

    /// <summary>A text that both segments match; not known if there only may be one; null if there is none.</summary>
    private static (string Text, bool Known)? Common(Segment a, Segment b)
    {
        if (a.Literal is { } literal)
        {
            return (Escape(literal), true);
        }

        var (mine, theirs) = (SegmentSet.Forms(a), SegmentSet.Forms(b));
        if (mine.All(one => theirs.All(one.IsApartFrom)))
        {
            return null;
        }

        // The same regex or custom constraint on both sides is a plain duplicate; different ones are left undecided.
        if (!mine[0].OpaqueRules.SequenceEqual(theirs[0].OpaqueRules))
        {
            return ("", false);
        }

        bool SuitsBoth(string text) => SegmentSet.Matches(mine, text) == true && SegmentSet.Matches(theirs, text) == true;

        if (mine.SelectMany(one => theirs.SelectMany(other => Samples(one, other))).FirstOrDefault(SuitsBoth) is { } common)
        {
            return (Escape(common), true);
        }

        var placeholder = string.Concat(a.Parts.Select(static part => part.IsParameter ? $"<{part.Text}>" : part.Text));
        return (placeholder, mine[0].OpaqueRules.Any() && Outline(a) == Outline(b));
    }

    private static IEnumerable<string> Samples(SegmentSet one, SegmentSet other) => one.Whole is { } x && other.Whole is { } y
        ? x.And(y).Samples()
        : one.Samples(other.Samples([])).Concat(other.Samples(one.Samples([])));

    private static string Outline(Segment segment) =>
        string.Concat(segment.Parts.Select(static part => Nameless(part).ToText(forTable: true)));

    private static Part Nameless(Part part) => part.IsParameter ? part with { Text = "_", IsOptional = false, Default = null } : part;

    private static string Escape(string text) => Uri.EscapeDataString(Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(text)));
}
