using System.Collections.Immutable;
using System.Diagnostics;
using System.Globalization;
using Benchmarks.Processes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using UrlFramework.Generators;
using UrlFramework.Generators.Analyzers;

namespace Benchmarks.Compiler;

/// <summary>
/// The generator and the analyzer, warm, as in an IDE or the compiler server. Each run needs a fresh compilation, whose
/// making is not timed.
/// </summary>
internal static class CompilerBenchmark
{
    private const string Usings = "global using System; global using System.Threading.Tasks;";

    private static readonly ImmutableArray<MetadataReference> s_references =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator)
            .Where(path => !path.StartsWith(AppContext.BaseDirectory, StringComparison.Ordinal) || Path.GetFileName(path) is "UrlFramework.Runtime.dll" or "RazorSlices.dll")
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    public static void Compare()
    {
        static (string, Func<double[]>) Case(string name, string measure) => (name, () => [double.Parse(Command.Self("compile", measure), CultureInfo.InvariantCulture)]);
        Comparison.Run("The generator, 100 controllers of 10 actions", ["ms"], 3, [Case("After an edit to a method's body", "edit"), Case("Cold", "cold")]);
        Comparison.Run("The generator and the analyzer", ["ms"], 1, [Case("10,000 routes", "1000"), Case("1,000 routes", "100")]);
    }

    /// <summary>Prints the median time of one measure, after some seconds of warming up.</summary>
    public static void Run(string measure)
    {
        var trees = Trees(int.TryParse(measure, CultureInfo.InvariantCulture, out var controllers) ? controllers : 100);
        Func<double> once = measure switch
        {
            "cold" => () => Generate(Driver(), Compile(trees)),
            "edit" => () => Edit(trees),
            _ => () => GenerateAndAnalyze(trees),
        };
        for (var clock = Stopwatch.StartNew(); clock.Elapsed.TotalSeconds < 6;)
        {
            once();
        }

        Console.WriteLine(Enumerable.Range(0, controllers > 100 ? 3 : 9).Select(_ => once()).Order().ElementAt(controllers > 100 ? 1 : 4).ToString(CultureInfo.InvariantCulture));
    }

    private static List<SyntaxTree> Trees(int controllers) =>
    [
        .. Enumerable.Range(0, controllers).Select(c => AppSource.Controller(AppSource.Ours, c)).Append(Usings + "public record Item(int Id, string Name);")
            .Select((text, i) => CSharpSyntaxTree.ParseText(text, path: $"{i}.cs")),
    ];

    // New trees over the same syntax, so that nothing remembered for a tree makes a cold run warm.
    private static CSharpCompilation Compile(List<SyntaxTree> trees) => CSharpCompilation.Create(
        "App",
        trees.Select(tree => CSharpSyntaxTree.ParseText(tree.GetText(), path: tree.FilePath)),
        s_references,
        new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary, nullableContextOptions: NullableContextOptions.Enable));

    private static CSharpGeneratorDriver Driver() => CSharpGeneratorDriver.Create(new UrlFrameworkGenerator());

    private static double Time(Action action)
    {
        GC.Collect();
        var clock = Stopwatch.StartNew();
        action();
        return clock.Elapsed.TotalMilliseconds;
    }

    private static double Generate(GeneratorDriver driver, Compilation compilation) => Time(() => driver.RunGenerators(compilation));

    private static double Edit(List<SyntaxTree> trees)
    {
        var compilation = Compile(trees);
        var before = Driver().RunGenerators(compilation);
        var tree = compilation.SyntaxTrees[0];
        var edited = compilation.ReplaceSyntaxTree(tree, CSharpSyntaxTree.ParseText(tree.ToString().Replace("\"tea\"", "\"coffee\"", StringComparison.Ordinal), path: tree.FilePath));

        var after = before;
        var time = Time(() => after = before.RunGenerators(edited));
        static IEnumerable<object> Texts(GeneratorDriver driver) => driver.GetRunResult().Results[0].GeneratedSources.Select(source => source.SourceText);
        return Texts(before).SequenceEqual(Texts(after), ReferenceEqualityComparer.Instance) ? time : throw new InvalidOperationException("A file was regenerated.");
    }

    private static double GenerateAndAnalyze(List<SyntaxTree> trees)
    {
        Compilation compilation = Compile(trees);
        var generating = Time(() => Driver().RunGeneratorsAndUpdateCompilation(compilation, out compilation, out _));

        // The compiler's own binding runs beside the analyzer, so the analyzer's share is taken from the compiler's telemetry.
        var options = new CompilationWithAnalyzersOptions(new AnalyzerOptions([]), null, concurrentAnalysis: false, logAnalyzerExecutionTime: true);
        var result = compilation.WithAnalyzers([new UrlFrameworkAnalyzer()], options).GetAnalysisResultAsync(default).GetAwaiter().GetResult();
        return result.GetAllDiagnostics() is [var first, ..]
            ? throw new InvalidOperationException(first.ToString())
            : generating + result.AnalyzerTelemetryInfo.Values.Single().ExecutionTime.TotalMilliseconds;
    }
}
