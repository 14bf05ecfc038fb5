using System.Globalization;
using Microsoft.AspNetCore.Routing.Patterns;
using UrlFramework.Binding;
using UrlFramework.Infrastructure;
using UrlFramework.Shared;

namespace UrlFramework.Routing;

/// <summary>Reads <see cref="TableFormat"/>. Routes arrive split into segments, and equal segments share one object.</summary>
internal sealed class TableReader(RouteTable table)
{
    private readonly Dictionary<string, RoutePatternPathSegment> _segments = new(StringComparer.Ordinal);
    private readonly Dictionary<string, string[]> _methods = new(StringComparer.Ordinal) { [""] = [] };

    public static int EndOfRow(string text, int start) => text.IndexOf('\n', start) is >= 0 and var end ? end : text.Length;

    public ControllerEntry[] Read(string[] texts)
    {
        var controllers = new ControllerEntry[texts.Length];
        for (var i = 0; i < texts.Length; i++)
        {
            controllers[i] = Read(texts[i], i);
        }

        return controllers;
    }

    private ControllerEntry Read(string text, int index)
    {
        var end = EndOfRow(text, 0);
        var controller = new ControllerEntry(table, index, TableFormat.Fields(text[..end]));
        if (controller.Has(TableFlags.HasForms))
        {
            FormShapes.Register(controller);
        }

        ActionEntry action = null!;
        for (var start = end + 1; start < text.Length; start = end + 1)
        {
            end = EndOfRow(text, start);
            if (text[start] == 'p')
            {
                continue;
            }

            var fields = TableFormat.Fields(text[start..end]);
            switch (fields[0])
            {
                case "action":
                    action = new ActionEntry(controller, controller.Actions.Count, fields[3], fields[4], text, start);
                    controller.Actions.Add(action);
                    break;
                case "route":
                    var routes = action.Routes;
                    Array.Resize(ref routes, routes.Length + 1);
                    routes[^1] = Route(action, fields);
                    action.Routes = routes;
                    break;
                case "fixed":
                    action.Routes[^1].Fix(fields[1], fields.Length > 2 ? fields[2] : null);
                    break;
            }
        }

        return controller;
    }

    private RouteEntry Route(ActionEntry action, string[] fields)
    {
        const int FirstSegment = 5;
        var segments = new RoutePatternPathSegment[fields.Length - FirstSegment];
        for (var i = 0; i < segments.Length; i++)
        {
            var text = fields[FirstSegment + i];
            if (!_segments.TryGetValue(text, out var segment))
            {
                _segments[text] = segment = Segment(text, action.Controller);
            }

            segments[i] = segment;
        }

        if (!_methods.TryGetValue(fields[1], out var methods))
        {
            _methods[fields[1]] = methods = fields[1].Split(',');
        }

        var pattern = RoutePatternFactory.Pattern(fields[2], segments);
        return new RouteEntry(action, methods, pattern, int.Parse(fields[3], CultureInfo.InvariantCulture), int.Parse(fields[4], CultureInfo.InvariantCulture));
    }

    private RoutePatternPathSegment Segment(string text, ControllerEntry controller)
    {
        if (!text.Contains('{') && !text.Contains('}'))
        {
            return RoutePatternFactory.Segment(RoutePatternFactory.LiteralPart(text));
        }

        var parsed = RoutePatternFactory.Parse("_/" + text).PathSegments[1].Parts;
        var parts = new RoutePatternPart[parsed.Count];
        for (var i = 0; i < parts.Length; i++)
        {
            parts[i] = parsed[i] is RoutePatternParameterPart parameter ? WithConstraints(parameter, controller) : parsed[i];
        }

        return RoutePatternFactory.Segment(parts);
    }

    private RoutePatternParameterPart WithConstraints(RoutePatternParameterPart parameter, ControllerEntry controller)
    {
        // Only the parser can make a catch-all that keeps its slashes in LinkGenerator, so one with no constraint stays.
        if (parameter.ParameterPolicies.Count == 0)
        {
            return parameter;
        }

        var policies = new RoutePatternParameterPolicyReference[parameter.ParameterPolicies.Count];
        for (var i = 0; i < policies.Length; i++)
        {
            policies[i] = table.Constraints.Reference(parameter.ParameterPolicies[i], controller);
        }

        return RoutePatternFactory.ParameterPart(parameter.Name, parameter.Default, parameter.ParameterKind, policies);
    }
}
