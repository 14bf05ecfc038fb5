using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Reading;

namespace UrlFramework.Generators.Analyzers;

/// <summary>Reads the classes that Razor has compiled, whether from our templates or from MVC's views.</summary>
internal static class RazorClasses
{
    /// <summary>Each class, with the path that Razor knows its file by. Razor leaves an attribute on the assembly for each.</summary>
    public static IEnumerable<(string Path, INamedTypeSymbol Class)> In(IEnumerable<IAssemblySymbol> assemblies)
    {
        foreach (var item in assemblies.SelectMany(static assembly => assembly.GetAttributes()))
        {
            if (item.Is("Microsoft.AspNetCore.Razor.Hosting", "RazorCompiledItem")
                && item.ConstructorArguments is [{ Value: INamedTypeSymbol type }, _, { Value: string identifier }])
            {
                yield return (identifier.TrimStart('/'), type);
            }
        }
    }

    /// <summary>The type that a template's <c>@model</c> names; null if it takes any model.</summary>
    public static ITypeSymbol? ModelOfTemplate(INamedTypeSymbol template) => ModelOf(template, Symbols.Ours, "ActionTemplate");

    /// <summary>The type that the <c>@model</c> of one of MVC's views names; null if it takes any model.</summary>
    public static ITypeSymbol? ModelOfView(INamedTypeSymbol view) => ModelOf(view, Symbols.Mvc + ".Razor", "RazorPage");

    private static ITypeSymbol? ModelOf(INamedTypeSymbol page, string space, string baseClass)
    {
        var model = page.Lineage().FirstOrDefault(type => type.Is(space, baseClass))?.TypeArguments.FirstOrDefault();
        return model is { TypeKind: TypeKind.Dynamic } || model.IsUnresolved() ? null : model;
    }
}
