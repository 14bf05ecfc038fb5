using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using UrlFramework.Generators.Checks;
using UrlFramework.Generators.Model;
using UrlFramework.Generators.Reading;

namespace UrlFramework.Generators.Analyzers;

/// <summary>
/// Finds a guard on a Razor page or component. The generator finds the other stray guards, but cannot see Razor's output.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class GuardInMarkupAnalyzer : ProjectAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = [Rules.CannotServe];

    private protected override void Register(CompilationStartAnalysisContext context, AnalyzedProject project) =>
        context.RegisterOperationAction(
            operation =>
            {
                var attribute = (IAttributeOperation)operation.Operation;
                if (SourceFiles.IsRazor(attribute.Syntax.SyntaxTree) && attribute.Operation.Type.Inherits(Symbols.Ours, "GuardAttribute"))
                {
                    operation.ReportDiagnostic(project.Diagnose(TemplateCause.GuardInMarkup, attribute.Syntax.GetLocation()));
                }
            },
            OperationKind.Attribute);
}
