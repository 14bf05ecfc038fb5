using System.Diagnostics;
using System.Globalization;
using Benchmarks.Processes;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Benchmarks.Compiler;

/// <summary>The generator and the analyzers, warm, as in an editor or the compiler server. Each measure has a process of its own.</summary>
internal static class CompilerBenchmark
{
    public static void Compare()
    {
        static (string, Func<double[]>) Build(string name, string controllers) =>
            (name, () => [double.Parse(Command.Self("compile", controllers), CultureInfo.InvariantCulture)]);

        Console.Write(Command.Self("compile", "keystrokes:100"));
        Comparison.Run("The generator and the analyzers", ["ms"], 1, [Build("10,000 routes", "1000"), Build("1,000 routes", "100")]);
    }

    /// <summary>Measures a project of so many controllers.</summary>
    /// <param name="measure"><c>100</c> for a whole build, <c>keystrokes:100</c> for edits, <c>bytes:100</c> for their memory.</param>
    public static void Run(string measure)
    {
        var parts = measure.Split(':');
        var controllers = int.Parse(parts[^1], CultureInfo.InvariantCulture);
        if (parts is [var kind, _])
        {
            KeystrokeBenchmark.Run(controllers, isTimed: kind != "bytes");
            return;
        }

        for (var clock = Stopwatch.StartNew(); clock.Elapsed.TotalSeconds < 6;)
        {
            GenerateAndAnalyze(controllers);
        }

        var samples = Enumerable.Range(0, controllers > 100 ? 3 : 9).Select(_ => GenerateAndAnalyze(controllers)).ToList();
        Console.WriteLine(InMemory.Median(samples).ToString(CultureInfo.InvariantCulture));
    }

    private static double GenerateAndAnalyze(int controllers)
    {
        var sources = Enumerable.Range(0, controllers).Select(c => AppSource.Controller(AppSource.Ours, c));
        var compilation = InMemory.Compile(sources.Append("public record Item(int Id, string Name);"));
        var generating = InMemory.Measure(() => InMemory.Driver().RunGeneratorsAndUpdateCompilation(compilation, out compilation, out _));

        // The compiler's own binding runs beside the analyzers, so their share is taken from the compiler's telemetry.
        var options = new CompilationWithAnalyzersOptions(
            new AnalyzerOptions([]), onAnalyzerException: null, concurrentAnalysis: false, logAnalyzerExecutionTime: true);
        var result = compilation.WithAnalyzers(InMemory.Analyzers, options).GetAnalysisResultAsync(default).GetAwaiter().GetResult();
        if (result.GetAllDiagnostics() is [var first, ..])
        {
            throw new InvalidOperationException(first.ToString());
        }

        return generating.Milliseconds + result.AnalyzerTelemetryInfo.Values.Sum(analyzer => analyzer.ExecutionTime.TotalMilliseconds);
    }
}
