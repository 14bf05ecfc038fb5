using System.Globalization;
using Microsoft.AspNetCore.Routing.Patterns;
using UrlFramework.Shared;

namespace UrlFramework.Table;

/// <summary>
/// Reads the <c>route</c> rows of one table. They arrive split into segments, and what is equal is made once: a segment,
/// and all that follows the first one, since <c>edit/{id}/</c> recurs in many controllers.
/// </summary>
internal sealed class PatternReader
{
    private const int FirstSegment = 5;

    private readonly Dictionary<string, RoutePatternPathSegment> _segments = new(StringComparer.Ordinal);
    private readonly Dictionary<string, RouteMethods> _methods = new(StringComparer.Ordinal);
    private readonly Dictionary<string, RouteEntry> _tails = new(StringComparer.Ordinal);
    private RoutePattern? _head;

    /// <summary>The constraints met so far that are not built in.</summary>
    public List<string> CustomConstraints { get; } = [];

    /// <summary>Each set of HTTP methods met so far.</summary>
    public RouteMethods[] MethodSets => [.. _methods.Values];

    public RouteEntry Read(ActionEntry action, string text, int start, int end)
    {
        var pattern = TableText.Field(text, start, 2);
        var first = TableText.Field(text, pattern, 3, end);
        var second = TableText.Field(text, first, 1, end);
        var startsWithPlainLiteral = second <= end && text.AsSpan(first, second - first).IndexOfAny('{', '}', '^') < 0;
        if (!startsWithPlainLiteral)
        {
            return Read(action, TableFormat.Fields(text[start..end]), skipFirst: false);
        }

        // The pattern then starts with a slash and the same text.
        var headLength = second - first;
        if (_head?.RawText!.Length != headLength || string.CompareOrdinal(_head.RawText, 0, text, pattern, headLength) != 0)
        {
            _head = RoutePatternFactory.Pattern(text.Substring(pattern, headLength), Segment(text[first..(second - 1)], action.Controller));
        }

        var afterHead = pattern + headLength;
        var rowWithoutHead = string.Concat(
            text.AsSpan(start, pattern - start), text.AsSpan(afterHead, first - afterHead), text.AsSpan(second, end - second));
        if (!_tails.TryGetValue(rowWithoutHead, out var tail))
        {
            tail = Read(action, TableFormat.Fields(text[start..end]), skipFirst: true);
            _tails[rowWithoutHead] = tail;
        }

        return new RouteEntry(action, tail.Verbs, RoutePatternFactory.Combine(_head, tail.Pattern), tail.Order, tail.SlashUpTo, []);
    }

    private RouteEntry Read(ActionEntry action, string[] fields, bool skipFirst)
    {
        var offset = skipFirst ? FirstSegment + 1 : FirstSegment;
        var segments = new RoutePatternPathSegment[fields.Length - offset];
        for (var i = 0; i < segments.Length; i++)
        {
            segments[i] = Segment(fields[offset + i], action.Controller);
        }

        var rawText = skipFirst ? fields[2][(fields[FirstSegment].Length + 2)..] : fields[2];
        var order = int.Parse(fields[3], CultureInfo.InvariantCulture);
        var slashUpTo = int.Parse(fields[4], CultureInfo.InvariantCulture);
        return new RouteEntry(action, Methods(fields[1]), RoutePatternFactory.Pattern(rawText, segments), order, slashUpTo, []);
    }

    private RouteMethods Methods(string text)
    {
        if (!_methods.TryGetValue(text, out var methods))
        {
            methods = new RouteMethods(text.Split(',', StringSplitOptions.RemoveEmptyEntries));
            _methods[text] = methods;
        }

        return methods;
    }

    private RoutePatternPathSegment Segment(string text, ControllerEntry controller)
    {
        if (!_segments.TryGetValue(text, out var segment))
        {
            var isLiteral = !text.Contains('{') && !text.Contains('}');
            segment = isLiteral ? RoutePatternFactory.Segment(RoutePatternFactory.LiteralPart(text)) : Parse(text, controller);
            _segments[text] = segment;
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
            parts[i] = parsed[i] is RoutePatternParameterPart { ParameterPolicies.Count: > 0 } parameter
                ? WithConstraints(parameter, controller)
                : parsed[i];
        }

        return RoutePatternFactory.Segment(parts);
    }

    private RoutePatternParameterPart WithConstraints(RoutePatternParameterPart parameter, ControllerEntry controller)
    {
        var policies = new RoutePatternParameterPolicyReference[parameter.ParameterPolicies.Count];
        for (var i = 0; i < policies.Length; i++)
        {
            var written = parameter.ParameterPolicies[i];
            if (BuiltInConstraints.Find(written.Content!, controller) is { } constraint)
            {
                policies[i] = RoutePatternFactory.ParameterPolicy(constraint);
            }
            else
            {
                policies[i] = written;
                CustomConstraints.Add(written.Content!);
            }
        }

        return RoutePatternFactory.ParameterPart(parameter.Name, parameter.Default, parameter.ParameterKind, policies);
    }
}
