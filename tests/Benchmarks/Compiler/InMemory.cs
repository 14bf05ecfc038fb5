using System.Collections.Immutable;
using System.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;
using UrlFramework.Generators;

namespace Benchmarks.Compiler;

/// <summary>The time that some work takes, and the memory that it allocates.</summary>
internal sealed record Cost(double Milliseconds, double Megabytes);

/// <summary>The compiler, the generator and the analyzers, in this process.</summary>
internal static class InMemory
{
    private static readonly ImmutableArray<MetadataReference> s_references =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator)
            .Where(IsSeenByApps)
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    /// <summary>Every analyzer that the package carries.</summary>
    public static ImmutableArray<DiagnosticAnalyzer> Analyzers { get; } =
    [
        .. typeof(UrlFrameworkGenerator).Assembly.GetTypes()
            .Where(type => type.IsDefined(typeof(DiagnosticAnalyzerAttribute), inherit: false))
            .Select(type => (DiagnosticAnalyzer)Activator.CreateInstance(type)!),
    ];

    public static Compilation Compile(IEnumerable<string> sources) => CSharpCompilation.Create(
        "App",
        sources.Append("global using System; global using System.Threading.Tasks;")
            .Select((text, i) => CSharpSyntaxTree.ParseText(text, path: $"{i}.cs")),
        s_references,
        new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary, nullableContextOptions: NullableContextOptions.Enable));

    public static GeneratorDriver Driver(params IEnumerable<AdditionalText> files) =>
        CSharpGeneratorDriver.Create([new UrlFrameworkGenerator().AsSourceGenerator()], files);

    public static Cost Measure(Action work)
    {
        GC.Collect();
        var before = GC.GetTotalAllocatedBytes(precise: true);
        var clock = Stopwatch.StartNew();
        work();
        return new Cost(clock.Elapsed.TotalMilliseconds, (GC.GetTotalAllocatedBytes(precise: true) - before) / 1e6);
    }

    public static double Median(IReadOnlyCollection<double> samples) => samples.Order().ElementAt(samples.Count / 2);

    private static bool IsSeenByApps(string assembly) =>
        !assembly.StartsWith(AppContext.BaseDirectory, StringComparison.Ordinal)
        || Path.GetFileName(assembly) is "UrlFramework.Runtime.dll" or "RazorSlices.dll";

    internal sealed class EmptyFile(string path) : AdditionalText
    {
        public override string Path => path;

        public override SourceText GetText(CancellationToken cancellationToken = default) => SourceText.From("");
    }
}
