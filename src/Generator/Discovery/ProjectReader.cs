using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using UrlFramework.Generators.Diagnostics;
using UrlFramework.Generators.Emit;
using UrlFramework.Generators.Model;

namespace UrlFramework.Generators.Discovery;

/// <summary>A project's model, with the symbols and findings that the analyzers need beside it.</summary>
internal sealed record ProjectSource(ProjectModel Model, List<ControllerSource> Controllers, List<INamedTypeSymbol> JsonContexts, List<Finding> Findings);

/// <summary>Reads a compilation's declarations. The generator and the analyzers both start here.</summary>
internal static class ProjectReader
{
    public static string? Property(this AnalyzerConfigOptionsProvider options, string name) =>
        options.GlobalOptions.TryGetValue("build_property." + name, out var value) ? value : null;

    public static bool IsOn(this AnalyzerConfigOptionsProvider options, string name) => "true".Equals(options.Property(name), StringComparison.OrdinalIgnoreCase);

    /// <summary>The project; null if it does not reference the runtime.</summary>
    public static ProjectSource? Read(Compilation compilation, string? rootNamespace, CancellationToken cancellation)
    {
        var references = compilation.SourceModule.ReferencedAssemblies;
        if (!references.Any(static reference => reference.Name == "UrlFramework.Runtime"))
        {
            return null;
        }

        List<Finding> findings = [];
        var types = compilation.Assembly.GlobalNamespace.AllTypes().Where(static type => type.TypeKind == TypeKind.Class).ToList();
        var found = types.FindAll(ControllerReader.IsController);
        var routes = ReadRoutesClass(compilation, rootNamespace ?? compilation.AssemblyName ?? "", found.Count > 0 ? findings : []);
        List<ControllerSource> controllers = [];
        foreach (var type in found)
        {
            cancellation.ThrowIfCancellationRequested();
            controllers.Add(ControllerReader.Read(compilation, type, routes, findings));
        }

        foreach (var type in types.Where(static type => !(type.IsStatic && !type.IsGenericType) && ControllerReader.IsModule(type)))
        {
            findings.Add(new Finding(Rules.CannotServe, type.Locations[0], $"[ActionModule] needs a static class that is not generic. Make '{type.Name}' one, or derive it from ActionController instead."));
        }

        controllers = [.. controllers.OrderBy(static controller => controller.Model.FullName, StringComparer.Ordinal)];
        controllers = controllers.ConvertAll(new NameClaims(controllers, findings).Settle);

        var code = new CodeText(compilation);
        var contexts = types.FindAll(type => JsonContexts.IsUsable(type, code) && JsonContexts.HasMetadata(type) && IsPartial(type));
        var libraries = LibraryReader.Read(compilation);
        var assembly = new AssemblyModel(
            routes,
            [.. controllers.Select(static controller => controller.Model.CodeName)],
            [.. contexts.Select(CodeText.Plain).OrderBy(static name => name, StringComparer.Ordinal)],
            [.. libraries.Where(static library => !library.IsExcluded).Select(static library => library.TypeName)],
            references.Any(static reference => reference.Name is "Microsoft.AspNetCore.OpenApi" or "Swashbuckle.AspNetCore.SwaggerGen" or "NSwag.AspNetCore"));
        return new ProjectSource(new ProjectModel(assembly, [.. controllers.Select(static controller => controller.Model)], [.. libraries]), controllers, contexts, findings);
    }

    private static bool IsPartial(INamedTypeSymbol type) =>
        type.DeclaringSyntaxReferences.All(static reference => reference.GetSyntax() is ClassDeclarationSyntax declaration && declaration.Modifiers.Any(SyntaxKind.PartialKeyword));

    private static RoutesClass ReadRoutesClass(Compilation compilation, string rootNamespace, List<Finding> findings)
    {
        var conventions = compilation.Assembly.GetAttributes().Find(Symbols.Ours, "UrlConventions");
        var name = conventions.Named("RoutesClass") as string ?? "Routes";
        if (!SyntaxFacts.IsValidIdentifier(name))
        {
            findings.Add(new Finding(Rules.CannotServe, conventions.Source(compilation) ?? Location.None, $"RoutesClass must be a C# name, and '{name}' is not."));
            name = "Routes";
        }

        var parts = rootNamespace.Split(['.'], StringSplitOptions.RemoveEmptyEntries).Select(static part => CSharp.Sanitize(part.TrimStart('@'))).ToList();
        var root = parts.Aggregate((INamespaceSymbol?)compilation.Assembly.GlobalNamespace, static (outer, part) => outer?.GetMembers(part).OfType<INamespaceSymbol>().FirstOrDefault());
        if (root?.GetMembers(name).FirstOrDefault(static member => !CanMerge(member)) is { } taken)
        {
            findings.Add(new Finding(
                Rules.DuplicateName,
                taken.Locations[0],
                $"'{taken}' has the name of the generated helper class. Rename it, or rename that class with [assembly: UrlConventions(RoutesClass = \"Urls\")]."));
            name += "_Generated";
        }

        var needsAlias = parts.Count > 0 && !compilation.GlobalNamespace.GetMembers(name).Any();
        return new RoutesClass(string.Join(".", parts.Select(CSharp.Identifier)), name, needsAlias);
    }

    // The generated class is partial, so a user's partial class of its name simply adds to it.
    private static bool CanMerge(INamespaceOrTypeSymbol member) => member is INamedTypeSymbol type
        && (type.Arity > 0 || (!type.IsStatic && IsPartial(type)
            && type.DeclaringSyntaxReferences.All(static reference => !((ClassDeclarationSyntax)reference.GetSyntax()).Modifiers.Any(SyntaxKind.InternalKeyword))));
}
