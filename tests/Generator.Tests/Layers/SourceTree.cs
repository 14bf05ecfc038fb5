using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Generator.Tests.Layers;

/// <summary>One folder's use of a symbol that another declares.</summary>
public sealed record Use(string From, string To, ISymbol Symbol, string File)
{
    public override string ToString() => $"{File} uses {(Symbol as INamedTypeSymbol ?? Symbol.ContainingType).Name} of {To}";
}

/// <summary>The source of one of our projects, compiled so that each name can be traced to the folder that declares it.</summary>
public sealed class SourceTree
{
    /// <summary>Stands for the files beside the project file.</summary>
    public const string Root = ".";

    /// <summary>Stands for the compiler's own assemblies.</summary>
    public const string Roslyn = "Roslyn";

    private const string Usings = """
        global using System;
        global using System.Collections.Generic;
        global using System.IO;
        global using System.Linq;
        global using System.Threading;
        global using System.Threading.Tasks;
        global using Microsoft.AspNetCore.Http;
        global using Microsoft.Extensions.DependencyInjection;
        """;

    private readonly CSharpCompilation _compilation;

    public SourceTree(string project)
    {
        var trees = Parse(Path.Combine(SourceFolder(), project), "").Concat(Parse(Path.Combine(SourceFolder(), "Shared"), "Shared/"));
        var references = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator)
            .Where(path => !Path.GetFileName(path).StartsWith("UrlFramework.", StringComparison.Ordinal))
            .Select(path => MetadataReference.CreateFromFile(path));
        _compilation = CSharpCompilation.Create(project, [.. trees, CSharpSyntaxTree.ParseText(Usings)], references);
    }

    public IEnumerable<string> Folders => _compilation.SyntaxTrees.Where(tree => tree.FilePath.Length > 0).Select(FolderOf).Distinct();

    /// <summary>Each use that crosses from one folder to another. Doc comments do not count.</summary>
    public List<Use> Uses() => [.. _compilation.SyntaxTrees.AsParallel().SelectMany(UsesIn)];

    private static string SourceFolder([CallerFilePath] string here = "") => Path.GetFullPath(Path.Combine(here, "../../../../src"));

    private static IEnumerable<SyntaxTree> Parse(string folder, string prefix) =>
        from file in Directory.EnumerateFiles(folder, "*.cs", SearchOption.AllDirectories)
        let path = Path.GetRelativePath(folder, file).Replace('\\', '/')
        where path.Split('/')[0] is not ("bin" or "obj")
        select CSharpSyntaxTree.ParseText(File.ReadAllText(file), path: prefix + path);

    private static string FolderOf(SyntaxTree tree) => tree.FilePath.Split('/') is [var folder, _, ..] ? folder : Root;

    private static IEnumerable<string> FoldersOf(ISymbol symbol) =>
        symbol.ContainingAssembly?.Name.StartsWith("Microsoft.CodeAnalysis", StringComparison.Ordinal) == true
            ? [Roslyn]
            : HomesOf(symbol).Select(FolderOf);

    /// <summary>A partial type belongs where the file with its bare name is. Each of its members belongs where it is declared.</summary>
    private static List<SyntaxTree> HomesOf(ISymbol symbol)
    {
        var parts = symbol.Locations.Select(location => location.SourceTree).OfType<SyntaxTree>().ToList();
        return parts.Find(part => Path.GetFileName(part.FilePath) == $"{symbol.Name}.cs") is { } home ? [home] : parts;
    }

    private IEnumerable<Use> UsesIn(SyntaxTree tree)
    {
        var model = _compilation.GetSemanticModel(tree);
        foreach (var name in tree.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>())
        {
            var info = model.GetSymbolInfo(name);
            var symbol = info.Symbol ?? info.CandidateSymbols.FirstOrDefault();
            if (symbol is null or INamespaceSymbol)
            {
                continue;
            }

            foreach (var folder in FoldersOf(symbol).Where(folder => folder != FolderOf(tree)))
            {
                yield return new Use(FolderOf(tree), folder, symbol, tree.FilePath);
            }
        }
    }
}
