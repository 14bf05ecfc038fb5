using Microsoft.CodeAnalysis.Diagnostics;
using UrlFramework.Generators.Model;

namespace UrlFramework.Generators.Reading;

/// <summary>Reads the MSBuild properties that the build hands to the compiler.</summary>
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
}
