using UrlFramework.Table;

namespace UrlFramework.Hosting;

/// <summary>Gives an action the route values that its link was made from, or finds that no link leads to these.</summary>
internal static class PathValues
{
    /// <summary>The name of the catch-all that an action takes as one text; null if it has none.</summary>
    public static string? CatchAllOf(RouteEntry route)
    {
        if (route.Pattern.Parameters is not [.., { IsCatchAll: true, Name: var name }])
        {
            return null;
        }

        return route.Action.TakesAsList(name) ? null : name;
    }

    /// <summary>False if the request must be answered with 404.</summary>
    public static bool Settle(HttpContext context, ActionEndpoint endpoint, string? catchAll)
    {
        if (EncodedSlashes.MayBeIn(context.Request))
        {
            ResponseCacheKey.KeepOut(context);
            if (!EncodedSlashes.Restore(context, endpoint))
            {
                return false;
            }
        }

        return catchAll is null || context.Request.RouteValues[catchAll] is not string path || StaysBelow(path);
    }

    // The server removes dot segments, but not those that an encoded slash hides. Joined to a folder, such a path would leave it.
    public static bool StaysBelow(ReadOnlySpan<char> path)
    {
        foreach (var segment in path.Split('/'))
        {
            if (path[segment] is "." or "..")
            {
                return false;
            }
        }

        return !path.StartsWith('/');
    }
}
