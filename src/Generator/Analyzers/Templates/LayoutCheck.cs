using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using UrlFramework.Generators.Model;
using UrlFramework.Generators.Reading;
using UrlFramework.Shared;

namespace UrlFramework.Generators.Analyzers;

/// <summary>Checks that a layout writes the page that it wraps: itself, in its base class, or in a partial.</summary>
internal static class LayoutCheck
{
    /// <summary>Checks a template if its name says that it is a layout.</summary>
    public static IEnumerable<Diagnostic> OfFile(AnalyzedProject project, CompiledTemplate template) =>
        IsNamedLayout(template) ? Check(project, template, template.At(template.Text.Lines[0].Span)) : [];

    /// <summary>Checks any other template, where code names it as a layout.</summary>
    public static IEnumerable<Diagnostic> OfUse(AnalyzedProject project, ConstantText name) =>
        Find(project, name.Text) is { } layout && !IsNamedLayout(layout) ? Check(project, layout, name.Location) : [];

    /// <summary>Whether a layout does more with its page than write it. It may hand it to the layout around it, as in ViewData.</summary>
    public static bool MayHandBodyOn(SyntaxNode layout) => UsesOfBody(layout).Any(static body => !IsWritten(body));

    private static bool IsNamedLayout(CompiledTemplate template) =>
        Path.GetFileNameWithoutExtension(template.Template.Model.File).Equals(TemplateNames.Layout, StringComparison.OrdinalIgnoreCase);

    private static CompiledTemplate? Find(AnalyzedProject project, string name) =>
        project.Templates.Compiled(project.Templates.Catalog.Find(name, TemplateNames.RazorExtension));

    private static IEnumerable<Diagnostic> Check(AnalyzedProject project, CompiledTemplate layout, Location location) =>
        MayWriteBody(project, layout, [])
            ? []
            : [project.Diagnose(TemplateCause.LayoutWithoutBody, location, layout.Template.Model.ProjectPath)];

    private static bool MayWriteBody(AnalyzedProject project, CompiledTemplate template, HashSet<Template> seen)
    {
        if (!seen.Add(template.Template))
        {
            return false;
        }

        var classes = template.Class.Lineage().TakeWhile(static type => !type.Is(Symbols.Ours, "ActionTemplate"));
        return classes.Any(MayReadBody) || PartialsOf(template).Any(name =>
            name is null || Find(project, name) is not { } partial || MayWriteBody(project, partial, seen));
    }

    private static bool MayReadBody(INamedTypeSymbol type) =>
        type.DeclaringSyntaxReferences.IsEmpty || type.DeclaringSyntaxReferences.Any(static part => UsesOfBody(part.GetSyntax()).Any());

    // MVC's RenderBody counts as a use, so that a layout which calls it gets only the message that says to write @Body.
    private static IEnumerable<IdentifierNameSyntax> UsesOfBody(SyntaxNode code) => code.DescendantNodes().OfType<IdentifierNameSyntax>()
        .Where(static name => name.Identifier.ValueText is "Body" or "RenderBody" && !IsOfAnotherObject(name));

    private static bool IsWritten(ExpressionSyntax value) =>
        value.Parent is ArgumentSyntax { Parent.Parent: InvocationExpressionSyntax call } && NameOf(call) == "Write";

    private static string NameOf(InvocationExpressionSyntax call) => call.Expression.GetLastToken().ValueText;

    private static bool IsOfAnotherObject(IdentifierNameSyntax name) => name.Parent switch
    {
        MemberAccessExpressionSyntax access => access.Name == name && access.Expression is not InstanceExpressionSyntax,
        _ => name.Parent is MemberBindingExpressionSyntax,
    };

    /// <summary>The names of the partials that a template renders, with null for each that only running it would tell.</summary>
    private static IEnumerable<string?> PartialsOf(CompiledTemplate template)
    {
        var tags = template.Elements.Where(static element => element.Name == "partial")
            .Select(static element => element.Attribute("name") is { IsConstant: true } name ? name.Value : null);
        var calls = template.Declaration.DescendantNodes().OfType<InvocationExpressionSyntax>()
            .Where(static call => NameOf(call) == "PartialAsync")
            .Select(static call => (call.ArgumentList.Arguments.FirstOrDefault()?.Expression as LiteralExpressionSyntax)?.Token.ValueText);
        return tags.Concat(calls);
    }
}
