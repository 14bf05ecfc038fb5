using Microsoft.CodeAnalysis;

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
