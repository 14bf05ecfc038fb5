using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace UrlFramework.Generators.Analyzers;

/// <summary>Finds a project's classes by what their declarations say, so that no other class is bound.</summary>
internal sealed class ProjectClasses(Compilation compilation)
{
    private static readonly ConditionalWeakTable<SyntaxTree, FileClasses> s_files = new();

    private readonly List<FileClasses> _files =
    [
        .. compilation.SyntaxTrees.Where(static tree => !SourceFiles.IsOursOrRazor(tree))
            .Select(static tree => s_files.GetValue(tree, static tree => new FileClasses(tree))),
    ];

    /// <summary>The class, if the project declares it, and those of the project that derive from it.</summary>
    public List<INamedTypeSymbol> WithSubclasses(ITypeSymbol? type)
    {
        if (type?.OriginalDefinition is not INamedTypeSymbol root
            || !SymbolEqualityComparer.Default.Equals(root.ContainingAssembly, compilation.Assembly))
        {
            return [];
        }

        List<INamedTypeSymbol> found = [root];
        for (var i = 0; i < found.Count; i++)
        {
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

    private sealed class FileClasses
    {
        public FileClasses(SyntaxTree tree)
        {
            var declarations = tree.GetRoot().DescendantNodes(
                static node => node is CompilationUnitSyntax or BaseNamespaceDeclarationSyntax or TypeDeclarationSyntax);
            foreach (var node in declarations)
            {
                if (node is UsingDirectiveSyntax { Alias: { } alias, Name: { } target })
                {
                    Aliases.Add((alias.Name.Identifier.ValueText, SourceFiles.LastName(target)));
                }
                else if (node is ClassDeclarationSyntax declaration)
                {
                    Mentions.AddRange(NamesOn(declaration).Select(name => (SourceFiles.LastName(name), declaration)));
                }
            }
        }

        public List<(string Name, string Target)> Aliases { get; } = [];

        public List<(string Name, ClassDeclarationSyntax Class)> Mentions { get; } = [];

        private static IEnumerable<TypeSyntax> NamesOn(ClassDeclarationSyntax declaration)
        {
            var baseClass = declaration.BaseList?.Types.Take(1).Select(static type => type.Type) ?? [];
            var attributes = declaration.AttributeLists.SelectMany(static list => list.Attributes);
            return baseClass.Concat(attributes.Select(static attribute => attribute.Name));
        }
    }
}
