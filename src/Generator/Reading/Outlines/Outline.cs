using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using UrlFramework.Generators.Model;

namespace UrlFramework.Generators.Reading;

/// <summary>Parts of a file without their bodies and comments: all of their source that a reader can see.</summary>
internal sealed class Outline
{
    private readonly string _path;
    private readonly List<TextSpan> _tokens = [];

    /// <summary>Scans parts of declarations.</summary>
    /// <param name="file">Their file.</param>
    /// <param name="context">The fingerprint of what else decides their meaning.</param>
    /// <param name="parts">The parts, in the order of the source.</param>
    public Outline(FileOutline file, Fingerprint context, IEnumerable<SyntaxNodeOrToken> parts)
    {
        _path = file.Path;
        Hash = context;
        foreach (var part in parts)
        {
            Add(part);
        }

        foreach (var directive in file.NullableDirectives)
        {
            AddDirective(directive);
        }
    }

    public Fingerprint Hash { get; private set; }

    /// <summary>The fingerprint of its doc comments, which reach OpenAPI.</summary>
    public Fingerprint Docs { get; private set; }

    /// <summary>The names that it uses, as opposed to those that it declares.</summary>
    public List<SimpleNameSyntax> Names { get; } = [];

    public Place PlaceOf(TextSpan span)
    {
        if (_tokens.Count == 0)
        {
            return Place.Project;
        }

        var first = TokenAt(span.Start);
        var last = TokenAt(Math.Max(span.Start, span.End - 1));
        return new DeclarationPlace(_path, Hash.Value, first, last);
    }

    public TextSpan SpanOf(DeclarationPlace place) => TextSpan.FromBounds(_tokens[place.FirstToken].Start, _tokens[place.LastToken].End);

    private static bool IsBody(SyntaxNode node) => node is StatementSyntax or ArrowExpressionClauseSyntax;

    /// <summary>The last token that starts at or before a position.</summary>
    private int TokenAt(int position)
    {
        var (low, high) = (0, _tokens.Count - 1);
        while (low < high)
        {
            var middle = (low + high + 1) / 2;
            (low, high) = _tokens[middle].Start <= position ? (middle, high) : (low, middle - 1);
        }

        return low;
    }

    private void Add(SyntaxNodeOrToken part)
    {
        if (part.AsNode() is not { } node)
        {
            AddToken(part.AsToken());
            return;
        }

        foreach (var item in node.DescendantNodesAndTokens(static inner => !IsBody(inner)))
        {
            if (item.IsToken)
            {
                AddToken(item.AsToken());
            }
            else if (IsBody(item.AsNode()!))
            {
                AddBody(item.AsNode()!);
            }
        }
    }

    private void AddToken(SyntaxToken token)
    {
        _tokens.Add(token.Span);
        Hash = Hash.With(token.Text);
        if (token.Parent is SimpleNameSyntax name)
        {
            Names.Add(name);
        }

        // In a project that writes no XML file, doc comments are parsed as plain comments.
        foreach (var trivia in token.LeadingTrivia)
        {
            var isBlank = trivia.Kind() is SyntaxKind.WhitespaceTrivia or SyntaxKind.EndOfLineTrivia;
            if (!isBlank && trivia.ToFullString() is var text && text.Contains("///"))
            {
                Docs = Docs.With((ulong)_tokens.Count).With(text);
            }
        }
    }

    // The keyword 'field' in a property's body declares the field behind it.
    private void AddBody(SyntaxNode body)
    {
        var isOfProperty = body.Parent is PropertyDeclarationSyntax or AccessorDeclarationSyntax;
        var hasField = isOfProperty && body.DescendantNodes().Any(static node => node is FieldExpressionSyntax);
        Hash = Hash.With(hasField ? "{ field }" : "{ }");
    }

    // A directive holds for the tokens after it, even if it stands in a body or in another type.
    private void AddDirective(DirectiveTriviaSyntax directive)
    {
        var start = directive.SpanStart;
        if (_tokens is [var first, ..] && start < _tokens[_tokens.Count - 1].Start)
        {
            var tokensBefore = start < first.Start ? 0 : TokenAt(start) + 1;
            Hash = Hash.With(directive.ToString()).With((ulong)tokensBefore);
        }
    }
}
