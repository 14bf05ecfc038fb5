using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using UrlFramework.Generators.Checks;
using UrlFramework.Generators.Model;
using UrlFramework.Generators.Reading;

namespace UrlFramework.Generators.Analyzers;

/// <summary>Explains a use of the name <c>Routes</c> that reaches another class than the one meant, such as Blazor's component.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class RoutesClashAnalyzer : ProjectAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = [Rules.RoutesClassClash];

    private protected override void Register(CompilationStartAnalysisContext context, AnalyzedProject project)
    {
        if (LibraryReader.RoutesClassOf(context.Compilation.Assembly) is not { } ours || !HasNamesake(context.Compilation, ours))
        {
            return;
        }

        context.RegisterSyntaxNodeAction(
            node =>
            {
                if (node.Node is IdentifierNameSyntax name && name.Identifier.ValueText == ours.Name
                    && Clash(name, node.SemanticModel, ours) is var (cause, other))
                {
                    var (theirs, generated) = (other.ToDisplayString(), ours.ToDisplayString());
                    node.ReportDiagnostic(project.Diagnose(cause, name.GetLocation(), ours.Name, theirs, generated));
                }
            },
            SyntaxKind.IdentifierName);
    }

    // The platform's assemblies are skipped. They have no class of this name, and listing their types is slow.
    private static bool HasNamesake(Compilation compilation, INamedTypeSymbol ours) =>
        compilation.GetSymbolsWithName(ours.Name, SymbolFilter.Type).Skip(1).Any()
        || compilation.SourceModule.ReferencedAssemblySymbols
            .Any(assembly => !IsPlatform(assembly) && assembly.TypeNames.Contains(ours.Name));

    private static bool IsPlatform(IAssemblySymbol assembly) =>
        assembly.Name.StartsWith("System", StringComparison.Ordinal) || assembly.Name.StartsWith("Microsoft.", StringComparison.Ordinal);

    private static (NameCause Cause, INamedTypeSymbol Other)? Clash(IdentifierNameSyntax name, SemanticModel model, INamedTypeSymbol ours)
    {
        if (IsQualified(name) || model.GetSymbolInfo(name).Symbol is not INamedTypeSymbol found)
        {
            return null;
        }

        var member = MemberAfter(name);
        bool Has(INamedTypeSymbol type) => member is not null && type.Lineage().Any(owner => !owner.GetMembers(member).IsEmpty);

        if (!SymbolEqualityComparer.Default.Equals(found, ours))
        {
            return Has(ours) && !Has(found) ? (NameCause.RoutesClassHidden, found) : null;
        }

        var imported = model.GetImportScopes(name.SpanStart)
            .SelectMany(static scope => scope.Imports)
            .SelectMany(import => import.NamespaceOrType.GetTypeMembers(ours.Name, 0))
            .Where(type => !SymbolEqualityComparer.Default.Equals(type, ours));
        var meant = member is null
            ? imported.FirstOrDefault(_ => !IsMapped(name))
            : imported.FirstOrDefault(type => Has(type) && !Has(ours));
        return meant is null ? null : (NameCause.RoutesClassHides, meant);
    }

    private static bool IsQualified(IdentifierNameSyntax name) => name.Parent switch
    {
        MemberAccessExpressionSyntax access => access.Name == name,
        QualifiedNameSyntax qualified => qualified.Right == name,
        _ => name.Parent is AliasQualifiedNameSyntax or NameEqualsSyntax,
    };

    private static string? MemberAfter(IdentifierNameSyntax name) => name.Parent switch
    {
        MemberAccessExpressionSyntax access => access.Name.Identifier.ValueText,
        QualifiedNameSyntax qualified => qualified.Right.Identifier.ValueText,
        _ => null,
    };

    // MapUrlFramework<Routes>() is the usual place where the generated class is meant with no member after its name.
    private static bool IsMapped(IdentifierNameSyntax name) =>
        name.Parent?.Parent is GenericNameSyntax { Identifier.ValueText: "MapUrlFramework" };
}
