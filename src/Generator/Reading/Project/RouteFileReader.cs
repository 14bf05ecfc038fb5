using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using UrlFramework.Generators.Model;

namespace UrlFramework.Generators.Reading;

/// <summary>Reads a project's <c>routes.txt</c>.</summary>
internal static class RouteFileReader
{
    /// <summary>The file's lines if it is the project's <c>routes.txt</c>; otherwise null.</summary>
    public static RouteFile? Read(AdditionalText file, AnalyzerConfigOptionsProvider options, CancellationToken cancellation)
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
