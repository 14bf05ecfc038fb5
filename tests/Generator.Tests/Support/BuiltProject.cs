using System.Reflection;
using System.Runtime.Loader;
using Microsoft.CodeAnalysis;

namespace Generator.Tests.Support;

/// <summary>A project after the generator and the analyzer have run, with the compiler's diagnostics among its own.</summary>
public sealed record BuiltProject(TestProject Project, GeneratorDriver Driver, Compilation Output, IReadOnlyList<Diagnostic> Diagnostics)
{
    public byte[] Image => field ??= Emit();

    /// <summary>The project and its libraries, loaded apart from every other test's.</summary>
    public Assembly Assembly => field ??= Load(new AssemblyLoadContext(Project.AssemblyName));

    /// <summary>Serves the project with the generated <c>MapUrlFramework()</c>.</summary>
    public Task<TestApp> ServeAsync(Action<WebApplicationBuilder>? build = null) => TestApp.StartAsync(
        app => Assembly.GetType("Microsoft.AspNetCore.Builder.GeneratedUrlFrameworkExtensions")!.GetMethod("MapUrlFramework")!
            .Invoke(null, BindingFlags.DoNotWrapExceptions, null, [app], null),
        build);

    private Assembly Load(AssemblyLoadContext context)
    {
        foreach (var library in Project.Libraries)
        {
            context.LoadFromStream(new MemoryStream(library.Image));
        }

        return context.LoadFromStream(new MemoryStream(Image));
    }

    private byte[] Emit()
    {
        using var stream = new MemoryStream();
        var result = Output.Emit(stream);
        Assert.True(result.Success, string.Join("\n", result.Diagnostics));
        return stream.ToArray();
    }
}
