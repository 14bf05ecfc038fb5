using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using UrlFramework.Generators.Checks;
using UrlFramework.Generators.Model;
using UrlFramework.Generators.Reading;

namespace UrlFramework.Generators.Analyzers;

/// <summary>Finds two slips in templates and controllers: a method without its parentheses, and a member that only MVC has.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class SlipAnalyzer : ProjectAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = [Rules.ForeignTemplate, PageRules.MethodNotCalled];

    private protected override void Register(CompilationStartAnalysisContext context, AnalyzedProject project)
    {
        CheckEach(context, OperationKind.MethodReference, method =>
            CheckMethod(project, (IMethodReferenceOperation)method.Operation, method.ContainingSymbol.ContainingType));
        CheckEach(context, OperationKind.Invalid, name => CheckName(project, name.Operation, name.ContainingSymbol.ContainingType));
    }

    private static IEnumerable<Diagnostic> CheckMethod(AnalyzedProject project, IMethodReferenceOperation reference, ITypeSymbol? owner)
    {
        var isTemplate = owner.Inherits(Symbols.Ours, "ActionTemplate");
        if (!BecomesText(reference, isTemplate) || !(isTemplate || IsHelper(reference.Method, project)))
        {
            return [];
        }

        var arguments = reference.Method.Parameters.All(static parameter => parameter.IsOptional) ? "" : "…";
        return [project.Diagnose(TemplateCause.MethodNotCalled, reference.Syntax.GetLocation(), reference.Syntax.ToString(), arguments)];
    }

    private static bool IsHelper(IMethodSymbol method, AnalyzedProject project) =>
        method.ContainingType.ToDisplayString().StartsWith(project.Routes.DisplayName + ".", StringComparison.Ordinal);

    private static bool BecomesText(IOperation value, bool isTemplate) => value.Parent switch
    {
        IDelegateCreationOperation or IConversionOperation or IConditionalOperation or ICoalesceOperation or ISwitchExpressionOperation
            or ISwitchExpressionArmOperation => BecomesText(value.Parent, isTemplate),
        IInterpolationOperation or IBinaryOperation { Type.SpecialType: SpecialType.System_String } => true,
        IArgumentOperation { Parent: IInvocationOperation { TargetMethod.Name: var receiver } } =>
            receiver == "AppendFormatted" || (isTemplate && receiver is "Write" or "WriteAttributeValue" or "AddHtmlAttributeValue"),
        _ => false,
    };

    // For a member that only MVC has, the compiler says that the name does not exist. This adds what to write instead.
    private static IEnumerable<Diagnostic> CheckName(AnalyzedProject project, IOperation unknown, ITypeSymbol? owner)
    {
        if (unknown.Syntax is not IdentifierNameSyntax { Identifier.ValueText: var name } || unknown.ChildOperations.Any())
        {
            return [];
        }

        var isTemplate = owner.Inherits(Symbols.Ours, "ActionTemplate");
        var replacement = name switch
        {
            "RenderBody" when isTemplate => "'@Body'",
            "Context" or "ViewContext" when isTemplate => "HttpContext",
            "ViewBag" => "ViewData[\"key\"]",
            "TempData" => "Flash",
            _ => null,
        };
        return replacement is not null && (isTemplate || owner.Inherits(Symbols.Ours, "ActionController"))
            ? [project.Diagnose(TemplateCause.MvcMember, unknown.Syntax.GetLocation(), name, replacement)]
            : [];
    }
}
