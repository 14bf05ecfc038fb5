using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using UrlFramework.Generators.Model;
using UrlFramework.Generators.Reading;

namespace UrlFramework.Generators.Analyzers;

/// <summary>
/// Checks the tag helpers that Razor chose for a template: that each can run, and what each <c>&lt;partial&gt;</c> renders.
/// </summary>
internal sealed class TagHelperChecks(AnalyzedProject project, CompiledTemplate template)
{
    private SemanticModel Semantics => field ??= project.Compilation.GetSemanticModel(template.Declaration.SyntaxTree);

    /// <summary>Whether a tag helper that is not ours may act on the element, and so give its markup a meaning.</summary>
    public bool HasOtherHelper(MarkupElement element) =>
        template.TagHelperUses.Exists(use => use.LooksLike(element) && !use.Helpers.TrueForAll(IsOurs));

    public IEnumerable<Diagnostic> Check()
    {
        List<Diagnostic> found = [];
        var unclaimed = template.Elements.ToList();
        foreach (var use in template.TagHelperUses)
        {
            var element = unclaimed.Find(use.LooksLike);
            unclaimed.Remove(element);

            var location = element is null ? template.At(default) : template.At(element.Span);
            found.AddRange(use.Helpers.Where(NeedsViewContext).Select(helper => project.Diagnose(
                TemplateCause.NeedsViewContext, location, helper.Name, helper.ToDisplayString(), helper.ContainingAssembly.Name)));
            if (element is not null && use.Helpers.Exists(static helper => IsOurs(helper) && helper.Name == "PartialTagHelper"))
            {
                found.AddRange(CheckPartial(use, element));
            }
        }

        return found;
    }

    private static bool IsOurs(ITypeSymbol helper) => helper.ContainingAssembly?.Name == LibraryReader.Runtime;

    private static bool NeedsViewContext(ITypeSymbol helper) => helper.Lineage()
        .SelectMany(static type => type.GetMembers().OfType<IPropertySymbol>())
        .Any(static property => property.GetAttributes().Has(Symbols.Mvc + ".ViewFeatures", "ViewContext"));

    private IEnumerable<Diagnostic> CheckPartial(TagHelperUse use, MarkupElement element)
    {
        var hasOthers = element.Attributes.Exists(static attribute => attribute.Name is not ("name" or "model"));
        if (element.Attribute("name") is not { } name || (hasOthers && use.Helpers.Count == 1))
        {
            return [project.Diagnose(TemplateCause.MalformedPartial, template.At(element.Span))];
        }

        if (!name.IsConstant || name.Value.Contains('@'))
        {
            return [];
        }

        return TemplateUse.OfShared(new ConstantText(name.Value, template.At(name.Span)), ModelOf(use)).Diagnose(project);
    }

    private GivenModel ModelOf(TagHelperUse use)
    {
        if (use.Model is null)
        {
            return GivenModel.Nothing;
        }

        var assignment = Semantics.GetOperation(use.Model.Parent!) as IAssignmentOperation;
        return assignment is null ? GivenModel.Unknown : GivenModel.Of(assignment.Value);
    }
}
