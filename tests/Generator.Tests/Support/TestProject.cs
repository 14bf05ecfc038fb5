using System.Collections.Concurrent;
using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using UrlFramework.Generators;

namespace Generator.Tests.Support;

/// <summary>A project in memory. Razor does not run here, so a template is only a file with a name.</summary>
public sealed record TestProject(params string[] Sources)
{
    private const string Usings = """
        global using System;
        global using System.Collections.Generic;
        global using System.Linq;
        global using System.Threading;
        global using System.Threading.Tasks;
        global using Microsoft.AspNetCore.Http;
        global using Microsoft.AspNetCore.Mvc;
        global using UrlFramework;
        """;

    public static readonly CSharpParseOptions ParseOptions = new(LanguageVersion.CSharp14, DocumentationMode.Parse);

    /// <summary>The platform, the runtime and its dependencies, but none of the assemblies that only tests use.</summary>
    public static readonly ImmutableArray<MetadataReference> Platform =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator)
            .Where(path => !path.StartsWith(AppContext.BaseDirectory, StringComparison.Ordinal)
                || Path.GetFileName(path) is "UrlFramework.Runtime.dll" or "RazorSlices.dll")
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    // Projects that start from one compilation share its symbols of the platform, which the compiler would otherwise read again.
    private static readonly ConcurrentDictionary<string, CSharpCompilation> s_empty = new();

    /// <summary>Every analyzer that the package carries.</summary>
    public static ImmutableArray<DiagnosticAnalyzer> Analyzers =>
    [
        .. typeof(UrlFrameworkGenerator).Assembly.GetTypes()
            .Where(type => type.IsDefined(typeof(DiagnosticAnalyzerAttribute), inherit: false))
            .Select(type => (DiagnosticAnalyzer)Activator.CreateInstance(type)!),
    ];

    public string AssemblyName { get; init; } = "App";

    /// <summary>Additional files, by their path within the project.</summary>
    public Dictionary<string, string> Files { get; init; } = [];

    /// <summary>Build properties. <c>RootNamespace</c> is the assembly's name unless given.</summary>
    public Dictionary<string, string> Properties { get; init; } = [];

    public IReadOnlyList<BuiltProject> Libraries { get; init; } = [];

    public NullableContextOptions Nullable { get; init; } = NullableContextOptions.Enable;

    public OutputKind Kind { get; init; } = OutputKind.DynamicallyLinkedLibrary;

    /// <summary>References beyond the platform and <see cref="Libraries"/>.</summary>
    public IReadOnlyList<MetadataReference> References { get; init; } = [];

    /// <summary>Generators that run beside ours.</summary>
    public IReadOnlyList<ISourceGenerator> Generators { get; init; } = [];

    public LanguageVersion Language { get; init; } = LanguageVersion.CSharp14;

    /// <summary>Whether the build runs the generators alone, as Visual Studio's does before it starts the app.</summary>
    public bool SkipsAnalyzers => Properties.ContainsKey("UrlFrameworkAnalyzersSkipped");

    public AnalyzerOptions Options => new(
        [.. Files.Select(file => new MemoryFile(MemoryOptions.ProjectDir + file.Key, file.Value))],
        new MemoryOptions(AssemblyName, Properties));

    /// <summary>The compilation before the generator runs. The sources are <c>Source0.cs</c>, <c>Source1.cs</c> and so on.</summary>
    public CSharpCompilation Compile()
    {
        MetadataReference[] added = [.. References, .. Libraries.Select(library => MetadataReference.CreateFromImage(library.Image))];
        var empty = s_empty.GetOrAdd(AssemblyName, name => CSharpCompilation.Create(name, references: Platform));
        return (added.Length == 0 ? empty : empty.AddReferences(added))
            .WithOptions(new CSharpCompilationOptions(Kind, nullableContextOptions: Nullable, warningLevel: 9999, allowUnsafe: true))
            .AddSyntaxTrees([.. Sources.Select((source, i) => Parse(source, $"Source{i}.cs")), Parse(Usings, "Usings.cs")]);
    }

    public SyntaxTree Parse(string source, string path) =>
        CSharpSyntaxTree.ParseText(source, ParseOptions.WithLanguageVersion(Language), path);

    public GeneratorDriver Driver()
    {
        var options = Options;
        return CSharpGeneratorDriver.Create(
            [new UrlFrameworkGenerator().AsSourceGenerator(), .. Generators],
            options.AdditionalFiles,
            ParseOptions.WithLanguageVersion(Language),
            options.AnalyzerConfigOptionsProvider,
            new(default, trackIncrementalGeneratorSteps: true));
    }

    /// <summary>Runs the generator and the analyzer. Neither may throw.</summary>
    public async Task<BuiltProject> BuildAsync()
    {
        var driver = Driver().RunGeneratorsAndUpdateCompilation(Compile(), out var output, out var ofGenerators);
        var crash = driver.GetRunResult().Results[0].Exception;
        Assert.True(crash is null, crash?.ToString());

        var ofCompiler = SkipsAnalyzers ? output.GetDiagnostics() : await output.WithAnalyzers(Analyzers, Options).GetAllDiagnosticsAsync();
        var diagnostics = ofGenerators.Where(diagnostic => !diagnostic.IsSuppressed).Concat(ofCompiler).ToList();
        Assert.DoesNotContain(diagnostics, diagnostic => diagnostic.Id == "AD0001");
        return new BuiltProject(this, driver, output, diagnostics.FindAll(found => found.Severity != DiagnosticSeverity.Hidden));
    }

    /// <summary>Builds, and requires that nothing warns.</summary>
    public async Task<BuiltProject> BuildCleanAsync()
    {
        var built = await BuildAsync();
        var problems = built.Diagnostics.Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning).ToList();
        Assert.True(problems.Count == 0, string.Join("\n", problems));
        return built;
    }
}
