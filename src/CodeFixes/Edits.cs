using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Simplification;
using Microsoft.CodeAnalysis.Text;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace UrlFramework.CodeFixes;

/// <summary>What the fixes share.</summary>
internal static class Edits
{
    public static string? Property(this Diagnostic diagnostic, string key) =>
        diagnostic.Properties.TryGetValue(key, out var value) ? value : null;

    /// <summary>Offers an edit that needs nothing more to be read.</summary>
    public static void Offer(this CodeFixContext context, Diagnostic diagnostic, string title, string key, Func<Solution> edit) =>
        context.RegisterCodeFix(CodeAction.Create(title, _ => Task.FromResult(edit()), key), diagnostic);

    public static void Offer(this CodeFixContext context, Diagnostic diagnostic, string title, string key, Func<Document> edit) =>
        context.RegisterCodeFix(CodeAction.Create(title, _ => Task.FromResult(edit()), key), diagnostic);

    /// <summary>The innermost node of a kind around a diagnostic.</summary>
    public static async Task<T?> FindAsync<T>(this Document document, TextSpan span, CancellationToken cancellation)
        where T : SyntaxNode =>
        await document.GetSyntaxRootAsync(cancellation).ConfigureAwait(false) is { } root && root.FullSpan.Contains(span)
            ? root.FindNode(span, getInnermostNodeForTie: true).FirstAncestorOrSelf<T>()
            : null;

    public static Document Replace(this Document document, SyntaxNode node, SyntaxNode replacement) =>
        document.WithSyntaxRoot(node.Ancestors().Last().ReplaceNode(node, replacement));

    /// <summary>
    /// Puts an attribute first on a declaration, on a line of its own below the comments, and leaves the rest as it is formatted.
    /// Its names are given in full, and shortened as far as the file's usings allow.
    /// </summary>
    public static MemberDeclarationSyntax WithAttribute(this MemberDeclarationSyntax member, string name, string? arguments = null)
    {
        var argumentList = arguments is null ? null : ParseAttributeArgumentList($"({arguments})");
        var attribute = Attribute(ParseName(name), argumentList).WithAdditionalAnnotations(Simplifier.Annotation);
        var lineBreak = member.Ancestors().Last().DescendantTrivia()
            .FirstOrDefault(static trivia => trivia.IsKind(SyntaxKind.EndOfLineTrivia));
        var leading = member.GetLeadingTrivia();
        var close = Token(default, SyntaxKind.CloseBracketToken, [lineBreak == default ? LineFeed : lineBreak]);
        var list = AttributeList(Token(leading, SyntaxKind.OpenBracketToken, default), null, [attribute], close);
        var rest = member.WithLeadingTrivia(leading.Reverse().TakeWhile(static trivia => trivia.IsKind(SyntaxKind.WhitespaceTrivia)));
        return rest.WithAttributeLists(rest.AttributeLists.Insert(0, list));
    }

    /// <summary>The full path of a new file, given its path within the project.</summary>
    public static string? PathOf(this Project project, string path) =>
        Path.GetDirectoryName(project.FilePath) is { } folder ? Path.Combine(folder, path.Replace('/', Path.DirectorySeparatorChar)) : null;
}
