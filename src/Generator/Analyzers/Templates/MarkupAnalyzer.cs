using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using UrlFramework.Generators.Checks;
using UrlFramework.Generators.Model;
using UrlFramework.Generators.Reading;

namespace UrlFramework.Generators.Analyzers;

/// <summary>Checks a template's base class and its markup.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class MarkupAnalyzer : ProjectAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = [Rules.ForeignTemplate];

    private protected override void Register(CompilationStartAnalysisContext context, AnalyzedProject project) =>
        context.RegisterAdditionalFileAction(file => Check(project, file.AdditionalFile).ReportEach(file.ReportDiagnostic));

    private static IEnumerable<Diagnostic> Check(AnalyzedProject project, AdditionalText file)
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

        return template.Elements.SelectMany(static element => element.Attributes)
            .Where(static attribute => attribute.Name is "href" or "src" or "action" && attribute.Value is ['~', '/', ..])
            .Select(attribute => project.Diagnose(TemplateCause.UnresolvedTilde, template.At(attribute.Span)));
    }

    private static bool HasWrongBaseClass(CompiledTemplate template)
    {
        var baseClass = template.Class.BaseType;
        if (baseClass is null or { TypeKind: TypeKind.Error } || baseClass.Inherits(Symbols.Ours, "ActionTemplate"))
        {
            return false;
        }

        // The class can be older than an import that has the right line by now.
        return template.Template.Model.Inherits?.Contains("ActionTemplate") != true;
    }
}
