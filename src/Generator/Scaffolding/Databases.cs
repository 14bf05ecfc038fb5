using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Reading;
using UrlFramework.Generators.Routing;

namespace UrlFramework.Generators.Scaffolding;

/// <summary>Finds an entity by its name, among the contexts of a project and of its references.</summary>
internal static class Databases
{
    public static (Database Database, INamedTypeSymbol Entity) Find(Compilation compilation, string model, string? context)
    {
        var databases = ContextsOf(compilation, context).Select(type => new Database(type, new FluentCalls(compilation, type))).ToList();
        var found = databases
            .SelectMany(database => database.Entities.Where(entity => IsNamed(entity, model)).Select(entity => (database, entity)))
            .ToList();
        if (found.Count <= 1)
        {
            return found.Count == 1 ? found[0] : throw new ScaffoldException(WhyNone(compilation, model, databases));
        }

        var fullNames = found.Select(static each => each.entity.ToDisplayString()).Distinct().ToList();
        throw new ScaffoldException(fullNames.Count > 1
            ? $"Several entities are named {model}. Set Model to one of: {string.Join(", ", fullNames)}."
            : $"{model} is in several contexts. Add -p:Context= with one of: {Names(found.Select(static each => each.database.Context))}.");
    }

    private static List<INamedTypeSymbol> ContextsOf(Compilation compilation, string? name)
    {
        var contexts = compilation.SourceModule.ReferencedAssemblySymbols
            .Where(static assembly => !IsPlatform(assembly) && assembly.Modules.Any(UsesEntityFramework))
            .Prepend(compilation.Assembly)
            .SelectMany(static assembly => assembly.GlobalNamespace.AllTypes())
            .Where(static type => type is { IsAbstract: false, IsGenericType: false } && type.Inherits(Database.Space, "DbContext"))
            .Where(type => compilation.IsSymbolAccessibleWithin(type, compilation.Assembly))
            .ToList();
        if (string.IsNullOrEmpty(name))
        {
            return contexts;
        }

        var named = contexts.FindAll(type => IsNamed(type, name!));
        return named.Count > 0 ? named : throw new ScaffoldException($"The project has no DbContext named {name}.");
    }

    private static string WhyNone(Compilation compilation, string model, List<Database> databases)
    {
        var type = compilation.SourceModule.ReferencedAssemblySymbols.Where(static assembly => !IsPlatform(assembly))
            .Prepend(compilation.Assembly)
            .SelectMany(static assembly => assembly.GlobalNamespace.AllTypes())
            .FirstOrDefault(type => IsNamed(type, model));
        if (type is null)
        {
            var entities = Names(databases.SelectMany(static database => database.Entities));
            var hint = entities.Length > 0 ? $" The entities are: {entities}." : "";
            return $"The model {model} is unknown: no class has that name.{hint}";
        }

        var set = $"public DbSet<{type.Name}> {Naming.Plural(type.Name)} => Set<{type.Name}>();";
        return databases.Count == 0
            ? $"{model} is in no DbContext, as the project has none. Add EF Core, and a context with '{set}'."
            : $"{model} is in no DbContext. Add '{set}' to {databases[0].Context.Name}.";
    }

    private static bool IsNamed(INamedTypeSymbol type, string name) =>
        type.Name == name || (name.EndsWith("." + type.Name, StringComparison.Ordinal) && type.ToDisplayString() == name);

    private static bool IsPlatform(IAssemblySymbol assembly) => assembly.Name.Split('.')[0] is "System" or "Microsoft";

    private static bool UsesEntityFramework(IModuleSymbol module) =>
        module.ReferencedAssemblies.Any(static reference => reference.Name == Database.Space);

    private static string Names(IEnumerable<INamedTypeSymbol> types) =>
        string.Join(", ", types.Select(static type => type.Name).Distinct());
}
