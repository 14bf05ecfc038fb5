using Microsoft.AspNetCore.Routing.Patterns;
using UrlFramework.Routing;

namespace UrlFramework.Urls;

/// <summary>A route that wins over another for some of that one's URLs.</summary>
/// <param name="Route">The winner.</param>
/// <param name="Pattern">Its pattern, with its mount's prefix.</param>
/// <param name="Offset">How many segments the loser's mount prefix has. They are known to match.</param>
/// <param name="Parting">The first of the loser's own segments that differs in precedence.</param>
internal sealed record Rival(RouteEntry Route, RoutePattern Pattern, int Offset, int Parting)
{
    /// <summary>Whether it can match a path with this many segments after the prefix.</summary>
    public bool Fits(int count)
    {
        var segments = Pattern.PathSegments;
        for (var i = Offset + count; i < segments.Count; i++)
        {
            if (segments[i].Parts is not [RoutePatternParameterPart parameter] || !(parameter.IsOptional || parameter.IsCatchAll || parameter.Default is not null))
            {
                return false;
            }
        }

        return Offset + count <= segments.Count || (segments.Count > 0 && RivalIndex.IsCatchAll(segments[^1]));
    }

    public bool Takes(List<string> path)
    {
        if (!Fits(path.Count))
        {
            return false;
        }

        var constraints = Route.Action.Controller.Table.Constraints;
        for (var i = 0; Offset + i < Pattern.PathSegments.Count; i++)
        {
            var segment = Pattern.PathSegments[Offset + i];
            var text = i >= path.Count ? null : RivalIndex.IsCatchAll(segment) ? string.Join('/', path.Skip(i)) : path[i];
            var isChecked = text is not null || segment.Parts is [RoutePatternParameterPart { IsCatchAll: true, Default: null }];
            if (isChecked && !SegmentMatcher.Matches(segment, text, constraints))
            {
                return false;
            }
        }

        return true;
    }
}
