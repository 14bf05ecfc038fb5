using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using UrlFramework.Generators.Reading;

namespace UrlFramework.Generators.Analyzers;

/// <summary>An analyzer that runs in the projects that UrlFramework generates code for.</summary>
public abstract class ProjectAnalyzer : DiagnosticAnalyzer
{
    private protected ProjectAnalyzer()
    {
    }

    /// <inheritdoc/>
    public sealed override void Initialize(AnalysisContext context)
    {
        // Razor templates reach the compiler as generated code.
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics);
        context.EnableConcurrentExecution();
        context.RegisterCompilationStartAction(start =>
        {
            if (AnalyzedProject.Of(start.Compilation, start.Options) is { } project)
            {
                Register(start, project);
            }
        });
    }

    /// <summary>Registers the analyzer's actions. This runs on each keystroke, so it must read nothing.</summary>
    private protected abstract void Register(CompilationStartAnalysisContext context, AnalyzedProject project);

    /// <summary>Reports what a check finds in each operation of one kind.</summary>
    private protected static void CheckEach(
        CompilationStartAnalysisContext context, OperationKind kind, Func<OperationAnalysisContext, IEnumerable<Diagnostic>> check) =>
        context.RegisterOperationAction(
            operation =>
            {
                // A call in a base class is checked for each controller that inherits it, often with the same finding.
                foreach (var diagnostic in check(operation).Distinct())
                {
                    operation.ReportDiagnostic(diagnostic);
                }
            },
            kind);

    /// <summary>Reports what a check finds in each controller.</summary>
    private protected static void CheckControllers(
        CompilationStartAnalysisContext context,
        AnalyzedProject project,
        Func<ControllerHead, CancellationToken, IEnumerable<Diagnostic>> check) =>
        context.RegisterSymbolAction(
            symbol =>
            {
                if (project.Head((INamedTypeSymbol)symbol.Symbol) is not { } controller)
                {
                    return;
                }

                foreach (var diagnostic in check(controller, symbol.CancellationToken).Distinct())
                {
                    symbol.ReportDiagnostic(diagnostic);
                }
            },
            SymbolKind.NamedType);
}
