namespace UrlFramework.Generators.Routing;

/// <summary>The hosts and content types by which routing tells equal patterns apart, as in <c>host:a.example</c>.</summary>
internal static class Selectors
{
    public const string Host = "host:";
    public const string ContentType = "type:";

    /// <summary>Whether one request can suit both lists with equal precedence; null if that is not known.</summary>
    public static bool? Overlap(string[] mine, string[] theirs) => Overlap(mine, theirs, Host) & Overlap(mine, theirs, ContentType);

    private static bool? Overlap(string[] first, string[] second, string kind)
    {
        var mine = Array.FindAll(first, selector => selector.StartsWith(kind, StringComparison.Ordinal));
        var theirs = Array.FindAll(second, selector => selector.StartsWith(kind, StringComparison.Ordinal));
        if (mine.Length == 0 || theirs.Length == 0)
        {
            // A route that names some wins over one that takes all.
            return mine.Length == theirs.Length;
        }

        if (mine.Intersect(theirs).Any())
        {
            return true;
        }

        var hasWildcard = mine.Concat(theirs).Any(static selector => selector.Contains('*'));
        return hasWildcard || AddsPort(mine, theirs) || AddsPort(theirs, mine) ? null : false;
    }

    private static bool AddsPort(string[] hosts, string[] bare) =>
        hosts.Any(host => bare.Any(name => host.StartsWith(name + ":", StringComparison.Ordinal)));
}
