using System.Globalization;
using UrlFramework.Generators.Emit;
using UrlFramework.Generators.Model;
using UrlFramework.Generators.Routing;
using UrlFramework.Shared;

namespace UrlFramework.Generators.Analyzers;

/// <summary>Turns the segments of a URL back into the arguments of its helper.</summary>
internal static class HelperArguments
{
    /// <summary>Each argument as C#; null if one cannot be written as a literal.</summary>
    public static List<string>? Of(RouteModel route, EquatableArray<LinkParameter> parameters, string[] path)
    {
        if (route.Segments.Any(static segment => segment is { Literal: null, Parameter: null }))
        {
            return null;
        }

        List<string> arguments = [];
        for (var position = 0; position < parameters.Count; position++)
        {
            var parameter = parameters[position];
            var texts = TextsOf(parameter, route, path);
            if (texts.Count == 0 && (parameter.Default is not null || parameter.IsParams))
            {
                continue;
            }

            var isInOrder = arguments.Count == position;
            var values = texts.ConvertAll(text => Literal(parameter, text));
            var needsCollection = parameter.Flags.Contains(TableFlags.List) && !(parameter.IsParams && isInOrder);
            if (values.Count == 0 || values.Contains(null) || needsCollection)
            {
                return null;
            }

            var label = isInOrder ? "" : CSharp.Identifier(parameter.Name) + ": ";
            arguments.Add(label + string.Join(", ", values));
        }

        return arguments;
    }

    /// <summary>What the path holds for a parameter: nothing, one value, or the items of a list.</summary>
    private static List<string> TextsOf(LinkParameter parameter, RouteModel route, string[] path)
    {
        var index = route.Segments.ToList().FindIndex(segment => segment.Parameter?.Is(parameter.Key) == true);
        if (parameter.Flags.Contains(TableFlags.Query) || index < 0 || index >= path.Length)
        {
            return [];
        }

        if (!route.Segments[index].Parameter!.IsCatchAll)
        {
            return [path[index]];
        }

        return parameter.IsParams ? [.. path.Skip(index)] : [string.Join("/", path.Skip(index))];
    }

    private static string? Literal(LinkParameter parameter, string text) => parameter.Simple?.Rule switch
    {
        { IsText: true } => CSharp.Literal(text),
        { IsSmallInteger: true } when long.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var number) =>
            number.ToString(CultureInfo.InvariantCulture),
        { Key: "bool" } when bool.TryParse(text, out var truth) => truth ? "true" : "false",
        { EnumKind: not null } when !parameter.IsParams && MemberNamed(parameter.Simple, text) is { } name =>
            $"{new Speller().Type(parameter.Simple.Type).Replace("global::", "")}.{CSharp.Identifier(name)}",
        _ => null,
    };

    private static string? MemberNamed(SimpleShape type, string text) =>
        type.Choices.FirstOrDefault(choice => choice.Name.Equals(text, StringComparison.OrdinalIgnoreCase))?.Name;
}
