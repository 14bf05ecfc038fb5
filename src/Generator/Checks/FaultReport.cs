using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Model;
using UrlFramework.Generators.Reading;

namespace UrlFramework.Generators.Checks;

/// <summary>The faults that the generator reports in one build.</summary>
/// <param name="Faults">The faults.</param>
/// <param name="Manual">The path of the page that explains them.</param>
internal sealed record FaultReport(EquatableArray<Fault> Faults, string? Manual)
{
    public static FaultReport Of(CheckedProject project, RouteFile? routeFile, BuildSettings settings)
    {
        // A type that is not found is either misspelt, which the compiler reports, or another generator's, which UnseenAnalyzer reports.
        // The generator cannot tell which, so it speaks only in a build that skips analyzers.
        var faults = project.Faults.Where(fault => settings.SkipsAnalyzers || fault.Cause is not UnseenCause.UnresolvedType);

        // A build that lists the routes must not fail on routes.txt, because that build is what updates the file.
        var checksFile = routeFile is not null && project.Model is not null && !settings.ListsRoutes;
        return new FaultReport([.. faults, .. checksFile ? RouteFileCheck.Run(project.Routes, routeFile!) : []], settings.Manual);
    }

    /// <summary>The diagnostics, at the places' locations in a compilation.</summary>
    public IEnumerable<Diagnostic> In(Compilation compilation, CancellationToken cancellation)
    {
        var mapCalls = new Lazy<List<Location>>(() => [.. Places.MapCalls(compilation)]);
        foreach (var fault in Faults)
        {
            cancellation.ThrowIfCancellationRequested();
            foreach (var location in fault.Place == Place.MapCall ? mapCalls.Value : [fault.Place.Locate(compilation)])
            {
                yield return fault.ToDiagnostic(location, Manual);
            }
        }

        foreach (var location in StrayGuards.OnFunctions(compilation, cancellation))
        {
            yield return new Fault(AttributeCause.GuardOutsideController, Place.Project).ToDiagnostic(location, Manual);
        }
    }
}
