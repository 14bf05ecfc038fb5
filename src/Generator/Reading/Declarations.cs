using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using UrlFramework.Generators.Model;

namespace UrlFramework.Generators.Reading;

/// <summary>
/// A fingerprint of all that the reader can see: the source without its method bodies, the references and the options.
/// </summary>
/// <remarks>
/// A syntax provider's transform binds every controller again on each keystroke. While this value stays equal, the
/// pipeline keeps its earlier instance, and with it the model that was read for it, so an edit to a body binds nothing.
/// </remarks>
internal sealed class Declarations : IEquatable<Declarations>
{
    private const ulong Seed = 14695981039346656037;
    private const ulong Prime = 1099511628211;

    private static readonly ConditionalWeakTable<object, StrongBox<ulong>> s_hashes = new();
    private static long s_references;

    private readonly EquatableArray<ulong> _hashes;
    private readonly string? _rootNamespace;
    private StrongBox<ProjectModel?>? _model;

    public Declarations(Compilation compilation, string? rootNamespace)
    {
        _rootNamespace = rootNamespace;
        _hashes =
        [
            Hash(Seed, $"{compilation.AssemblyName} {compilation.Options.NullableContextOptions} {compilation.Options.MetadataImportOptions}"),
            .. compilation.SyntaxTrees.Select(static tree => s_hashes.GetValue(tree, static tree => new(Hash((SyntaxTree)tree))).Value),
            .. compilation.References.Select(static reference => s_hashes.GetValue(reference, static _ => new((ulong)Interlocked.Increment(ref s_references))).Value),
        ];
    }

    /// <summary>The model of a compilation that has this fingerprint.</summary>
    public ProjectModel? Read(Compilation compilation, CancellationToken cancellation) =>
        (_model ??= new(ProjectReader.Read(compilation, _rootNamespace, cancellation)?.Model)).Value;

    public bool Equals(Declarations? other) => other is not null && _rootNamespace == other._rootNamespace && _hashes.Equals(other._hashes);

    public override bool Equals(object? obj) => Equals(obj as Declarations);

    public override int GetHashCode() => _hashes.GetHashCode();

    private static ulong Hash(SyntaxTree tree)
    {
        var text = tree.GetText();
        var options = (CSharpParseOptions)tree.Options;
        var hash = Hash(Seed, $"{options.LanguageVersion} {string.Join(" ", options.PreprocessorSymbolNames)} {tree.FilePath}");
        var start = 0;
        foreach (var body in tree.GetRoot().DescendantNodes(static node => !IsBody(node)).Where(IsBody))
        {
            // A directive in a body reaches the declarations after it.
            if (!body.ContainsDirectives)
            {
                hash = Hash(hash, text.ToString(TextSpan.FromBounds(start, body.SpanStart)));
                start = body.Span.End;
            }
        }

        return Hash(hash, text.ToString(TextSpan.FromBounds(start, text.Length)));
    }

    private static bool IsBody(SyntaxNode node) => node is StatementSyntax or ArrowExpressionClauseSyntax;

    // FNV-1a. The last step marks where a body was cut out.
    private static ulong Hash(ulong hash, string text)
    {
        foreach (var character in text)
        {
            hash = (hash ^ character) * Prime;
        }

        return (hash ^ 0x10000) * Prime;
    }
}
