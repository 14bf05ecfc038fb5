using Microsoft.CodeAnalysis;

namespace UrlFramework.Generators.Reading;

/// <summary>Recognizes a class that derives from another project's controller to test it, and not to serve it.</summary>
internal static class TestDoubles
{
    private static readonly string[] s_testFrameworks =
        ["xunit.", "nunit.", "MSTest.", "TUnit.", "Microsoft.VisualStudio.TestPlatform.", "Microsoft.Testing."];

    public static bool Includes(INamedTypeSymbol type)
    {
        var foreign = ControllerClasses.Of(type)
            .FindAll(owner => !SymbolEqualityComparer.Default.Equals(owner.ContainingAssembly, type.ContainingAssembly));
        foreign.RemoveAll(static owner => owner.Is(Symbols.Ours, "MvcActionController"));
        if (foreign.Count == 0 || type.GetAttributes().Has(Symbols.Mvc, "Controller"))
        {
            return false;
        }

        // A class that derives from an abstract base may be a real controller of the test project. A nested or file-local one belongs to
        // a single test, and is always a double.
        var isNested = type.ContainingType is not null || type.IsFileLocal;
        var doubled = foreign.Find(owner => isNested || owner is { IsAbstract: false, IsGenericType: false });
        return doubled is not null && (IsTestProject(type.ContainingAssembly) || IsApp(doubled.ContainingAssembly));
    }

    private static bool IsTestProject(IAssemblySymbol assembly) => assembly.Modules
        .SelectMany(static module => module.ReferencedAssemblies)
        .Any(static reference => s_testFrameworks.Any(start => reference.Name.StartsWith(start, StringComparison.OrdinalIgnoreCase)));

    // An app is known by its class Program, because its reference assembly has no entry point.
    private static bool IsApp(IAssemblySymbol assembly) => assembly.TypeNames.Contains("Program");
}
