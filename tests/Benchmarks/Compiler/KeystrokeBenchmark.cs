using System.Collections.Immutable;
using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using Benchmarks.Processes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Benchmarks.Compiler;

/// <summary>
/// What one keystroke costs: the generator and then the analyzers on the open file, against an analyzer that does nothing.
/// Both analyze the edited source beside the generated files, as an editor does.
/// </summary>
internal sealed class KeystrokeBenchmark
{
    private const int FilesPerController = 20;
    private const int Samples = 21;
    private const int OpenControllerFile = 0;
    private const int OpenPlainFile = 1;

    // Each edit changes the digits that follow a mark.
    private const string OpenController = """
        using UrlFramework;

        public class CartController : ActionController
        {
            // note0
            public Item Show(int id0) => new(1, "text0");
            public Reply Back() => Redirect(UrlFor("c0_a0", 1));
            public Reply Again() => Redirect(GoAction("show", 1));
            public Reply Other() => Render(new Item(1, ""), "cart/show");
            public Reply Data() => AsJson(new Item(1, ""));
        }
        """;

    private static readonly Edit[] s_edits =
    [
        new("A method's body", OpenControllerFile, "text", Limit: 2),
        new("A comment", OpenControllerFile, "note", Limit: 2),
        new("A field of an unrelated class", OpenPlainFile, "_count", Limit: 3),
        new("An action's signature", OpenControllerFile, "int id", Limit: 5),
    ];

    private readonly AnalyzerOptions _options;
    private readonly Compilation _saved;
    private GeneratorDriver _driver;
    private int _keystrokes;

    private KeystrokeBenchmark(int controllers)
    {
        var plain = Enumerable.Range(0, (controllers * (FilesPerController - 1)) - 2).Select(PlainClass);
        var routed = Enumerable.Range(0, controllers).Select(c => AppSource.Controller(AppSource.Ours, c));
        var templates = Enumerable.Range(0, controllers * 3).Select(n => $"page/p{n}").Append("cart/show");

        _options = new AnalyzerOptions([.. templates.Select(name => new InMemory.EmptyFile($"/app/Templates/{name}.cshtml"))]);
        _saved = InMemory.Compile([OpenController, .. plain, .. routed, "public record Item(int Id, string Name);"]);
        _driver = InMemory.Driver(_options.AdditionalFiles).RunGenerators(_saved);
    }

    /// <summary>Prints the median cost of each kind of edit, in a project of controllers with ten routes each.</summary>
    public static void Run(int controllers)
    {
        var benchmark = new KeystrokeBenchmark(controllers);
        var warmUp = TimeSpan.FromSeconds(Math.Min(controllers / 5.0, 20));
        for (var clock = Stopwatch.StartNew(); clock.Elapsed < warmUp;)
        {
            Array.ForEach(s_edits, edit => benchmark.Type(edit));
        }

        Console.WriteLine($"\n### One keystroke, {controllers * FilesPerController} files and {controllers * 10} routes\n");
        Console.WriteLine(
            "| Edit | idle analyzer: ms | generator: ms | analyzers: ms | both / idle | at most |\n|---|--:|--:|--:|--:|--:|");
        foreach (var edit in s_edits)
        {
            var costs = Enumerable.Range(0, Samples).Select(_ => benchmark.Type(edit)).ToList();
            var idle = InMemory.Median(costs.ConvertAll(cost => cost.Idle));
            var generator = InMemory.Median(costs.ConvertAll(cost => cost.Generator));
            var analyzers = InMemory.Median(costs.ConvertAll(cost => cost.Analyzers));
            var ratio = (generator + analyzers) / idle;
            Console.WriteLine(string.Create(
                CultureInfo.InvariantCulture,
                $"| {edit.Name} | {idle:0.0} | {generator:0.0} | {analyzers:0.0} | {ratio:0.00} | {edit.Limit} |"));
        }
    }

    private static string PlainClass(int n) => $$"""
        namespace App.Part{{n % 40}};

        public class Service{{n}}(string name) : IDisposable
        {
            private int _count0;

            public string Name => name;
            public int Add(int amount) => Math.Max(0, amount + name.Length);
            public async Task<string> DescribeAsync() => await Task.FromResult($"{name}: {Add(1)}");
            public void Dispose() => GC.SuppressFinalize(this);
        }
        """;

    private Cost Type(Edit edit)
    {
        var before = _saved.SyntaxTrees.ElementAt(edit.File);
        var text = before.GetText();
        var digit = text.ToString().IndexOf(edit.Mark + "0", StringComparison.Ordinal) + edit.Mark.Length;
        var open = before.WithChangedText(text.Replace(digit, 1, (++_keystrokes).ToString(CultureInfo.InvariantCulture)));
        var edited = _saved.ReplaceSyntaxTree(before, open);

        var generated = edited;
        var generator = InMemory.Time(() => _driver = _driver.RunGeneratorsAndUpdateCompilation(edited, out generated, out _));

        // A generated file is parsed when it is first read, which neither side should be the one to pay for.
        var output = generated.SyntaxTrees.Skip(edited.SyntaxTrees.Count()).ToList();
        output.ForEach(tree => tree.GetRoot());

        // Each side gets a compilation of its own, so that the first does no work for the second.
        Compilation Fresh() => _saved.ReplaceSyntaxTree(before, open).AddSyntaxTrees(output);
        var idle = Analyze(Fresh(), open, [new IdleAnalyzer()]);
        return new Cost(idle, generator, Analyze(Fresh(), open, InMemory.Analyzers));
    }

    private double Analyze(Compilation compilation, SyntaxTree open, ImmutableArray<DiagnosticAnalyzer> analyzers) => InMemory.Time(() =>
    {
        var analysis = compilation.WithAnalyzers(analyzers, _options);
        var model = analysis.Compilation.GetSemanticModel(open);
        if (analysis.GetAnalyzerSemanticDiagnosticsAsync(model, null, default).GetAwaiter().GetResult() is [var first, ..])
        {
            throw new InvalidOperationException(first.ToString());
        }
    });

    private sealed record Edit(string Name, int File, string Mark, int Limit);

    private sealed record Cost(double Idle, double Generator, double Analyzers);

    [SuppressMessage("MicrosoftCodeAnalysisCorrectness", "RS1001", Justification = "It is made here, and no compiler may load it.")]
    private sealed class IdleAnalyzer : DiagnosticAnalyzer
    {
        public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics => [InMemory.Analyzers[0].SupportedDiagnostics[0]];

        public override void Initialize(AnalysisContext context)
        {
            context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics);
            context.EnableConcurrentExecution();
            context.RegisterSemanticModelAction(static _ => { });
        }
    }
}
