using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Reading;

namespace UrlFramework.Generators.Analyzers;

/// <summary>Finds a project's classes by what their declarations say, so that no other class is bound.</summary>
internal sealed class ProjectClasses(Compilation compilation, FileOutline[] files)
{
    private readonly List<FileClasses> _files = [.. files.Select(static file => file.Classes)];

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
        var aliases = _files.SelectMany(static file => file.Aliases).Where(alias => alias.Target == name);
        HashSet<string> spellings = [name, .. aliases.Select(static alias => alias.Name)];
        return _files.SelectMany(static file => file.Mentions)
            .Where(mention => spellings.Contains(mention.Name))
            .Select(static mention => mention.Class)
            .Distinct()
            .Select(declaration => compilation.GetSemanticModel(declaration.SyntaxTree).GetDeclaredSymbol(declaration))
            .OfType<INamedTypeSymbol>()
            .Distinct<INamedTypeSymbol>(SymbolEqualityComparer.Default);
    }
}
