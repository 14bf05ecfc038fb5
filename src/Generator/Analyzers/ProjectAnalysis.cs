using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;
using UrlFramework.Generators.Checks;
using UrlFramework.Generators.Emit;
using UrlFramework.Generators.Reading;
using UrlFramework.Generators.Routing;

namespace UrlFramework.Generators.Analyzers;

/// <summary>A route, with its place in the source if it is the project's own.</summary>
internal sealed record KnownRoute(ListedRoute Listed, ControllerSource? Controller, ActionSource? Source, AttributeData? Attribute)
{
    public RouteModel Route => Listed.Route;

    public PublishedAction Action => Listed.Action;

    public Location? Location => Controller?.At(Source!, Attribute);
}

/// <summary>What is known about a whole project, and all the findings that do not depend on method bodies.</summary>
internal sealed class ProjectAnalysis
{
    private readonly ILookup<SyntaxTree?, Finding> _findings;
    private readonly ILookup<string, Finding> _byFile;

    private ProjectAnalysis(Compilation compilation, AnalyzerOptions options, ProjectSource source, CancellationToken cancellation)
    {
        Compilation = compilation;
        Source = source;

        var findings = source.Findings;
        var generated = new HashSet<string>(LibraryReader.Tables(compilation.Assembly));
        var isGenerated = compilation.Assembly.GetTypeByMetadataName("Microsoft.AspNetCore.Builder." + AssemblyEmitter.Extensions) is not null;
        foreach (var controller in source.Controllers)
        {
            cancellation.ThrowIfCancellationRequested();
            findings.AddRange(controller.Scope.Found.Select(fault => new Finding(
                Messages.DescriptorOf(fault.Cause).Saying("{0}"),
                fault.Place.Locate(compilation),
                fault.ToDiagnostic(Location.None, null).GetMessage(System.Globalization.CultureInfo.InvariantCulture),
                [.. fault.FixData])));
            var table = TableWriter.Write(controller.Model);
            if (isGenerated && !generated.Contains(table))
            {
                findings.Add(SeenDifferently(controller));
            }

            AddRoutes(controller, PublishedAction.Read(table));
        }

        Routes.AddRange(RouteList.OfLibraries(source.Model).Select(static route => new KnownRoute(route, null, null, null)));

        findings.AddRange(RouteSetChecks.Run(Routes, cancellation));
        findings.AddRange(RouteFileCheck.Run(Routes, options, cancellation));

        // An inherited action is read once for each controller that has it.
        _findings = findings.GroupBy(static finding => (finding.Rule, finding.Location, finding.Message), static (_, same) => same.First()).ToLookup(static finding => finding.Location.SourceTree);
        _byFile = _findings[null].ToLookup(static finding => finding.Location.GetLineSpan().Path);
    }

    public Compilation Compilation { get; }

    public ProjectSource Source { get; }

    /// <summary>The project's routes, then those of its libraries.</summary>
    public List<KnownRoute> Routes { get; } = [];

    /// <summary>The findings between two libraries, which stand on the call that maps them both.</summary>
    public IEnumerable<Finding> Unplaced => _findings[null].Where(static finding => finding.Location.Kind == LocationKind.None);

    public static ProjectAnalysis? Run(Compilation compilation, AnalyzerOptions options, CancellationToken cancellation) =>
        ProjectReader.Read(compilation, options.AnalyzerConfigOptionsProvider.Property("RootNamespace"), cancellation) is { } source
            ? new ProjectAnalysis(compilation, options, source, cancellation)
            : null;

    /// <summary>A line of a file that is not C#.</summary>
    public static Location At(AdditionalText file, SourceText? text, int line) =>
        text is null ? Location.Create(file.Path, default, default) : Location.Create(file.Path, text.Lines[line].Span, text.Lines.GetLinePositionSpan(text.Lines[line].Span));

    public IEnumerable<Finding> In(SyntaxTree tree) => _findings[tree];

    public IEnumerable<Finding> In(AdditionalText file) => _byFile[file.Path];

    // The analyzers see what other generators wrote, and the generator does not.
    private static Finding SeenDifferently(ControllerSource controller) => new(
        Rules.CannotServe,
        controller.Scope.At(controller.Scope.Type),
        $"'{controller.Scope.Type.Name}', or a type that its constructor or actions name, is declared or completed by another source generator, whose output UrlFramework cannot see. " +
        "Declare what it adds (such as ': IParsable<T>') in your own part of the type, or move the type to another project.");

    private void AddRoutes(ControllerSource controller, List<PublishedAction> published)
    {
        for (var i = 0; i < published.Count; i++)
        {
            var action = controller.Actions[i];
            Routes.AddRange(published[i].Routes.Select((route, n) => new KnownRoute(new ListedRoute(published[i], route, null), controller, action, action.RouteAttributes[n])));
        }
    }
}
