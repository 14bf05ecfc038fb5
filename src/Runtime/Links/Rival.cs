using Microsoft.AspNetCore.Routing.Patterns;
using UrlFramework.Table;

namespace UrlFramework.Links;

/// <summary>A route that wins over another for some of that one's URLs.</summary>
/// <param name="Route">The winner.</param>
/// <param name="Pattern">Its pattern; with its mount's prefix if the two are in different mounts.</param>
/// <param name="Parting">The first of the loser's own segments that differs in precedence.</param>
internal sealed record Rival(RouteEntry Route, RoutePattern Pattern, int Parting)
{
    /// <summary>Whether it can match a path with this many segments.</summary>
    public bool Fits(int count)
    {
        var segments = Pattern.PathSegments;
        return count >= Patterns.LeastSegments(Pattern)
            && (count <= segments.Count || (segments is [.., var last] && Patterns.IsCatchAll(last)));
    }

    public bool Takes(List<string> path, bool endsInSlash)
    {
        if (!Fits(path.Count))
        {
            return false;
        }

        for (var i = 0; i < Pattern.PathSegments.Count; i++)
        {
            var segment = Pattern.PathSegments[i];
            var text = TextAt(i, path, endsInSlash);
            var isChecked = text is not null || segment.Parts is [RoutePatternParameterPart { IsCatchAll: true, Default: null }];
            if (isChecked && !SegmentMatcher.Matches(segment, text))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>What a segment of the pattern is matched against; null if the path ends before it.</summary>
    private string? TextAt(int index, List<string> path, bool endsInSlash)
    {
        if (index >= path.Count)
        {
            return null;
        }

        var slash = endsInSlash ? "/" : "";
        return Patterns.IsCatchAll(Pattern.PathSegments[index]) ? string.Join('/', path.Skip(index)) + slash : path[index];
    }
}
