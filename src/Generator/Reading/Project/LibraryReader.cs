using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Model;
using UrlFramework.Shared;

namespace UrlFramework.Generators.Reading;

/// <summary>Finds the referenced assemblies that were built with the generator.</summary>
internal static class LibraryReader
{
    public const string Runtime = "UrlFramework.Runtime";

    private const string Infrastructure = "UrlFramework.Infrastructure";

    public static List<LibraryModel> Read(Compilation compilation)
    {
        var types = new TypeReader(compilation);
        var excluded = compilation.Assembly.GetAttributes().TypesIn(Symbols.Ours, "ExcludeRoutes").ToList();
        List<LibraryModel> libraries = [];
        foreach (var assembly in Candidates(compilation).Where(assembly => IsGloballyNamed(assembly, compilation)))
        {
            if (RouteSource(assembly)?.ConstructorArguments is [{ Value: INamedTypeSymbol routes }, { Value: int format }])
            {
                var isExcluded = excluded.Exists(type => SymbolEqualityComparer.Default.Equals(type.ContainingAssembly, assembly));
                libraries.Add(new LibraryModel(types.Read(routes), isExcluded, format > TableFormat.Version ? [] : [.. Tables(assembly)]));
            }
        }

        return [.. libraries.OrderBy(static library => library.Name, StringComparer.Ordinal)];
    }

    /// <summary>
    /// Reports each <c>[ExcludeRoutes]</c> that excludes nothing. It would look as if it worked, with every route published.
    /// </summary>
    public static IEnumerable<Fault> CheckExclusions(Compilation compilation, RoutesClass own)
    {
        foreach (var attribute in compilation.Assembly.GetAttributes().Where(static each => each.Is(Symbols.Ours, "ExcludeRoutes")))
        {
            if (attribute.ConstructorArguments is not [{ Value: ITypeSymbol type }])
            {
                continue;
            }

            // The project's own helper class is not declared yet. Any other unknown name is the compiler's to report.
            var name = type.ToDisplayString();
            var excludesNothing = type.TypeKind == TypeKind.Error
                ? name == own.DisplayName || name == own.Name
                : RoutesClassOf(type.ContainingAssembly) is null;
            if (excludesNothing)
            {
                yield return new Fault(ProjectCause.NothingExcluded, Places.Of(attribute.Source(compilation)), name);
            }
        }
    }

    /// <summary>The helper class that the generator gave an assembly; null if that has no controllers.</summary>
    public static INamedTypeSymbol? RoutesClassOf(IAssemblySymbol? assembly) =>
        RouteSource(assembly)?.ConstructorArguments is [{ Value: INamedTypeSymbol routes }, _] ? routes : null;

    /// <summary>The referenced assemblies that themselves reference the runtime.</summary>
    public static IEnumerable<IAssemblySymbol> Candidates(Compilation compilation) => compilation.SourceModule.ReferencedAssemblySymbols
        .Where(static assembly => assembly.Modules.SelectMany(static module => module.ReferencedAssemblies).Any(IsRuntime));

    public static IEnumerable<string> Tables(IAssemblySymbol assembly) =>
        assembly.GetAttributes().Where(static attribute => attribute.Is(Infrastructure, "RouteManifest"))
            .Select(Attributes.Text).OfType<string>();

    public static bool IsRuntime(AssemblyIdentity reference) => reference.Name == Runtime;

    private static AttributeData? RouteSource(IAssemblySymbol? assembly) => assembly?.GetAttributes().Find(Infrastructure, "RouteSource");

    // One that is referenced only through an extern alias is not mapped.
    private static bool IsGloballyNamed(IAssemblySymbol assembly, Compilation compilation)
    {
        var aliases = compilation.GetMetadataReference(assembly)?.Properties.Aliases ?? [];
        return aliases.IsEmpty || aliases.Contains("global");
    }
}
