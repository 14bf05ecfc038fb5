using Microsoft.AspNetCore.Routing.Patterns;
using UrlFramework.Table;

namespace UrlFramework.Links;

/// <summary>Where one host has mounted one table.</summary>
internal sealed class LinkMount(LinkSite site, LinkTable table, bool inGroup)
{
    public LinkSite Site { get; } = site;

    public LinkTable Table { get; } = table;

    /// <summary>The prefix of the groups around it, or null if they have none.</summary>
    public RoutePattern? Prefix { get; private set; }

    /// <summary>The prefix as links write it, kept when it has no parameters.</summary>
    public string? PrefixText { get; set; }

    /// <summary>Whether it is in a group, which tells its prefix only when the endpoints are built.</summary>
    public bool AwaitsPrefix { get; private set; } = inGroup;

    public void SetPrefix(RoutePattern prefix)
    {
        Prefix = prefix.PathSegments.Count > 0 ? prefix : null;
        AwaitsPrefix = false;
    }

    public RoutePattern Full(RouteEntry route) => Prefix is null ? route.Pattern : RoutePatternFactory.Combine(Prefix, route.Pattern);
}
