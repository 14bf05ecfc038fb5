using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using UrlFramework.Generators.Model;

namespace UrlFramework.Generators.Reading;

/// <summary>Reads what a project's references, settings and assembly attributes say.</summary>
internal static class AssemblyReader
{
    private const LanguageVersion OldestLanguage = LanguageVersion.CSharp12;

    /// <summary>The assembly; null if it does not reference the runtime.</summary>
    public static AssemblyDeclarations? Read(Compilation compilation, string rootNamespace)
    {
        var references = compilation.SourceModule.ReferencedAssemblies;
        if (!references.Any(LibraryReader.IsRuntime))
        {
            return null;
        }

        List<Fault> routesFaults = [];
        var routes = RoutesClassReader.Read(compilation, rootNamespace, routesFaults);
        var language = ((CSharpCompilation)compilation).LanguageVersion;
        var canCompile = language >= OldestLanguage;
        return new AssemblyDeclarations
        {
            Routes = routes,
            RoutesFaults = [.. routesFaults],
            Libraries = [.. LibraryReader.Read(compilation)],
            DescribesApi = references.Any(OpenApiReferences.IsDescriber),
            CanCompile = canCompile,
            Faults = canCompile
                ? [.. LibraryReader.CheckExclusions(compilation, routes), .. LostDeclarations.OnAssembly(compilation)]
                : [TooOld(language)],
        };
    }

    private static Fault TooOld(LanguageVersion language) =>
        new(ProjectCause.LanguageVersion, Place.Project, language.ToDisplayString(), OldestLanguage.ToDisplayString());
}
