using System.Collections.Immutable;
using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using UrlFramework.Generators.Model;

namespace UrlFramework.CodeFixes;

/// <summary>Turns a hard-coded URL into the call of its helper.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class UseHelperFix : CodeFixProvider
{
    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = ["UF015"];

    /// <inheritdoc/>
    public override FixAllProvider GetFixAllProvider() => WellKnownFixAllProviders.BatchFixer;

    /// <inheritdoc/>
    public override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        var url = await context.Document.FindAsync<LiteralExpressionSyntax>(context.Span, context.CancellationToken).ConfigureAwait(false);
        foreach (var diagnostic in context.Diagnostics)
        {
            if (url is not null && diagnostic.Property(FixKeys.HelperCall) is { } helper)
            {
                var call = SyntaxFactory.ParseExpression(helper).WithTriviaFrom(url);
                context.Offer(diagnostic, $"Use {helper}", nameof(UseHelperFix), () => context.Document.Replace(url, call));
            }
        }
    }
}
