using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Model;
using UrlFramework.Shared;

namespace UrlFramework.Generators.Discovery;

/// <summary>Finds the referenced assemblies that were built with the generator.</summary>
internal static class LibraryReader
{
    private const string Infrastructure = "UrlFramework.Infrastructure";

    public static List<LibraryModel> Read(Compilation compilation)
    {
        var excluded = compilation.Assembly.GetAttributes().Where(static attribute => attribute.Is(Symbols.Ours, "ExcludeRoutes"))
            .SelectMany(Attributes.Arguments).Select(Attributes.Scalar).OfType<ITypeSymbol>().ToList();
        List<LibraryModel> libraries = [];
        foreach (var assembly in Candidates(compilation))
        {
            // One that is referenced only through an extern alias cannot be named.
            if (assembly.GetAttributes().Find(Infrastructure, "RouteSource")?.ConstructorArguments is [{ Value: INamedTypeSymbol routes }, { Value: int format }]
                && compilation.GetMetadataReference(assembly)?.Properties.Aliases is not { IsEmpty: false } or [.., "global"] or ["global", ..])
            {
                var isExcluded = excluded.Exists(type => SymbolEqualityComparer.Default.Equals(type.ContainingAssembly, assembly));
                libraries.Add(new LibraryModel(routes.ToDisplayString().Replace("@", ""), CodeText.Plain(routes), isExcluded, format > TableFormat.Version ? [] : [.. Tables(assembly)]));
            }
        }

        return [.. libraries.OrderBy(static library => library.Name, StringComparer.Ordinal)];
    }

    /// <summary>The referenced assemblies that themselves reference the runtime.</summary>
    public static IEnumerable<IAssemblySymbol> Candidates(Compilation compilation) => compilation.SourceModule.ReferencedAssemblySymbols
        .Where(static assembly => assembly.Modules.Any(static module => module.ReferencedAssemblies.Any(static reference => reference.Name == "UrlFramework.Runtime")));

    public static IEnumerable<string> Tables(IAssemblySymbol assembly) =>
        assembly.GetAttributes().Where(static attribute => attribute.Is(Infrastructure, "RouteManifest")).Select(Attributes.Text).OfType<string>();
}
