using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using UrlFramework.Generators.Reading;

namespace UrlFramework.Generators.Analyzers;

/// <summary>
/// Lets a template, or an app's base class for templates, keep a member of its own that has one of these names. An
/// <c>@inject</c> cannot say <c>new</c>, and where warnings are errors the project would not build.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class TemplateMemberSuppressor : DiagnosticSuppressor
{
    private static readonly SuppressionDescriptor s_hides =
        new("UFS001", "CS0108", "A template's own member takes the built-in one's place.");

    private static readonly ImmutableHashSet<string> s_names =
        ["User", "Asset", "RenderSection", "RenderSectionAsync", "IsSectionDefined", "IgnoreSection"];

    /// <inheritdoc/>
    public override ImmutableArray<SuppressionDescriptor> SupportedSuppressions => [s_hides];

    /// <inheritdoc/>
    public override void ReportSuppressions(SuppressionAnalysisContext context)
    {
        foreach (var diagnostic in context.ReportedDiagnostics)
        {
            if (diagnostic.Location.SourceTree is not { } tree)
            {
                continue;
            }

            var declaration = tree.GetRoot(context.CancellationToken).FindNode(diagnostic.Location.SourceSpan);
            var member = context.GetSemanticModel(tree).GetDeclaredSymbol(declaration, context.CancellationToken);
            if (member is not null && s_names.Contains(member.Name) && member.ContainingType.Inherits(Symbols.Ours, "ActionTemplate"))
            {
                context.ReportSuppression(Suppression.Create(s_hides, diagnostic));
            }
        }
    }
}
