using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Generator.Tests.Layers;

/// <summary>A file's use of a symbol that another file declares.</summary>
public sealed record Use(string File, string Home, ISymbol Symbol)
{
    public override string ToString() => $"{File} uses {(Symbol as INamedTypeSymbol ?? Symbol.ContainingType).Name} of {Home}";
}

/// <summary>The source of one of our projects, compiled so that each name can be traced to the folder that declares it.</summary>
public sealed class SourceTree
{
    /// <summary>The folder that stands for the compiler's own assemblies.</summary>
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

    private SourceTree(string project)
    {
        var trees = Parse(Path.Combine(SourceFolder(), project), "").Concat(Parse(Path.Combine(SourceFolder(), "Shared"), "Shared/"));
        var references = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator)
            .Where(path => !Path.GetFileName(path).StartsWith("UrlFramework.", StringComparison.Ordinal))
            .Select(path => MetadataReference.CreateFromFile(path));
        _compilation = CSharpCompilation.Create(project, [.. trees, CSharpSyntaxTree.ParseText(Usings)], references);
    }

    public static SourceTree Runtime => field ??= new("Runtime");

    public static SourceTree Generator => field ??= new("Generator");

    public IEnumerable<string> Files => _compilation.SyntaxTrees.Select(tree => tree.FilePath).Where(path => path.Length > 0);

    /// <summary>Each use that crosses from one file to another. Doc comments do not count.</summary>
    public List<Use> Uses => field ??= [.. _compilation.SyntaxTrees.AsParallel().SelectMany(UsesIn)];

    private static string SourceFolder([CallerFilePath] string here = "") => Path.GetFullPath(Path.Combine(here, "../../../../src"));

    private static IEnumerable<SyntaxTree> Parse(string folder, string prefix) =>
        from file in Directory.EnumerateFiles(folder, "*.cs", SearchOption.AllDirectories)
        let path = Path.GetRelativePath(folder, file).Replace('\\', '/')
        where path.Split('/')[0] is not ("bin" or "obj")
        select CSharpSyntaxTree.ParseText(File.ReadAllText(file), path: prefix + path);

    private static IEnumerable<string> FilesOf(ISymbol symbol) =>
        symbol.ContainingAssembly?.Name.StartsWith("Microsoft.CodeAnalysis", StringComparison.Ordinal) == true
            ? [$"{Roslyn}/{symbol.ContainingAssembly.Name}"]
            : HomesOf(symbol).Select(home => home.FilePath);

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

            foreach (var home in FilesOf(symbol).Where(home => home != tree.FilePath))
            {
                yield return new Use(tree.FilePath, home, symbol);
            }
        }
    }
}
