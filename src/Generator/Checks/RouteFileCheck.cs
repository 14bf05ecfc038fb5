using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using UrlFramework.Generators.Analyzers;
using UrlFramework.Generators.Emit;
using UrlFramework.Generators.Reading;

namespace UrlFramework.Generators.Checks;

/// <summary>Holds the routes against the project's <c>routes.txt</c>, if it has one (UF014).</summary>
internal static class RouteFileCheck
{
    private const string Advice = $"If that is intended, run '{RouteList.UpdateCommand}'.";

    public static IEnumerable<Finding> Run(List<KnownRoute> routes, AnalyzerOptions options, CancellationToken cancellation)
    {
        var file = options.AdditionalFiles.FirstOrDefault(file => file.Path.EndsWith(RouteList.FileName, StringComparison.OrdinalIgnoreCase)
            && TemplateReader.ProjectPath(file, options.AnalyzerConfigOptionsProvider).Equals(RouteList.FileName, StringComparison.OrdinalIgnoreCase));
        if (file?.GetText(cancellation) is not { } text || options.AnalyzerConfigOptionsProvider.IsOn(RouteListEmitter.Switch))
        {
            yield break;
        }

        var lines = text.Lines.Select(static line => line.ToString().TrimStart('\uFEFF').Trim()).ToList();
        var top = ProjectAnalysis.At(file, text, 0);
        if (CheckVersion(lines[0]) is { } fault)
        {
            yield return new Finding(Rules.RoutesChanged, top, fault);
            yield break;
        }

        var listed = new HashSet<string>(lines);
        var actual = new HashSet<string>(routes.Select(static route => route.Listed.Line));
        var gone = lines.Select(static (line, index) => (Line: line, Index: index)).Where(entry => entry.Line is [not '#', ..] && !actual.Contains(entry.Line)).ToList();
        var goneByPattern = gone.ToLookup(static entry => entry.Line.Split(["  "], StringSplitOptions.None)[0]);
        HashSet<int> explained = [];
        foreach (var route in routes.Where(route => listed.Add(route.Listed.Line)))
        {
            var before = goneByPattern[route.Listed.Pattern].OrderByDescending(entry => entry.Line.Contains($"  {route.Route.MethodsText}  ")).FirstOrDefault(entry => explained.Add(entry.Index));
            yield return new Finding(Rules.RoutesChanged, route.Location ?? top, before.Line is null
                ? $"A route is published that {RouteList.FileName} lacks: + {route.Listed.Line}. {Advice}"
                : $"A route differs from {RouteList.FileName}: - {before.Line} / + {route.Listed.Line}. {Advice}");
        }

        foreach (var (line, index) in gone.Where(entry => !explained.Contains(entry.Index)))
        {
            yield return new Finding(Rules.RoutesChanged, ProjectAnalysis.At(file, text, index), $"A route in {RouteList.FileName} is no longer published: - {line}. {Advice}");
        }
    }

    private static string? CheckVersion(string header) =>
        !header.StartsWith(RouteList.HeaderStart, StringComparison.Ordinal) || !int.TryParse(header.Substring(RouteList.HeaderStart.Length), NumberStyles.None, CultureInfo.InvariantCulture, out var version)
            ? $"{RouteList.FileName} does not start with '{RouteList.HeaderStart}{RouteList.FileVersion}'. Run '{RouteList.UpdateCommand}' to write it."
            : version > RouteList.FileVersion ? $"{RouteList.FileName} is in format {version}, which a later UrlFramework wrote. Update the UrlFramework.Generators package."
            : null;
}
