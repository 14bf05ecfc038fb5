using System.Globalization;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Routing.Patterns;
using UrlFramework.Values;

namespace UrlFramework.Links;

/// <summary>Writes the prefix of a mount, with the values of a request or a scope in place of its parameters.</summary>
internal static class LinkPrefix
{
    /// <summary>The prefix, encoded; null if the mount has none.</summary>
    public static string? Of(LinkMount? mount, RouteValueDictionary? values) => mount?.Prefix switch
    {
        null => null,
        { Parameters.Count: 0 } => mount.PrefixText ??= Write(mount, null),
        _ => Write(mount, values),
    };

    private static string Write(LinkMount mount, RouteValueDictionary? values) => string.Concat(
        mount.Prefix!.PathSegments.Select(segment => "/" + string.Concat(segment.Parts.Select(part => Write(part, mount, values)))));

    private static string Write(RoutePatternPart part, LinkMount mount, RouteValueDictionary? values) => part switch
    {
        RoutePatternLiteralPart literal => UrlText.EscapeLiteral(literal.Content),
        RoutePatternParameterPart parameter => UrlText.Escape(ValueOf(parameter, mount, values)),
        _ => ((RoutePatternSeparatorPart)part).Content,
    };

    private static string ValueOf(RoutePatternParameterPart parameter, LinkMount mount, RouteValueDictionary? values)
    {
        var name = parameter.Name;
        var text = Convert.ToString(values?[name] ?? parameter.Default, CultureInfo.InvariantCulture);
        return !string.IsNullOrEmpty(text) ? text : throw new InvalidOperationException(
            $"{mount.Table.Name} is mounted under '{mount.Prefix!.RawText}', and there is no route value '{name}' to fill that in. " +
            $"Give one with LinkScope.Begin(…).With(\"{name}\", value).");
    }
}
