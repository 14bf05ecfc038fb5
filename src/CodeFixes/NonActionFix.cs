using System.Collections.Immutable;
using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using UrlFramework.Generators.Model;

namespace UrlFramework.CodeFixes;

/// <summary>Marks a public method that was not meant as an action.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class NonActionFix : CodeFixProvider
{
    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = ["UF006", "UF007", "UF008"];

    /// <inheritdoc/>
    public override FixAllProvider GetFixAllProvider() => FixAllProvider.Create(static async (context, document, diagnostics) =>
    {
        // A method with several faults gets one attribute.
        var searches = diagnostics.Select(diagnostic => MethodAsync(document, diagnostic, context.CancellationToken));
        var methods = (await Task.WhenAll(searches).ConfigureAwait(false)).OfType<MemberDeclarationSyntax>().Distinct();
        var root = await document.GetSyntaxRootAsync(context.CancellationToken).ConfigureAwait(false);
        return document.WithSyntaxRoot(root!.ReplaceNodes(methods, static (method, _) => Marked(method)));
    });

    /// <inheritdoc/>
    public override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        foreach (var diagnostic in context.Diagnostics)
        {
            if (await MethodAsync(context.Document, diagnostic, context.CancellationToken).ConfigureAwait(false) is { } method)
            {
                var title = $"Mark '{method.Identifier.ValueText}' [NonAction]";
                context.Offer(diagnostic, title, nameof(NonActionFix), () => context.Document.Replace(method, Marked(method)));
            }
        }
    }

    private static async Task<MethodDeclarationSyntax?> MethodAsync(Document document, Diagnostic found, CancellationToken cancellation) =>
        found.Properties.ContainsKey(FixKeys.NonAction)
            ? await document.FindAsync<MethodDeclarationSyntax>(found.Location.SourceSpan, cancellation).ConfigureAwait(false)
            : null;

    private static MemberDeclarationSyntax Marked(MemberDeclarationSyntax method) =>
        method.WithAttribute("global::Microsoft.AspNetCore.Mvc.NonAction");
}
