using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using UrlFramework.Generators.Checks;
using UrlFramework.Generators.Emit;
using UrlFramework.Generators.Model;

namespace UrlFramework.Generators.Reading;

/// <summary>Finds a name and a namespace for the helper class that clash with nothing.</summary>
internal static class RoutesClassReader
{
    private const string Rename = "[assembly: UrlConventions(RoutesClass = \"Urls\")]";

    public static RoutesClass Read(Compilation compilation, string rootNamespace, List<Finding> findings)
    {
        var conventions = compilation.Assembly.GetAttributes().Find(Symbols.Ours, "UrlConventions");
        var name = conventions.Named("RoutesClass") as string ?? "Routes";
        if (!SyntaxFacts.IsValidIdentifier(name))
        {
            findings.Add(new Finding(Rules.CannotServe, conventions.Source(compilation) ?? Location.None, $"RoutesClass must be a C# name, such as \"Urls\", and '{name}' is not."));
            name = "Routes";
        }

        // A project named Todo may have a class Todo, and then cannot have a namespace of that name as well.
        List<string> parts = [];
        INamespaceSymbol? root = compilation.Assembly.GlobalNamespace;
        foreach (var part in rootNamespace.Split(['.'], StringSplitOptions.RemoveEmptyEntries).Select(static part => CSharp.Sanitize(part.TrimStart('@'))))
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
            findings.Add(new Finding(Rules.DuplicateName, taken.Locations[0], $"'{taken}' has the name of the generated helper class. Rename it, or rename that class with {Rename}."));
            name += "_Generated";
        }

        var needsAlias = parts.Count > 0 && !compilation.GlobalNamespace.GetMembers(name).Any() && !HasAlias(compilation, name);
        return new RoutesClass(string.Join(".", parts.Select(CSharp.Identifier)), name, needsAlias);
    }

    /// <summary>The libraries whose helper class can be told from every other, which is how their routes are mapped.</summary>
    /// <param name="libraries">The referenced libraries.</param>
    /// <param name="own">The project's own helper class, if it has one.</param>
    /// <param name="location">Where to report the rest.</param>
    /// <param name="findings">The list to report to.</param>
    public static List<LibraryModel> Distinct(List<LibraryModel> libraries, RoutesClass? own, Location location, List<Finding> findings)
    {
        List<LibraryModel> distinct = [];
        foreach (var same in libraries.GroupBy(static library => library.Name))
        {
            var isOwn = same.Key == own?.DisplayName;
            if (!isOwn && same.Count() == 1)
            {
                distinct.AddRange(same);
                continue;
            }

            var owners = isOwn ? "This project and a library that it references" : "Two referenced libraries";
            findings.Add(new Finding(
                Rules.DuplicateName, isOwn ? location : Location.None, $"{owners} both have the helper class '{same.Key}'. Give one another RootNamespace, or rename its class with {Rename}."));
        }

        return distinct;
    }

    private static bool HasAlias(Compilation compilation, string name) =>
        compilation.SyntaxTrees.SelectMany(static tree => tree.GetCompilationUnitRoot().Usings).Any(directive => directive.Alias?.Name.Identifier.ValueText == name);

    // The generated class is partial, so a user's partial class of its name simply adds to it.
    private static bool CanMerge(INamespaceOrTypeSymbol member) => member is INamedTypeSymbol type
        && (type.Arity > 0 || type.IsFileLocal || (!type.IsStatic && type.IsPartialClass()
            && type.DeclaringSyntaxReferences.All(static reference => !((ClassDeclarationSyntax)reference.GetSyntax()).Modifiers.Any(SyntaxKind.InternalKeyword))));
}
