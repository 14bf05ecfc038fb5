using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using UrlFramework.Generators.Model;

namespace UrlFramework.Generators.Reading;

/// <summary>Reads what the build tells the compiler: properties, and <c>routes.txt</c>.</summary>
internal static class BuildProperties
{
    public static string? Property(this AnalyzerConfigOptionsProvider options, string name) =>
        options.GlobalOptions.TryGetValue("build_property." + name, out var value) ? value : null;

    public static bool IsOn(this AnalyzerConfigOptionsProvider options, string name) =>
        "true".Equals(options.Property(name), StringComparison.OrdinalIgnoreCase);

    public static BuildSettings Settings(this AnalyzerConfigOptionsProvider options) => new(
        options.Property("RootNamespace"),
        Generates: !"false".Equals(options.Property("UrlFrameworkGenerate"), StringComparison.OrdinalIgnoreCase),
        ListsRoutes: options.IsOn("UrlFrameworkListRoutes"),
        SkipsAnalyzers: options.IsOn("UrlFrameworkAnalyzersSkipped"),
        options.Property("UrlFrameworkManual"));

    /// <summary>The file's lines if it is the project's <c>routes.txt</c>; otherwise null.</summary>
    public static RouteFile? RouteFileOf(AdditionalText file, AnalyzerConfigOptionsProvider options, CancellationToken cancellation)
    {
        var isRouteFile = file.Path.EndsWith(RouteFile.Name, StringComparison.OrdinalIgnoreCase)
            && TemplateReader.ProjectPath(file, options).Equals(RouteFile.Name, StringComparison.OrdinalIgnoreCase);
        if (!isRouteFile || file.GetText(cancellation) is not { } text)
        {
            return null;
        }

        return new RouteFile([.. text.Lines.Select(line => (line.ToString().TrimStart('\uFEFF').Trim(), Places.Of(file.Path, line)))]);
    }
}
