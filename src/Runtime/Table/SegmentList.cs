namespace UrlFramework.Table;

/// <summary>The route value of a <c>params</c> parameter when one of its segments holds a slash.</summary>
internal sealed class SegmentList(string[] segments)
{
    private string[] Segments { get; } = segments;

    public static string[] Of(object? routeValue) =>
        (routeValue as SegmentList)?.Segments ?? routeValue?.ToString()?.Split('/', StringSplitOptions.RemoveEmptyEntries) ?? [];

    public override string ToString() => string.Join('/', Segments);
}
