using System.Globalization;
using UrlFramework.Generators.Emit;
using UrlFramework.Generators.Model;
using UrlFramework.Generators.Routing;
using UrlFramework.Shared;

namespace UrlFramework.Generators.Analyzers;

/// <summary>Finds the helper call that a hard-coded URL stands for (UF015). When in doubt it finds none.</summary>
internal sealed class HelperSuggestion(List<KnownRoute> routes)
{
    // By the literal segments that they start with, so that a URL is held against few of them.
    private readonly ILookup<string, KnownRoute> _byStart = routes.ToLookup(
        static known => string.Join("/", known.Route.Segments.Select(static segment => segment.Literal).TakeWhile(static literal => literal is not null)), StringComparer.OrdinalIgnoreCase);

    /// <summary>The call as it follows the name of the helper class, such as <c>Cart.Edit(5)</c>.</summary>
    public string? For(string url)
    {
        url = url is ['~', '/', ..] ? url.Substring(1) : url;
        if (url is not (['/'] or ['/', not '/', ..]) || url.IndexOfAny(['?', '#', '\\']) >= 0)
        {
            return null;
        }

        string[] path = url == "/" ? [] : [.. Naming.WithoutSuffix(url.Substring(1), "/").Split('/').Select(Uri.UnescapeDataString)];
        var best = Enumerable.Range(0, path.Length + 1).SelectMany(count => _byStart[string.Join("/", path.Take(count))])
            .Where(known => known.Listed.Library is not { IsExcluded: true } && (known.Route.Methods.Count == 0 || known.Route.Methods.Contains("GET")) && MayMatch(known.Route, path))
            .OrderBy(static known => known.Route.Order)
            .ThenBy(static known => string.Concat(known.Route.Segments.Select(static segment => segment.Precedence)), StringComparer.Ordinal)
            .ThenBy(static known => known.Route.Methods.Count == 0)
            .FirstOrDefault();
        if (best is not { Controller.Model: var controller, Source.Model: { Helper: { } helper } action } || action.Routes.Any(static route => route.Fixed.Count > 0)
            || Arguments(best.Route, action.LinkParameters, path) is not { } arguments)
        {
            return null;
        }

        string[] names = [.. controller.HelperPath, helper.Name];
        return $"{string.Join(".", names.Select(CSharp.Identifier))}({string.Join(", ", arguments)})";
    }

    private static bool MayMatch(RouteModel route, string[] path) =>
        (path.Length <= route.Segments.Count || route.Segments is [.., { Parameter.IsCatchAll: true }])
        && route.Segments.Select((segment, i) => i >= path.Length ? segment.Parameter is { IsOptional: true } or { IsCatchAll: true } or { Default: not null }
            : segment.Literal is { } literal ? literal.Equals(path[i], StringComparison.OrdinalIgnoreCase)
            : path[i].Length > 0 && (segment.Parameter?.IsCatchAll == true || SegmentSet.Matches(SegmentSet.Forms(segment), path[i]) != false)).All(static matches => matches);

    private static List<string>? Arguments(RouteModel route, EquatableArray<LinkParameterModel> parameters, string[] path)
    {
        if (route.Segments.Any(static segment => segment is { Literal: null, Parameter: null }))
        {
            return null;
        }

        List<string> arguments = [];
        var inOrder = true;
        foreach (var parameter in parameters)
        {
            var index = parameter.Flags.Contains(TableFlags.Query) ? -1 : route.Segments.ToList().FindIndex(segment => segment.Parameter?.Is(parameter.Key) == true);
            if (index < 0 || index >= path.Length)
            {
                inOrder = false;
                if (parameter.DefaultCode is null && !parameter.IsParams)
                {
                    return null;
                }

                continue;
            }

            var texts = !route.Segments[index].Parameter!.IsCatchAll ? [path[index]] : parameter.IsParams ? path.Skip(index) : [string.Join("/", path.Skip(index))];
            var values = texts.Select(text => Literal(parameter, text)).ToList();
            if (values.Contains(null) || (parameter.Flags.Contains(TableFlags.List) && !(parameter.IsParams && inOrder)))
            {
                return null;
            }

            arguments.Add((inOrder ? "" : CSharp.Identifier(parameter.Name) + ": ") + string.Join(", ", values));
        }

        return arguments;
    }

    private static string? Literal(LinkParameterModel parameter, string text) => parameter.Type switch
    {
        { IsText: true } => CSharp.Literal(text),
        { IsSmallInteger: true } when long.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var number) => number.ToString(CultureInfo.InvariantCulture),
        { Key: "bool" } when bool.TryParse(text, out var truth) => truth ? "true" : "false",
        { EnumKind: not null } type when !parameter.IsParams && type.Members.FirstOrDefault(member => member.Equals(text, StringComparison.OrdinalIgnoreCase)) is { } name =>
            $"{parameter.TypeName.TrimEnd('?').Replace("global::", "")}.{CSharp.Identifier(name)}",
        _ => null,
    };
}
