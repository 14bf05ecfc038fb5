using Microsoft.CodeAnalysis;
using UrlFramework.Generators.Reading;
using UrlFramework.Generators.Scaffolding;

namespace UrlFramework.Generators;

/// <summary>The generator's step for <c>dotnet build -t:Scaffold</c>. Any other build has no request, so the step never runs.</summary>
internal static class ScaffoldWiring
{
    public static void Register(IncrementalGeneratorInitializationContext context)
    {
        var requests = context.AnalyzerConfigOptionsProvider.SelectMany(static (options, _) =>
            options.Property("_UrlFrameworkScaffoldModel") is { Length: > 0 } ? new[] { options } : []);
        var inputs = requests.Combine(context.CompilationProvider).Combine(context.AdditionalTextsProvider.Collect());
        context.RegisterSourceOutput(inputs, static (output, input) =>
        {
            var ((options, compilation), files) = input;
            var request = new ScaffoldRequest(
                options.Property("_UrlFrameworkScaffoldModel")!,
                options.Property("_UrlFrameworkScaffoldContext"),
                options.Settings().RootNamespace ?? compilation.AssemblyName ?? "",
                new TemplateFolder(files, options));
            output.AddSource(ScaffoldScript.FileName, Scaffolder.Run(compilation, request).ToString());
        });
    }
}
