using Microsoft.AspNetCore.Routing.Patterns;

namespace UrlFramework.Table;

/// <summary>Facts about route patterns that the platform keeps to itself.</summary>
internal static class Patterns
{
    public static string? Literal(RoutePatternPathSegment segment) =>
        segment.Parts is [RoutePatternLiteralPart literal] ? literal.Content : null;

    /// <summary>The text of a part that is no parameter.</summary>
    public static string TextOf(RoutePatternPart part) =>
        (part as RoutePatternLiteralPart)?.Content ?? ((RoutePatternSeparatorPart)part).Content;

    /// <summary>The literal that it starts with: empty for the root, and null if it starts with a parameter.</summary>
    public static string? FirstLiteral(RoutePattern pattern) => pattern.PathSegments is [var first, ..] ? Literal(first) : "";

    public static bool IsCatchAll(RoutePatternPathSegment segment) => segment.Parts is [RoutePatternParameterPart { IsCatchAll: true }];

    /// <summary>How many segments the shortest path that could match it has.</summary>
    public static int LeastSegments(RoutePattern pattern)
    {
        var count = pattern.PathSegments.Count;
        while (count > 0 && CanBeLeftOut(pattern.PathSegments[count - 1]))
        {
            count--;
        }

        return count;
    }

    /// <summary>A pattern without the names and defaults of its parameters, and in one letter case.</summary>
    public static string Outline(RoutePattern? pattern) => string.Join('/', pattern?.PathSegments.Select(Outline) ?? []);

    private static string Outline(RoutePatternPathSegment segment) => string.Concat(segment.Parts.Select(Outline));

    private static string Outline(RoutePatternPart part) => part switch
    {
        RoutePatternLiteralPart literal => literal.Content.ToUpperInvariant(),
        RoutePatternParameterPart { IsCatchAll: true } parameter => $"{{*{Constraints(parameter)}}}",
        RoutePatternParameterPart parameter => $"{{{Constraints(parameter)}}}",
        _ => ".",
    };

    private static string Constraints(RoutePatternParameterPart parameter) =>
        string.Join(':', parameter.ParameterPolicies.Select(static policy => policy.Content ?? policy.ParameterPolicy!.ToString()));

    private static bool CanBeLeftOut(RoutePatternPathSegment segment) =>
        segment.Parts is [RoutePatternParameterPart part] && (part.IsOptional || part.IsCatchAll || part.Default is not null);
}
