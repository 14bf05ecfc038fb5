using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Emit;
using UrlFramework.Generators.Reading;

namespace UrlFramework.Generators.Analyzers;

/// <summary>The files that other generators wrote, and that the analyzers therefore see while our generator does not.</summary>
internal sealed class UnseenFiles(Compilation compilation)
{
    private readonly GeneratedFiles? _generated = GeneratedFiles.Of(compilation);

    private HashSet<string> SeenLines => field ??=
    [
        .. compilation.SyntaxTrees.Where(static tree => tree.FilePath.EndsWith(SeenFilesEmitter.FileName, StringComparison.Ordinal))
            .SelectMany(static tree => tree.GetText().Lines)
            .Select(static line => line.ToString()),
    ];

    public bool Hold(SyntaxReference? declaration) =>
        declaration is not null && _generated?.NameOf(declaration.SyntaxTree) is { } name
            && !SeenLines.Contains(SeenFilesEmitter.Line(name))
        && compilation.ContainsSyntaxTree(declaration.SyntaxTree);

    /// <summary>Whether the generator sees nothing of a symbol. Of a partial member it sees the user's half.</summary>
    public bool HoldAllOf(ISymbol symbol) =>
        !symbol.IsImplicitlyDeclared && !symbol.DeclaringSyntaxReferences.IsEmpty && symbol.DeclaringSyntaxReferences.All(Hold);

    public bool HoldPartOf(INamedTypeSymbol type) => type.DeclaringSyntaxReferences.Any(Hold) && !HoldAllOf(type);
}
