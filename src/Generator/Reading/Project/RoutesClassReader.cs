using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using UrlFramework.Generators.Model;
using UrlFramework.Generators.Routing;

namespace UrlFramework.Generators.Reading;

/// <summary>Finds a name and a namespace for the helper class that clash with nothing.</summary>
internal static class RoutesClassReader
{
    private const string Evasion = "_Generated";

    public static RoutesClass Read(Compilation compilation, string rootNamespace, List<Fault> faults)
    {
        var name = WantedName(compilation, faults);

        // A project named Todo may have a class Todo, and then cannot have a namespace of that name as well.
        List<string> parts = [];
        INamespaceSymbol? root = compilation.Assembly.GlobalNamespace;
        foreach (var part in PartsOf(rootNamespace))
        {
            if (root?.GetTypeMembers(part, 0).Length > 0)
            {
                break;
            }

            parts.Add(part);
            root = root?.GetMembers(part).OfType<INamespaceSymbol>().FirstOrDefault();
        }

        if (root?.GetMembers(name).FirstOrDefault(static member => !CanMerge(member)) is { } taken)
        {
            faults.Add(new Fault(NameCause.RoutesClassTaken, Places.Of(taken.Locations[0]), taken.ToDisplayString()));
            name += Evasion;
        }

        var hasAlias = compilation.SyntaxTrees.Any(tree => FileOutline.Of(tree).Aliases.Contains(name));
        var needsAlias = parts.Count > 0 && !hasAlias && !compilation.GlobalNamespace.GetMembers(name).Any();
        return new RoutesClass(string.Join(".", parts), name, needsAlias);
    }

    /// <summary>The names of the types that could move or rename a helper class by being declared.</summary>
    public static IEnumerable<string> Depends(RoutesClass routes, string rootNamespace) =>
        [routes.Name, Naming.WithoutSuffix(routes.Name, Evasion), .. PartsOf(rootNamespace)];

    private static IEnumerable<string> PartsOf(string rootNamespace) =>
        rootNamespace.Split(['.'], StringSplitOptions.RemoveEmptyEntries).Select(static part => Identifiers.Sanitize(part.TrimStart('@')));

    private static string WantedName(Compilation compilation, List<Fault> faults)
    {
        var conventions = compilation.Assembly.GetAttributes().Find(Symbols.Ours, "UrlConventions");
        var name = conventions.Named("RoutesClass") as string ?? RoutesClass.Default.Name;
        if (SyntaxFacts.IsValidIdentifier(name))
        {
            return name;
        }

        faults.Add(new Fault(ProjectCause.RoutesClassIsNoName, Places.Of(conventions.Source(compilation)), name));
        return RoutesClass.Default.Name;
    }

    // The generated class is partial, so a user's partial class of its name simply adds to it.
    private static bool CanMerge(INamespaceOrTypeSymbol member) => member switch
    {
        INamedTypeSymbol { Arity: > 0 } or INamedTypeSymbol { IsFileLocal: true } => true,
        INamedTypeSymbol { IsStatic: false } type => type.IsPartialClass() && !type.DeclaringSyntaxReferences.Any(SaysInternal),
        _ => false,
    };

    private static bool SaysInternal(SyntaxReference part) =>
        ((ClassDeclarationSyntax)part.GetSyntax()).Modifiers.Any(SyntaxKind.InternalKeyword);
}
