using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using UrlFramework.Generators.Checks;
using UrlFramework.Generators.Model;

namespace UrlFramework.Generators.Reading;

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
        var routes = RoutesClassReader.Read(compilation, rootNamespace ?? compilation.AssemblyName ?? "", found.Count > 0 ? findings : []);
        List<AttributeData> assemblyAttributes = [.. compilation.Assembly.GetAttributes().Where(static attribute => attribute.AttributeClass?.IsIn(Symbols.Ours) == true)];
        List<ControllerSource> controllers = [];
        foreach (var type in found)
        {
            cancellation.ThrowIfCancellationRequested();
            controllers.Add(ControllerReader.Read(compilation, type, routes, assemblyAttributes, findings));
        }

        foreach (var type in types.Where(static type => !(type.IsStatic && !type.IsGenericType) && ControllerReader.IsModule(type)))
        {
            findings.Add(new Finding(Rules.CannotServe, type.Locations[0], $"[ActionModule] needs a static class that is not generic. Make '{type.Name}' one, or derive it from ActionController instead."));
        }

        controllers = [.. controllers.OrderBy(static controller => controller.Model.FullName, StringComparer.Ordinal)];
        controllers = controllers.ConvertAll(new NameClaims(controllers, findings).Settle);

        var code = new CodeText(compilation);
        var contexts = types.FindAll(type => JsonContexts.IsUsable(type, code) && JsonContexts.HasMetadata(type) && type.IsPartialClass());
        var libraries = RoutesClassReader.Distinct(LibraryReader.Read(compilation), found.Count > 0 ? routes : null, found.FirstOrDefault()?.Locations[0] ?? Location.None, findings);
        var assembly = new AssemblyModel(
            routes,
            [.. controllers.Select(static controller => controller.Model.CodeName)],
            [.. contexts.Select(CodeText.Plain).OrderBy(static name => name, StringComparer.Ordinal)],
            [.. libraries.Where(static library => !library.IsExcluded).Select(static library => library.TypeName)],
            references.Any(static reference => reference.Name is "Microsoft.AspNetCore.OpenApi" or "Swashbuckle.AspNetCore.SwaggerGen" or "NSwag.AspNetCore"));
        return new ProjectSource(new ProjectModel(assembly, [.. controllers.Select(static controller => controller.Model)], [.. libraries]), controllers, contexts, findings);
    }
}
