using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using UrlFramework.Generators.Checks;
using UrlFramework.Generators.Model;
using UrlFramework.Generators.Reading;
using UrlFramework.Shared;

namespace UrlFramework.Generators.Analyzers;

/// <summary>Checks the calls that name a partial, a mail or an asset, and that what renders is awaited.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class TemplateCallAnalyzer : ProjectAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
        [Rules.MissingTemplate, Rules.UnknownName, PageRules.NotAwaited, PageRules.UnknownAsset, PageRules.LayoutWithoutBody];

    private protected override void Register(CompilationStartAnalysisContext context, AnalyzedProject project) =>
        CheckEach(context, OperationKind.Invocation, call => Check(project, (IInvocationOperation)call.Operation));

    private static IEnumerable<Diagnostic> Check(AnalyzedProject project, IInvocationOperation call) => call.TargetMethod.Name switch
    {
        "PartialAsync" when call.IsOfRuntime() => CheckPartial(project, call).Concat(CheckAwait(project, call)),
        "RenderSectionAsync" when call.IsOfRuntime() => CheckAwait(project, call),
        "RenderAsync" or "RenderTextAsync" when call.TargetMethod.ContainingType.Is(Symbols.Ours, "ITemplateRenderer") =>
            CheckMail(project, call),
        "Asset" when call.IsOfRuntime() => CheckAsset(project, call),
        _ => [],
    };

    private static IEnumerable<Diagnostic> CheckPartial(AnalyzedProject project, IInvocationOperation call) =>
        call.Argument(0).AsText() is { } name && project.Templates.AreOurs
            ? TemplateUse.OfShared(name, GivenModel.Of(call.Argument(1))).Diagnose(project)
            : [];

    private static IEnumerable<Diagnostic> CheckMail(AnalyzedProject project, IInvocationOperation call)
    {
        // A library with no templates renders those of the apps that use it.
        if (!project.IsApp && project.Templates.Catalog.IsEmpty)
        {
            return [];
        }

        var model = GivenModel.Of(call.Argument(1));
        List<TemplateUse> uses = [];
        if (call.Argument(0).AsText() is { } name)
        {
            uses.Add(WithOwnExtension(TemplateUse.OfShared(name, model), project));
        }

        if (call.Argument(2).AsText() is not { } layout)
        {
            return uses.SelectMany(use => use.Diagnose(project));
        }

        uses.Add(TemplateUse.OfShared(layout, model));
        return uses.SelectMany(use => use.Diagnose(project)).Concat(LayoutCheck.OfUse(project, layout));
    }

    // A mail's name can end in another engine's extension. Libraries do not list such templates, so one that the project lacks may still
    // exist in a library.
    private static TemplateUse WithOwnExtension(TemplateUse use, AnalyzedProject project)
    {
        var file = use.Name.Substring(use.Name.LastIndexOf('/') + 1);
        var extension = file.Substring(file.LastIndexOf('.') + 1);
        if (extension == file || extension == TemplateNames.RazorExtension)
        {
            return use;
        }

        return use with { Extension = extension, WhenMissing = project.Published.OfLibraries.Count > 0 ? null : use.WhenMissing };
    }

    private static IEnumerable<Diagnostic> CheckAsset(AnalyzedProject project, IInvocationOperation call) =>
        call.Argument(0).AsText() is { } name && StaticAssets.FileOf(name.Text) is var file && project.Assets.Lacks(file)
            ? [project.Diagnose(TemplateCause.UnknownAsset, name.Location, file)]
            : [];

    private static IEnumerable<Diagnostic> CheckAwait(AnalyzedProject project, IInvocationOperation call) =>
        IsDroppedOrWritten(call) ? [project.Diagnose(TemplateCause.NotAwaited, call.Syntax.GetLocation(), call.TargetMethod.Name)] : [];

    // A task that is stored, returned, passed on or discarded with '_' is the user's to await.
    private static bool IsDroppedOrWritten(IOperation task) => task.Parent switch
    {
        IConversionOperation or IConditionalOperation or IConditionalAccessOperation or ISwitchExpressionOperation
            or ISwitchExpressionArmOperation => IsDroppedOrWritten(task.Parent),
        IExpressionStatementOperation or IInterpolationOperation or IBinaryOperation => true,
        IArgumentOperation { Parent: IInvocationOperation { TargetMethod.Name: var receiver } } =>
            receiver is "Write" or "WriteLiteral" or "WriteAttributeValue" or "AddHtmlAttributeValue",
        _ => false,
    };
}
