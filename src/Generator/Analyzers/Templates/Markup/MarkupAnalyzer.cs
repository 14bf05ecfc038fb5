using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using UrlFramework.Generators.Checks;
using UrlFramework.Generators.Model;
using UrlFramework.Generators.Reading;

namespace UrlFramework.Generators.Analyzers;

/// <summary>Checks a template's base class, its markup and its tag helpers.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class MarkupAnalyzer : ProjectAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
    [
        Rules.MissingTemplate, Rules.UnknownName, Rules.ForeignTemplate, PageRules.UnknownAsset,
        PageRules.MvcAttribute, PageRules.MvcElement,
        PageRules.TagHelpersOff, PageRules.NeedsViewContext, PageRules.ErrorPageModel, PageRules.MalformedPartial,
        PageRules.LayoutWithoutBody, PageRules.ViewLocalizer, PageRules.DeadAttribute,
    ];

    private protected override void Register(CompilationStartAnalysisContext context, AnalyzedProject project) =>
        context.RegisterAdditionalFileAction(file =>
        {
            foreach (var diagnostic in Check(project, file.AdditionalFile, file.CancellationToken).Distinct())
            {
                file.ReportDiagnostic(diagnostic);
            }
        });

    private static IEnumerable<Diagnostic> Check(AnalyzedProject project, AdditionalText file, CancellationToken cancellation)
    {
        var templates = project.Templates;
        if (!templates.AreOurs || templates.Compiled(templates.Catalog.Of(file)) is not { } template)
        {
            return [];
        }

        if (HasWrongBaseClass(template))
        {
            var top = template.At(template.Text.Lines[0].Span);
            return [project.Diagnose(TemplateCause.WrongBaseClass, top, template.Template.Model.ProjectPath)];
        }

        var helpers = new TagHelperChecks(project, template);
        var mvc = new MvcMarkup(project, template);
        var own = new OwnMarkup(project, template);
        IEnumerable<Diagnostic> CheckElement(MarkupElement element)
        {
            cancellation.ThrowIfCancellationRequested();
            return helpers.HasOtherHelper(element)
                ? own.CheckUrls(element)
                : [.. mvc.Check(element), .. own.CheckTags(element), .. own.CheckNearMisses(element), .. own.CheckUrls(element)];
        }

        return
        [
            .. helpers.Check(),
            .. template.Elements.SelectMany(CheckElement),
            .. ErrorPageCheck.Run(project, template),
            .. LayoutCheck.OfFile(project, template),
            .. ViewLocalizerCheck.Run(project, template),
        ];
    }

    private static bool HasWrongBaseClass(CompiledTemplate template)
    {
        var baseClass = template.Class.BaseType;
        if (baseClass is null or { TypeKind: TypeKind.Error } || baseClass.Inherits(Symbols.Ours, "ActionTemplate"))
        {
            return false;
        }

        // In an editor, the class may have been compiled before the right @inherits line was added to an import.
        return template.Template.Model.Inherits?.Contains("ActionTemplate") != true;
    }
}
