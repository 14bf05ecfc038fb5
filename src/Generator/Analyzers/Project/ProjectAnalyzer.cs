using Microsoft.CodeAnalysis.Diagnostics;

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
}
