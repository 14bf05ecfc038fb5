using System.Globalization;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Routing.Patterns;
using UrlFramework.Table;
using UrlFramework.Values;

namespace UrlFramework.Links;

/// <summary>Where one host has mounted one table.</summary>
internal sealed class LinkMount(LinkSite site, LinkTable table, bool inGroup)
{
    private string? _constantPrefix;

    public LinkSite Site { get; } = site;

    public LinkTable Table { get; } = table;

    /// <summary>The prefix of the groups around it, or null if they have none.</summary>
    public RoutePattern? Prefix { get; private set; }

    /// <summary>Whether it is in a group, which tells its prefix only when the endpoints are built.</summary>
    public bool AwaitsPrefix { get; private set; } = inGroup;

    public void SetPrefix(RoutePattern prefix)
    {
        Prefix = prefix.PathSegments.Count > 0 ? prefix : null;
        AwaitsPrefix = false;
    }

    public RoutePattern Full(RouteEntry route) => Prefix is null ? route.Pattern : RoutePatternFactory.Combine(Prefix, route.Pattern);

    /// <summary>The prefix as links write it, with these values in place of its parameters; null if it has none.</summary>
    public string? PrefixWith(RouteValueDictionary? values) => Prefix switch
    {
        null => null,
        { Parameters.Count: 0 } => _constantPrefix ??= WritePrefix(null),
        _ => WritePrefix(values),
    };

    private string WritePrefix(RouteValueDictionary? values) =>
        string.Concat(Prefix!.PathSegments.Select(segment => "/" + string.Concat(segment.Parts.Select(part => Write(part, values)))));

    private string Write(RoutePatternPart part, RouteValueDictionary? values)
    {
        if (part is not RoutePatternParameterPart { Name: var name } parameter)
        {
            return UrlText.EscapeLiteral(Patterns.TextOf(part));
        }

        var text = Convert.ToString(values?[name] ?? parameter.Default, CultureInfo.InvariantCulture);
        return !string.IsNullOrEmpty(text) ? UrlText.Escape(text) : throw new InvalidOperationException(
            $"{Table.Name} is mounted under '{Prefix!.RawText}', and there is no route value '{name}' to fill that in. " +
            $"Give one with LinkScope.Begin(…).With(\"{name}\", value).");
    }
}
