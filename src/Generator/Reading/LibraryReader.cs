using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Checks;
using UrlFramework.Generators.Model;
using UrlFramework.Shared;

namespace UrlFramework.Generators.Reading;

/// <summary>Finds the referenced assemblies that were built with the generator.</summary>
internal static class LibraryReader
{
    private const string Infrastructure = "UrlFramework.Infrastructure";

    public static List<LibraryModel> Read(Compilation compilation)
    {
        var excluded = compilation.Assembly.GetAttributes().TypesIn(Symbols.Ours, "ExcludeRoutes").ToList();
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

    /// <summary>Reports each <c>[ExcludeRoutes]</c> that excludes nothing.</summary>
    public static IEnumerable<Finding> CheckExclusions(Compilation compilation)
    {
        foreach (var attribute in compilation.Assembly.GetAttributes().Where(static attribute => attribute.Is(Symbols.Ours, "ExcludeRoutes")))
        {
            if (attribute.ConstructorArguments is [{ Kind: TypedConstantKind.Type, Value: ITypeSymbol { TypeKind: not TypeKind.Error } type }]
                && (SymbolEqualityComparer.Default.Equals(type.ContainingAssembly, compilation.Assembly) || type.ContainingAssembly?.GetAttributes().Has(Infrastructure, "RouteSource") != true))
            {
                yield return new Finding(
                    Rules.CannotServe,
                    attribute.Source(compilation) ?? Location.None,
                    $"'{type.ToDisplayString()}' is not of a referenced library with controllers, so nothing is excluded. Name a library's Routes class, or map only what you want with MapUrlFramework<T>().");
            }
        }
    }

    /// <summary>The referenced assemblies that themselves reference the runtime.</summary>
    public static IEnumerable<IAssemblySymbol> Candidates(Compilation compilation) => compilation.SourceModule.ReferencedAssemblySymbols
        .Where(static assembly => assembly.Modules.Any(static module => module.ReferencedAssemblies.Any(static reference => reference.Name == "UrlFramework.Runtime")));

    public static IEnumerable<string> Tables(IAssemblySymbol assembly) =>
        assembly.GetAttributes().Where(static attribute => attribute.Is(Infrastructure, "RouteManifest")).Select(Attributes.Text).OfType<string>();
}
