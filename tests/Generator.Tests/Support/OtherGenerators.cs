using System.Reflection;
using Microsoft.CodeAnalysis;

namespace Generator.Tests.Support;

/// <summary>Generators that a real project has beside ours.</summary>
public static class OtherGenerators
{
    /// <summary>The serializer's own, from the SDK.</summary>
    public static ISourceGenerator Json
    {
        get
        {
            var path = typeof(OtherGenerators).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
                .Single(metadata => metadata.Key == "JsonGenerator").Value!;
            var type = Assembly.LoadFrom(path).GetType("System.Text.Json.SourceGeneration.JsonSourceGenerator", throwOnError: true)!;
            return ((IIncrementalGenerator)Activator.CreateInstance(type)!).AsSourceGenerator();
        }
    }

    /// <summary>One that writes the given source, which ours cannot see.</summary>
    public static ISourceGenerator Writing(string source) => new Writer(source).AsSourceGenerator();

    private sealed class Writer(string source) : IIncrementalGenerator
    {
        public void Initialize(IncrementalGeneratorInitializationContext context) =>
            context.RegisterSourceOutput(context.ParseOptionsProvider, (output, _) => output.AddSource("Other.g.cs", source));
    }
}
