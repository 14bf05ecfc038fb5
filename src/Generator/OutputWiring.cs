using Microsoft.CodeAnalysis;

namespace UrlFramework.Generators;

/// <summary>The generator's last step for a file that only some projects get.</summary>
internal static class OutputWiring
{
    /// <summary>Adds a file, unless its text comes out as null.</summary>
    public static void Write<T>(
        this IncrementalGeneratorInitializationContext context, IncrementalValueProvider<T> source, string file, Func<T, string?> emit) =>
        context.RegisterSourceOutput(source, (output, model) =>
        {
            if (emit(model) is { } text)
            {
                output.AddSource(file, text);
            }
        });
}
