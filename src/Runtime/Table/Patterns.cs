using Microsoft.AspNetCore.Routing.Patterns;

namespace UrlFramework.Table;

/// <summary>Facts about route patterns that the platform keeps to itself.</summary>
internal static class Patterns
{
    public static string? Literal(RoutePatternPathSegment segment) => segment.Parts is [RoutePatternLiteralPart literal] ? literal.Content : null;

    /// <summary>The literal that it starts with: empty for the root, and null if it starts with a parameter.</summary>
    public static string? FirstLiteral(RoutePattern pattern) => pattern.PathSegments is [var first, ..] ? Literal(first) : "";

    public static bool IsCatchAll(RoutePatternPathSegment segment) => segment.Parts is [RoutePatternParameterPart { IsCatchAll: true }];

    /// <summary>How many segments the shortest path that could match it has.</summary>
    public static int LeastSegments(RoutePattern pattern)
    {
        var count = pattern.PathSegments.Count;
        while (count > 0 && pattern.PathSegments[count - 1].Parts is [RoutePatternParameterPart last] && (last.IsOptional || last.IsCatchAll || last.Default is not null))
        {
            count--;
        }

        return count;
    }

    /// <summary>A segment's digit in the platform's precedence: a lower one wins, and so does the end of a shorter route.</summary>
    public static int Digit(RoutePattern pattern, int index) => index >= pattern.PathSegments.Count ? 0 : pattern.PathSegments[index].Parts switch
    {
        [RoutePatternParameterPart parameter] => (parameter.IsCatchAll ? 5 : 3) - (parameter.ParameterPolicies.Count > 0 ? 1 : 0),
        [_] => 1,
        _ => 2,
    };

    /// <summary>A pattern without the names and defaults of its parameters, and in one letter case.</summary>
    public static string Outline(RoutePattern? pattern) => string.Join('/', pattern?.PathSegments.Select(static segment => string.Concat(segment.Parts.Select(Outline))) ?? []);

    private static string Outline(RoutePatternPart part) => part switch
    {
        RoutePatternLiteralPart literal => literal.Content.ToUpperInvariant(),
        RoutePatternParameterPart parameter =>
            $"{{{(parameter.IsCatchAll ? "*" : "")}{string.Join(':', parameter.ParameterPolicies.Select(static policy => policy.Content ?? policy.ParameterPolicy!.ToString()))}}}",
        _ => ".",
    };
}
