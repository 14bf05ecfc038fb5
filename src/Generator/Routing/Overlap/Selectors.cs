using UrlFramework.Shared;

namespace UrlFramework.Generators.Routing;

/// <summary>The hosts, content types and versions by which routing tells equal patterns apart, as in <c>host:a.example</c>.</summary>
internal static class Selectors
{
    public const string Host = "host:";
    public const string ContentType = "type:";

    /// <summary>Whether one request can suit both lists with equal precedence; null if that is not known.</summary>
    public static bool? Overlap(string[] mine, string[] theirs) =>
        Overlap(mine, theirs, Host) & Overlap(mine, theirs, ContentType) & ShareVersion(mine, theirs);

    private static string[] Of(string[] selectors, string kind) =>
        Array.FindAll(selectors, selector => selector.StartsWith(kind, StringComparison.Ordinal));

    /// <summary>A route that is mapped to a version wins over one that declares it, and that over one that names none.</summary>
    private static bool ShareVersion(string[] first, string[] second)
    {
        var isMapped = Of(first, VersionSelectors.Mapped).Length + Of(second, VersionSelectors.Mapped).Length > 0;
        var kind = isMapped ? VersionSelectors.Mapped : VersionSelectors.Declared;
        var (mine, theirs) = (Of(first, kind), Of(second, kind));
        var isNeutral = mine.Contains(VersionSelectors.Neutral) || theirs.Contains(VersionSelectors.Neutral);
        return isNeutral || mine.Length + theirs.Length == 0 || mine.Intersect(theirs).Any();
    }

    private static bool? Overlap(string[] first, string[] second, string kind)
    {
        var (mine, theirs) = (Of(first, kind), Of(second, kind));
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
