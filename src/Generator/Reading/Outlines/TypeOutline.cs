using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace UrlFramework.Generators.Reading;

/// <summary>Names the top-level types of one name in one namespace.</summary>
/// <param name="Namespace">The namespace with dots; empty for the global one.</param>
/// <param name="Name">The name without type parameters.</param>
internal readonly record struct TypeKey(string Namespace, string Name)
{
    /// <summary>Those types and all that are nested in them.</summary>
    public IEnumerable<INamedTypeSymbol> Find(Compilation compilation)
    {
        INamespaceSymbol? space = compilation.Assembly.GlobalNamespace;
        foreach (var part in Namespace.Length == 0 ? [] : Namespace.Split('.'))
        {
            space = space?.GetMembers(part).OfType<INamespaceSymbol>().FirstOrDefault();
        }

        return space?.GetTypeMembers(Name).SelectMany(static type => type.AllTypes().Prepend(type)) ?? [];
    }
}

/// <summary>One declaration of a top-level type. It is scanned only when an edit or a fault calls for that.</summary>
internal sealed class TypeOutline(FileOutline file, TypeKey key, MemberDeclarationSyntax node)
{
    public FileOutline File => file;

    public TypeKey Key => key;

    public MemberDeclarationSyntax Node => node;

    /// <summary>False if its syntax rules out a controller, a serializer context and a guard.</summary>
    public bool MayMatter { get; } = HasBaseOrAttribute(node);

    public Outline Outline => field ??= new Outline(file.Path, new Fingerprint(file.Head.Hash).With(key.Namespace), node);

    private static bool HasBaseOrAttribute(MemberDeclarationSyntax member) => member switch
    {
        TypeDeclarationSyntax type => type.BaseList is not null || type.AttributeLists.Count > 0 || type.Members.Any(HasBaseOrAttribute),
        _ => member is MethodDeclarationSyntax { AttributeLists.Count: > 0 },
    };
}
