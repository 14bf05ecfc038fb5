using System.Collections.Immutable;
using System.Composition;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using UrlFramework.Generators.Model;

namespace UrlFramework.CodeFixes;

/// <summary>Renames a route's parameter after one of its action's.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class RenameRouteParameterFix : CodeFixProvider
{
    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = ["UF005"];

    /// <inheritdoc/>
    public override FixAllProvider? GetFixAllProvider() => null;

    /// <inheritdoc/>
    public override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        var attribute = await context.Document.FindAsync<AttributeSyntax>(context.Span, context.CancellationToken).ConfigureAwait(false);
        foreach (var diagnostic in context.Diagnostics)
        {
            if (diagnostic.Property(FixKeys.RouteParameter) is not { } name
                || diagnostic.Property(FixKeys.Candidates) is not { } candidates)
            {
                continue;
            }

            // A doubled brace is a literal one. A template that comes from a constant may serve other routes, and is left alone.
            var parameter = new Regex($@"(?<=(?<!\{{)(\{{\{{)*\{{\*{{0,2}}){Regex.Escape(name)}(?=[:=?}}])");
            var literals = attribute?.DescendantNodes().OfType<LiteralExpressionSyntax>();
            if (literals?.FirstOrDefault(literal => parameter.IsMatch(literal.Token.Text)) is not { } template)
            {
                continue;
            }

            // The literal's own text is edited, so that it stays verbatim or raw.
            foreach (var candidate in candidates.Split(',').Where(IsPlain))
            {
                var renamed = SyntaxFactory.ParseExpression(parameter.Replace(template.Token.Text, candidate, 1)).WithTriviaFrom(template);
                var title = $"Rename '{name}' to '{candidate}' in the route";
                context.Offer(diagnostic, title, $"{name} {candidate}", () => context.Document.Replace(template, renamed));
            }
        }
    }

    private static bool IsPlain(string name) =>
        name.Length > 0 && name.All(static c => c == '-' || SyntaxFacts.IsIdentifierPartCharacter(c));
}
