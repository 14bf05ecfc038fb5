using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using UrlFramework.Generators.Checks;
using UrlFramework.Generators.Reading;

namespace UrlFramework.Generators.Analyzers;

/// <summary>Checks the properties that one template uses, in the class that Razor compiled it to.</summary>
internal sealed class MarkupChecks(ProjectAnalysis project, SemanticModel model, CancellationToken cancellation)
{
    public static bool IsRazor(SyntaxTree tree) => tree.FilePath.EndsWith("_cshtml.g.cs", StringComparison.OrdinalIgnoreCase);

    public IEnumerable<Finding> Check(SimpleNameSyntax name, SyntaxNode use) => name.Identifier.ValueText switch
    {
        "Html" or "Url" or "Json" or "Component" => CheckMvcHelper(name),
        "Layout" when use.Parent is AssignmentExpressionSyntax assignment && assignment.Left == use => CheckLayout(name, assignment.Right),
        _ => [],
    };

    private IPropertySymbol? TemplateProperty(SimpleNameSyntax name) =>
        model.GetSymbolInfo(name, cancellation).Symbol is IPropertySymbol property && property.ContainingType.Inherits(Symbols.Ours, "ActionTemplate") ? property : null;

    // Razor adds these properties to every view. They compile, and are null.
    private IEnumerable<Finding> CheckMvcHelper(SimpleNameSyntax name)
    {
        if (TemplateProperty(name) is { Type.Name: "IHtmlHelper" or "IUrlHelper" or "IJsonHelper" or "IViewComponentHelper" } property)
        {
            yield return new Finding(Rules.ForeignTemplate, name.GetLocation(), $"MVC's '{property.Name}' is null in an ActionTemplate. " + property.Name switch
            {
                "Url" => $"Use the helpers in {project.Source.Model.Assembly.Routes.Name}, or UrlFor.",
                "Json" => "Use JsonSerializer.",
                _ => "Use PartialAsync for a partial, and 'new HtmlString(…)' for trusted markup.",
            });
        }
    }

    // A layout can come from any mapped assembly, so only an app without libraries knows them all.
    private IEnumerable<Finding> CheckLayout(SimpleNameSyntax name, ExpressionSyntax value) =>
        project.Compilation.Options.OutputKind != OutputKind.DynamicallyLinkedLibrary && project.Source is { Controllers.Count: > 0, Model.Libraries.Count: 0 }
        && model.GetConstantValue(value, cancellation).Value is string layout && TemplateProperty(name) is not null
            ? project.Templates.Check(layout, "", default, value.GetLocation(), Rules.UnknownName)
            : [];
}
