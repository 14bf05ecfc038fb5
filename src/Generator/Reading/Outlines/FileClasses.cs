using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace UrlFramework.Generators.Reading;

/// <summary>The classes of a file, by the names of their base classes and attributes, and the aliases that could stand for those.</summary>
internal sealed class FileClasses
{
    public FileClasses(CompilationUnitSyntax root)
    {
        var declarations = root.DescendantNodes(
            static node => node is CompilationUnitSyntax or BaseNamespaceDeclarationSyntax or TypeDeclarationSyntax);
        foreach (var node in declarations)
        {
            if (node is UsingDirectiveSyntax { Alias: { } alias, Name: { } target })
            {
                Aliases.Add((alias.Name.Identifier.ValueText, LastName(target)));
            }
            else if (node is ClassDeclarationSyntax declaration)
            {
                Mentions.AddRange(NamesOn(declaration).Select(name => (LastName(name), declaration)));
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

    /// <summary>A type's name without its namespace or type arguments.</summary>
    private static string LastName(TypeSyntax type) => type switch
    {
        QualifiedNameSyntax qualified => qualified.Right.Identifier.ValueText,
        AliasQualifiedNameSyntax aliased => aliased.Name.Identifier.ValueText,
        SimpleNameSyntax simple => simple.Identifier.ValueText,
        _ => "",
    };
}
