using System.Globalization;
using Microsoft.AspNetCore.Routing.Patterns;
using UrlFramework.Shared;

namespace UrlFramework.Routing;

/// <summary>
/// Reads the <c>route</c> rows of one table. They arrive split into segments, and what is equal is made once: a segment,
/// and all that follows the first one, since <c>edit/{id}/</c> recurs in many controllers.
/// </summary>
internal sealed class PatternReader(ConstraintCatalog constraints)
{
    private const int FirstSegment = 5;

    private readonly Dictionary<string, RoutePatternPathSegment> _segments = new(StringComparer.Ordinal);
    private readonly Dictionary<string, RouteMethods> _methods = new(StringComparer.Ordinal);
    private readonly Dictionary<string, RouteEntry> _tails = new(StringComparer.Ordinal);
    private RoutePattern? _head;

    public RouteEntry Read(ActionEntry action, string text, int start, int end)
    {
        var pattern = TableReader.Field(text, start, 2);
        var order = TableReader.Field(text, pattern, 1);
        var first = TableReader.Field(text, order, 2, end);
        var second = TableReader.Field(text, first, 1, end);
        if (second > end || text.AsSpan(first, second - first).IndexOfAny('{', '}', '^') >= 0)
        {
            return Read(action, TableFormat.Fields(text[start..end]), skip: false);
        }

        // The first segment is a plain literal, so the pattern starts with a slash and the same text.
        var headLength = second - first;
        if (_head?.RawText!.Length != headLength || string.CompareOrdinal(_head.RawText, 0, text, pattern, headLength) != 0)
        {
            _head = RoutePatternFactory.Pattern(text.Substring(pattern, headLength), Segment(text[first..(second - 1)], action.Controller));
        }

        var key = string.Concat(text.AsSpan(start, pattern - start), text.AsSpan(pattern + headLength, first - pattern - headLength), text.AsSpan(second, end - second));
        if (!_tails.TryGetValue(key, out var tail))
        {
            _tails[key] = tail = Read(action, TableFormat.Fields(text[start..end]), skip: true);
        }

        return new RouteEntry(action, tail.Verbs, RoutePatternFactory.Combine(_head, tail.Pattern), tail.Order, tail.SlashUpTo);
    }

    /// <summary>The route of a row; with <paramref name="skip"/>, without its first segment.</summary>
    private RouteEntry Read(ActionEntry action, string[] fields, bool skip)
    {
        var offset = skip ? FirstSegment + 1 : FirstSegment;
        var segments = new RoutePatternPathSegment[fields.Length - offset];
        for (var i = 0; i < segments.Length; i++)
        {
            segments[i] = Segment(fields[offset + i], action.Controller);
        }

        if (!_methods.TryGetValue(fields[1], out var methods))
        {
            _methods[fields[1]] = methods = new RouteMethods(fields[1].Split(',', StringSplitOptions.RemoveEmptyEntries));
        }

        var pattern = RoutePatternFactory.Pattern(skip ? fields[2][(fields[FirstSegment].Length + 2)..] : fields[2], segments);
        return new RouteEntry(action, methods, pattern, int.Parse(fields[3], CultureInfo.InvariantCulture), int.Parse(fields[4], CultureInfo.InvariantCulture));
    }

    private RoutePatternPathSegment Segment(string text, ControllerEntry controller)
    {
        if (!_segments.TryGetValue(text, out var segment))
        {
            _segments[text] = segment = text.Contains('{') || text.Contains('}') ? Parse(text, controller) : RoutePatternFactory.Segment(RoutePatternFactory.LiteralPart(text));
        }

        return segment;
    }

    private RoutePatternPathSegment Parse(string text, ControllerEntry controller)
    {
        var parsed = RoutePatternFactory.Parse("_/" + text).PathSegments[1].Parts;
        var parts = new RoutePatternPart[parsed.Count];
        for (var i = 0; i < parts.Length; i++)
        {
            // Only the parser can make a catch-all that keeps its slashes in LinkGenerator, so one with no constraint stays.
            parts[i] = parsed[i] is RoutePatternParameterPart { ParameterPolicies.Count: > 0 } parameter ? WithConstraints(parameter, controller) : parsed[i];
        }

        return RoutePatternFactory.Segment(parts);
    }

    private RoutePatternParameterPart WithConstraints(RoutePatternParameterPart parameter, ControllerEntry controller)
    {
        var policies = new RoutePatternParameterPolicyReference[parameter.ParameterPolicies.Count];
        for (var i = 0; i < policies.Length; i++)
        {
            policies[i] = constraints.Reference(parameter.ParameterPolicies[i], controller);
        }

        return RoutePatternFactory.ParameterPart(parameter.Name, parameter.Default, parameter.ParameterKind, policies);
    }
}
