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
        CheckEach(context, OperationKind.Attribute, attribute => Check(project, (IAttributeOperation)attribute.Operation));

    private static IEnumerable<Diagnostic> Check(AnalyzedProject project, IAttributeOperation attribute) =>
        SourceFiles.IsRazor(attribute.Syntax.SyntaxTree) && attribute.Operation.Type.Inherits(Symbols.Ours, "GuardAttribute")
            ? [project.Diagnose(AttributeCause.GuardOutsideController, attribute.Syntax.GetLocation())]
            : [];
}
