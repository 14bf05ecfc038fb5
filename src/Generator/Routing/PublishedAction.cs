using System.Globalization;
using UrlFramework.Generators.Model;
using UrlFramework.Shared;

namespace UrlFramework.Generators.Routing;

/// <summary>An action as its table tells of it. This is all that is known of a library's.</summary>
internal sealed class PublishedAction(string controller, string[] fields)
{
    public string Controller { get; } = controller;

    public string MethodName { get; } = fields[1];

    public string Name { get; } = fields[2];

    public string RouteName { get; } = fields[3];

    /// <summary>The template that it is known to render, or empty.</summary>
    public string Template { get; } = fields[4].Contains(TableFlags.Page) ? fields[5] : "";

    public string Guards { get; } = fields[7];

    public string[] Selectors { get; } = fields[8].Split([' '], StringSplitOptions.RemoveEmptyEntries);

    public List<RouteModel> Routes { get; } = [];

    public string DisplayName => $"{Controller}.{MethodName}";

    /// <summary>Reads the actions of a controller's table.</summary>
    public static List<PublishedAction> Read(string table)
    {
        var controller = "";
        List<PublishedAction> actions = [];
        Dictionary<string, SimpleType> types = [];
        foreach (var fields in TableFormat.Rows(table).Select(TableFormat.Fields))
        {
            switch (fields)
            {
                case ["controller", var name, ..]:
                    controller = name;
                    break;
                case ["type", var key, var kind, ..]:
                    types[key] = new SimpleType(key, [.. fields.Skip(3)], kind);
                    break;
                case ["action", ..] and { Length: >= 9 }:
                    actions.Add(new PublishedAction(controller, fields));
                    break;
                case ["route", var methods, _, var order, var slash, ..] when actions.Count > 0:
                    EquatableArray<Segment> segments = [.. fields.Skip(5).Select(text => ReadSegment(text, types))];
                    actions[actions.Count - 1].Routes.Add(new RouteModel(segments, [.. methods.Split([','], StringSplitOptions.RemoveEmptyEntries)], Number(order), Number(slash), []));
                    break;
            }
        }

        return actions;
    }

    private static int Number(string text) => int.Parse(text, CultureInfo.InvariantCulture);

    private static Segment ReadSegment(string text, Dictionary<string, SimpleType> types) => text.IndexOfAny(['{', '}']) < 0
        ? Segment.Of(new Part(text, IsParameter: false))
        : new Segment([.. TemplateParser.Parse("/" + text).Segments.SelectMany(static segment => segment.Parts).Select(part => WithType(part, types))]);

    private static Part WithType(Part part, Dictionary<string, SimpleType> types)
    {
        if (part.Constraints is not [[TableFormat.TypeMark, var second, ..] mark, ..])
        {
            return part;
        }

        var key = mark.TrimStart(TableFormat.TypeMark);
        return part with
        {
            Type = types.TryGetValue(key, out var type) ? type : new SimpleType(key),
            IsList = second == TableFormat.TypeMark,
            Constraints = [.. part.Constraints.Skip(1)],
        };
    }
}
