using System.Text;

namespace UrlFramework.Generators.Routing;

/// <summary>A template's segments, or why it is malformed.</summary>
internal sealed record ParsedTemplate(List<Segment> Segments, string? Error);

/// <summary>Parses ASP.NET Core's route templates. It accepts and rejects what <c>RoutePatternFactory.Parse</c> does.</summary>
internal static class TemplateParser
{
    public static bool IsRooted(string template) => template is ['/', ..] or ['~', '/', ..];

    public static ParsedTemplate Parse(string template)
    {
        List<Segment> segments = [];
        if (template is ['~', ..] && !IsRooted(template))
        {
            return new(segments, "it may start with '~' only as '~/'");
        }

        for (var at = IsRooted(template) ? template.IndexOf('/') + 1 : 0; at < template.Length; at++)
        {
            List<Part> parts = [];
            while (at < template.Length && template[at] != '/')
            {
                if (ReadPart(template, ref at, parts) is { } error)
                {
                    return new(segments, error);
                }
            }

            if (CheckSegment(parts) is { } fault)
            {
                return new(segments, fault);
            }

            segments.Add(new Segment([.. parts]));
        }

        return new(segments, CheckWhole(segments));
    }

    /// <summary>The rules that span segments, which also hold for a route that was put together from several templates.</summary>
    public static string? CheckWhole(IReadOnlyList<Segment> segments)
    {
        HashSet<string> names = new(StringComparer.OrdinalIgnoreCase);
        for (var i = 0; i < segments.Count; i++)
        {
            foreach (var part in segments[i].Parts.Where(static part => part.IsParameter))
            {
                if (!names.Add(part.Text))
                {
                    return $"the parameter '{part.Text}' appears twice";
                }

                if (part.IsCatchAll && i < segments.Count - 1)
                {
                    return $"the catch-all '{part.Text}' must be the last segment";
                }
            }
        }

        return null;
    }

    private static string? ReadPart(string template, ref int at, List<Part> parts)
    {
        var isParameter = template[at] == '{' && !IsDoubled(template, at);
        var text = new StringBuilder();
        for (at += isParameter ? 1 : 0; at < template.Length; at++)
        {
            var current = template[at];
            if (current is '{' or '}' && IsDoubled(template, at))
            {
                at++;
            }
            else if (isParameter && current == '}')
            {
                at++;
                return ParameterParser.Parse(text.ToString(), parts);
            }
            else if (!isParameter && current is '{' or '/')
            {
                break;
            }
            else if (current is '{' or '}')
            {
                return $"a '{current}' has no partner; write '{current}{current}' for the character itself";
            }

            text.Append(current);
        }

        if (isParameter)
        {
            return "a '{' is never closed";
        }

        var literal = text.ToString();
        parts.Add(new Part(literal, IsParameter: false));
        return literal.Contains('?')
            ? "a '?' stands outside a parameter; query values are parameters of the action, not of the route"
            : null;
    }

    private static bool IsDoubled(string template, int at) => at + 1 < template.Length && template[at + 1] == template[at];

    private static string? CheckSegment(List<Part> parts)
    {
        for (var i = 0; i < parts.Count && parts.Count > 1; i++)
        {
            var part = parts[i];
            if (part.IsCatchAll)
            {
                return $"the catch-all '{part.Text}' must be a segment of its own";
            }

            if (part.IsOptional && (i < parts.Count - 1 || parts[i - 1] is not { IsParameter: false, Text: "." }))
            {
                return $"the optional '{part.Text}' must be a segment of its own, or end one after a lone '.'";
            }

            if (part.IsParameter && i > 0 && parts[i - 1].IsParameter)
            {
                return $"'{parts[i - 1].Text}' and '{part.Text}' need a literal between them";
            }
        }

        return parts.Count == 0 ? "it has two slashes in a row" : null;
    }
}
