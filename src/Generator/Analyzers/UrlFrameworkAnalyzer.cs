using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using UrlFramework.Generators.Checks;
using UrlFramework.Generators.Reading;

namespace UrlFramework.Generators.Analyzers;

/// <summary>Reports everything about controllers, routes and templates that can be known at compile time.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class UrlFrameworkAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics => Rules.All;

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        // Razor templates reach the compiler as generated code.
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics);
        context.EnableConcurrentExecution();
        context.RegisterCompilationStartAction(static start =>
        {
            // The project is read once and reported file by file: a diagnostic from the end of a compilation is not live in an IDE.
            var analysis = new LazyAnalysis(start.Compilation, start.Options);
            start.RegisterSemanticModelAction(file =>
            {
                if (analysis.Get(file.CancellationToken) is { } project)
                {
                    Report(project.In(file.SemanticModel.SyntaxTree).Concat(InBodies(project, file.SemanticModel, file.CancellationToken)), file.ReportDiagnostic);
                }
            });
            start.RegisterAdditionalFileAction(file => Report(analysis.Get(file.CancellationToken)?.In(file.AdditionalFile) ?? [], file.ReportDiagnostic));
        });
    }

    private static IEnumerable<Finding> InBodies(ProjectAnalysis project, SemanticModel model, CancellationToken cancellation)
    {
        var nodes = SourceFiles.IsOursOrRazor(model.SyntaxTree) ? [] : model.SyntaxTree.GetRoot(cancellation).DescendantNodes().ToList();
        var guards = nodes.OfType<AttributeSyntax>().Select(attribute =>
            GuardPlacement.Check(attribute, attribute.Name.DescendantNodesAndSelf().OfType<SimpleNameSyntax>().Last(), model, cancellation));
        var mappings = nodes.OfType<InvocationExpressionSyntax>()
            .Where(static call => call.Expression is MemberAccessExpressionSyntax { Name: IdentifierNameSyntax { Identifier.ValueText: "MapUrlFramework" } });
        return guards.OfType<Finding>()
            .Concat(mappings.SelectMany(call => project.Unplaced.Select(finding => finding with { Location = call.GetLocation() })));
    }

    private static void Report(IEnumerable<Finding> findings, Action<Diagnostic> report)
    {
        foreach (var finding in findings)
        {
            report(finding.ToDiagnostic());
        }
    }

    /// <summary>Unlike <see cref="Lazy{T}"/>, this does not remember a cancellation.</summary>
    private sealed class LazyAnalysis(Compilation compilation, AnalyzerOptions options)
    {
        private readonly object _gate = new();
        private ProjectAnalysis? _analysis;

        public ProjectAnalysis? Get(CancellationToken cancellation)
        {
            lock (_gate)
            {
                return _analysis ??= ProjectAnalysis.Run(compilation, options, cancellation);
            }
        }
    }
}
