using System.Globalization;
using UrlFramework.Shared;

namespace UrlFramework.Generators.Routing;

/// <summary>An action as its table tells of it. This is all that is known of a library's.</summary>
internal sealed class PublishedAction
{
    public required string Controller { get; init; }

    public required string MethodName { get; init; }

    public required string Name { get; init; }

    public required string RouteName { get; init; }

    /// <summary>The template that it is known to render, or empty.</summary>
    public required string Template { get; init; }

    /// <summary>Whether it renders another action's template if it has none.</summary>
    public required bool Borrows { get; init; }

    public required string Guards { get; init; }

    public required string[] Selectors { get; init; }

    public List<RouteModel> Routes { get; init; } = [];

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
                    actions.Add(ReadAction(controller, fields));
                    break;
                case ["route", var methods, _, var order, var slash, ..] when actions.Count > 0:
                    EquatableArray<Segment> segments = [.. fields.Skip(5).Select(text => ReadSegment(text, types))];
                    EquatableArray<string> verbs = [.. methods.Split([','], StringSplitOptions.RemoveEmptyEntries)];
                    actions[actions.Count - 1].Routes.Add(new RouteModel(segments, verbs, Number(order), Number(slash), []));
                    break;
            }
        }

        return actions;
    }

    private static int Number(string text) => int.Parse(text, CultureInfo.InvariantCulture);

    private static PublishedAction ReadAction(string controller, string[] fields) => new()
    {
        Controller = controller,
        MethodName = fields[1],
        Name = fields[2],
        RouteName = fields[3],
        Template = fields[4].Contains(TableFlags.Page) ? fields[5] : "",
        Borrows = fields[4].Contains(TableFlags.Borrows),
        Guards = fields[7],
        Selectors = fields[8].Split([' '], StringSplitOptions.RemoveEmptyEntries),
    };

    private static Segment ReadSegment(string text, Dictionary<string, SimpleType> types)
    {
        if (text.IndexOfAny(['{', '}']) < 0)
        {
            return Segment.Of(new Part(text, IsParameter: false));
        }

        var parts = TemplateParser.Parse("/" + text).Segments.SelectMany(static segment => segment.Parts);
        return new Segment([.. parts.Select(part => WithType(part, types))]);
    }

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
