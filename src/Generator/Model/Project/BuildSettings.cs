namespace UrlFramework.Generators.Model;

/// <summary>The build properties that the generator reads.</summary>
/// <param name="RootNamespace">The project's root namespace, if the build gave one.</param>
/// <param name="Generates">False if the project has turned generation off.</param>
/// <param name="ListsRoutes">Whether the target <c>Routes</c> or <c>UpdateRoutes</c> asks for the route list.</param>
/// <param name="SkipsAnalyzers">Whether this build runs no analyzer.</param>
/// <param name="Manual">The path of the package's <c>diagnostics.md</c>.</param>
internal sealed record BuildSettings(string? RootNamespace, bool Generates, bool ListsRoutes, bool SkipsAnalyzers, string? Manual);
