using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using UrlFramework.Generators.Model;

namespace UrlFramework.Generators.Reading;

/// <summary>Some declarations without their bodies and comments: all of their source that a reader can see.</summary>
internal sealed class Outline
{
    private readonly string _path;
    private readonly List<TextSpan> _tokens = [];
    private Fingerprint _hash;

    /// <summary>Scans declarations.</summary>
    /// <param name="path">The path of their file.</param>
    /// <param name="context">The fingerprint of what else decides their meaning.</param>
    /// <param name="nodes">The declarations.</param>
    public Outline(string path, Fingerprint context, params IEnumerable<SyntaxNode> nodes)
    {
        _path = path;
        _hash = context;
        foreach (var item in nodes.SelectMany(static node => node.DescendantNodesAndTokens(static inner => !IsBody(inner))))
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

    public ulong Hash => _hash.Value;

    /// <summary>The names that it uses, as opposed to those that it declares.</summary>
    public HashSet<string> Mentions { get; } = [];

    public Place PlaceOf(TextSpan span)
    {
        if (_tokens.Count == 0)
        {
            return Place.Project;
        }

        var first = TokenAt(span.Start);
        var last = TokenAt(Math.Max(span.Start, span.End - 1));
        return new DeclarationPlace(_path, Hash, first, last);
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

    private void AddToken(SyntaxToken token)
    {
        _tokens.Add(token.Span);
        _hash = _hash.With(token.Text);
        if (token.Parent is SimpleNameSyntax)
        {
            Mentions.Add(token.ValueText);
        }

        // Doc comments reach OpenAPI. In a project that writes no XML file they are parsed as plain comments.
        foreach (var trivia in token.LeadingTrivia)
        {
            var mayBeDocs = trivia.HasStructure || trivia.IsKind(SyntaxKind.SingleLineCommentTrivia);
            if (mayBeDocs && trivia.ToFullString() is ['/', '/', '/', ..] or ['/', '*', '*', ..])
            {
                _hash = _hash.With(trivia.ToFullString());
            }
        }
    }

    // The keyword 'field' in a property's body declares the field behind it.
    private void AddBody(SyntaxNode body)
    {
        var isOfProperty = body.Parent is PropertyDeclarationSyntax or AccessorDeclarationSyntax;
        var hasField = isOfProperty && body.DescendantNodes().Any(static node => node is FieldExpressionSyntax);
        _hash = _hash.With(hasField ? "{ field }" : "{ }");
    }
}
