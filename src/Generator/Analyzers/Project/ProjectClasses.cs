using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Reading;

namespace UrlFramework.Generators.Analyzers;

/// <summary>Finds a project's classes by what their declarations say, so that no other class is bound.</summary>
internal sealed class ProjectClasses(Compilation compilation, FileOutline[] files)
{
    private readonly ILookup<string, string> _aliasesByTarget = files.Where(static file => file.Classes.Aliases.Count > 0)
        .SelectMany(static file => file.Classes.Aliases)
        .ToLookup(static alias => alias.Target, static alias => alias.Name);

    /// <summary>The class, if the project declares it, and those of the project that derive from it.</summary>
    public List<INamedTypeSymbol> WithSubclasses(ITypeSymbol? type, CancellationToken cancellation)
    {
        if (type?.OriginalDefinition is not INamedTypeSymbol root
            || !SymbolEqualityComparer.Default.Equals(root.ContainingAssembly, compilation.Assembly))
        {
            return [];
        }

        List<INamedTypeSymbol> found = [root];
        for (var i = 0; i < found.Count; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            var parent = found[i];
            var children = Mentioning(parent.Name)
                .Where(child => SymbolEqualityComparer.Default.Equals(child.BaseType?.OriginalDefinition, parent));
            found.AddRange(children.Except<INamedTypeSymbol>(found, SymbolEqualityComparer.Default).ToList());
        }

        return found;
    }

    /// <summary>The classes that have a base class or an attribute of this name, or of an alias for it.</summary>
    public IEnumerable<INamedTypeSymbol> Mentioning(string name)
    {
        HashSet<string> spellings = [name, .. _aliasesByTarget[name]];
        List<ISymbol?> found = [];
        foreach (var file in files)
        {
            foreach (var (mentioned, declaration) in file.Classes.Mentions)
            {
                if (spellings.Contains(mentioned))
                {
                    found.Add(compilation.GetSemanticModel(file.Tree).GetDeclaredSymbol(declaration));
                }
            }
        }

        return found.Distinct(SymbolEqualityComparer.Default).OfType<INamedTypeSymbol>();
    }
}
