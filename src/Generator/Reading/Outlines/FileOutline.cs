using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using UrlFramework.Generators.Model;

namespace UrlFramework.Generators.Reading;

/// <summary>A source file without its bodies.</summary>
internal sealed class FileOutline
{
    private static readonly ConditionalWeakTable<SyntaxTree, FileOutline> s_outlines = new();

    private readonly List<TextSpan> _tokens = [];

    private FileOutline(SyntaxTree tree)
    {
        var hash = Fingerprint.Empty.With(tree.FilePath);
        foreach (var token in tree.GetRoot().DescendantTokens(static node => node is not (StatementSyntax or ArrowExpressionClauseSyntax)))
        {
            hash = hash.With(token.Text);
            _tokens.Add(token.Span);
        }

        Declarations = hash.Value;
    }

    public ulong Declarations { get; }

    public static FileOutline Of(SyntaxTree tree) => s_outlines.GetValue(tree, static tree => new(tree));

    public DeclarationPlace PlaceOf(TextSpan span) =>
        new(Declarations, _tokens.FindIndex(token => token.Start >= span.Start), _tokens.FindLastIndex(token => token.End <= span.End));

    public TextSpan SpanOf(DeclarationPlace place) => TextSpan.FromBounds(_tokens[place.FirstToken].Start, _tokens[place.LastToken].End);
}
