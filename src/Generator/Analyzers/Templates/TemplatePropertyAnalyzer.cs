using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using UrlFramework.Generators.Checks;
using UrlFramework.Generators.Model;
using UrlFramework.Generators.Reading;

namespace UrlFramework.Generators.Analyzers;

/// <summary>Checks the properties that a template uses: the layout that it names, and those that only MVC has.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class TemplatePropertyAnalyzer : ProjectAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
        [Rules.UnknownName, Rules.ForeignTemplate, PageRules.LayoutWithoutBody];

    private protected override void Register(CompilationStartAnalysisContext context, AnalyzedProject project)
    {
        CheckEach(context, OperationKind.PropertyReference, use => CheckProperty(project, (IPropertyReferenceOperation)use.Operation));
        CheckEach(context, OperationKind.SimpleAssignment, use => CheckLayout(project, (ISimpleAssignmentOperation)use.Operation));
    }

    private static IEnumerable<Diagnostic> CheckProperty(AnalyzedProject project, IPropertyReferenceOperation reference)
    {
        var property = reference.Property;
        if (property.Name is not ("Html" or "Url" or "Json" or "Component") || reference.IsImplicit || !IsOfTemplate(reference))
        {
            return [];
        }

        // Razor gives every template the properties for MVC's helpers. Using one compiles, but it is null at run time.
        var location = reference.Syntax.GetLocation();
        return property.Type.Name switch
        {
            "IHtmlHelper" when IsMvcOrMisused(reference) => [project.Diagnose(TemplateCause.MvcHtml, location)],
            "IUrlHelper" => [project.Diagnose(TemplateCause.MvcUrl, location, project.Routes.Name)],
            "IJsonHelper" => [project.Diagnose(TemplateCause.MvcJson, location)],
            "IViewComponentHelper" => [project.Diagnose(TemplateCause.MvcComponent, location)],
            _ => [],
        };
    }

    private static IEnumerable<Diagnostic> CheckLayout(AnalyzedProject project, ISimpleAssignmentOperation assignment)
    {
        if (assignment.Target is not IPropertyReferenceOperation { Property.Name: "Layout" } layout
            || !IsOfTemplate(layout)
            || assignment.Value.AsText() is not { } name)
        {
            return [];
        }

        // A layout can come from any mapped assembly, so only an app without libraries knows them all.
        var knowsAll = project.IsApp && project.Templates.AreOurs && project.Published.OfLibraries.Count == 0;
        var missing = knowsAll ? TemplateUse.OfShared(name, GivenModel.Unknown).Diagnose(project) : [];
        var mayHandBodyOn = LayoutCheck.MayHandBodyOn(assignment.Syntax.SyntaxTree.GetRoot());
        return mayHandBodyOn ? missing : missing.Concat(LayoutCheck.OfUse(project, name));
    }

    // The build targets replace MVC's IHtmlHelper with a struct of the same name, whose only member is Raw.
    private static bool IsMvcOrMisused(IPropertyReferenceOperation html) =>
        !html.Property.Type.IsValueType || html.Syntax.Parent is MemberAccessExpressionSyntax { Name.Identifier.ValueText: not "Raw" };

    private static bool IsOfTemplate(IPropertyReferenceOperation reference) =>
        SourceFiles.IsView(reference.Syntax.SyntaxTree) && reference.Property.ContainingType.Inherits(Symbols.Ours, "ActionTemplate");
}
