using System.Reflection;
using System.Runtime.InteropServices;
using System.Runtime.Loader;
using Microsoft.CodeAnalysis;

namespace Generator.Tests.Templates;

/// <summary>The SDK's own Razor generator. It is slow to start, so the tests that need only its classes use a stand-in.</summary>
internal static class RealRazor
{
    private const string Compiler = "Microsoft.CodeAnalysis.Razor.Compiler";

    private static readonly Type s_generator = new RazorContext(Folder())
        .LoadFromAssemblyName(new AssemblyName(Compiler))
        .GetType("Microsoft.NET.Sdk.Razor.SourceGenerators.RazorSourceGenerator", throwOnError: true)!;

    public static ISourceGenerator Create() => ((IIncrementalGenerator)Activator.CreateInstance(s_generator)!).AsSourceGenerator();

    private static string Folder() =>
        Directory.GetDirectories(Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "../../../sdk"), "10.*")
            .Select(sdk => Path.GetFullPath(Path.Combine(sdk, "Sdks/Microsoft.NET.Sdk.Razor/source-generators")))
            .Where(Directory.Exists)
            .Max(StringComparer.Ordinal)!;

    /// <summary>Gives Razor the compiler that these tests load, although it asks for the SDK's later one.</summary>
    private sealed class RazorContext(string folder) : AssemblyLoadContext
    {
        protected override Assembly Load(AssemblyName assemblyName)
        {
            var own = Path.Combine(folder, assemblyName.Name + ".dll");
            return File.Exists(own) ? LoadFromAssemblyPath(own) : Default.LoadFromAssemblyName(new AssemblyName(assemblyName.Name!));
        }
    }
}
