using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using UrlFramework.Generators.Model;
using UrlFramework.Generators.Reading;

namespace UrlFramework.Generators.Analyzers;

/// <summary>Finds an injected <c>IViewLocalizer</c>, which throws unless MVC has told it of the view.</summary>
internal static class ViewLocalizerCheck
{
    public static IEnumerable<Diagnostic> Run(AnalyzedProject project, CompiledTemplate template)
    {
        var localizers = template.Class.GetMembers().OfType<IPropertySymbol>()
            .Where(static property => property.Type.Is(Symbols.Mvc + ".Localization", "IViewLocalizer"));
        foreach (var localizer in localizers)
        {
            // An import may inject it for MVC's views too, so then only a template that uses it is at fault.
            if ((OwnDirective(template) ?? FirstUse(template, localizer.Name)) is { } location)
            {
                yield return project.Diagnose(TemplateCause.ViewLocalizer, location, localizer.Name);
            }
        }
    }

    private static Location? OwnDirective(CompiledTemplate template) => template.Text.Lines
        .Where(static line => line.ToString().TrimStart() is var text
            && text.StartsWith("@inject", StringComparison.Ordinal) && text.Contains("IViewLocalizer"))
        .Select(line => template.At(line.Span))
        .FirstOrDefault();

    private static Location? FirstUse(CompiledTemplate template, string name) => template.Declaration.DescendantNodes()
        .OfType<IdentifierNameSyntax>()
        .Where(use => use.Identifier.ValueText == name && use.Parent is not QualifiedNameSyntax)
        .Where(static use => use.Parent is not MemberAccessExpressionSyntax access || access.Expression == use)
        .Select(use => use.GetLocation().GetMappedLineSpan().StartLinePosition.Line)
        .Where(line => line < template.Text.Lines.Count)
        .Select(line => template.At(template.Text.Lines[line].Span))
        .FirstOrDefault();
}
