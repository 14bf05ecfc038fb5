using System.Collections.Immutable;
using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Benchmarks.Compiler;

/// <summary>
/// What one keystroke costs: the generator and then the analyzers on the open file, against an analyzer that does nothing.
/// Both analyze the edited source beside the generated files, as an editor does.
/// </summary>
internal sealed class KeystrokeBenchmark
{
    private const int Samples = 21;

    private static readonly Edit[] s_edits =
    [
        new("A method's body", "text", Limit: 2),
        new("A comment", "note", Limit: 2),
        new("A field of an unrelated class", "_count", Limit: 2),
        new("A private field of an entity behind the injected database", "_visits", Limit: 2),
        new("A property of that entity", "Title", Limit: 2),
        new("A new namespace", "Fresh", Limit: 2),
        new("A method's body in a referenced project", "reply", Limit: 2),
        new("An action's signature", "key", Limit: 5),
        new("A member of a model that all controllers take", "Remark", Limit: null),
    ];

    private readonly AnalyzerOptions _options;
    private readonly Compilation _saved;
    private GeneratorDriver _driver;
    private int _keystrokes;

    private KeystrokeBenchmark(int controllers)
    {
        var templates = Enumerable.Range(0, controllers * 3).Select(n => $"page/p{n}").Append("cart/show");

        _options = new AnalyzerOptions([.. templates.Select(name => new InMemory.EmptyFile($"/app/Templates/{name}.cshtml"))]);
        _saved = EditedApp.Compile(controllers);
        _driver = InMemory.Driver(_options.AdditionalFiles).RunGenerators(_saved);
    }

    /// <summary>Prints the median cost of each kind of edit, in a project of controllers with ten routes each.</summary>
    /// <param name="controllers">The number of controllers.</param>
    /// <param name="isTimed">False to print only the bytes, which need no warming up and no quiet machine.</param>
    public static void Run(int controllers, bool isTimed)
    {
        var benchmark = new KeystrokeBenchmark(controllers);
        var warmUp = TimeSpan.FromSeconds(isTimed ? Math.Min(controllers / 5.0, 20) : 0);
        for (var clock = Stopwatch.StartNew(); clock.Elapsed < warmUp;)
        {
            Array.ForEach(s_edits, edit => benchmark.Type(edit));
        }

        var unit = isTimed ? "ms" : "MB";
        Console.WriteLine($"\n### One keystroke, {controllers * EditedApp.FilesPerController} files and {controllers * 10} routes\n");
        Console.WriteLine($"| Edit | idle analyzer: {unit} | generator: {unit} | analyzers: {unit} | both / idle | at most |");
        Console.WriteLine("|---|--:|--:|--:|--:|--:|");
        foreach (var edit in s_edits)
        {
            // The first keystroke of a kind also takes back the edit before it.
            var costs = Enumerable.Range(0, 1 + (isTimed ? Samples : 1)).Select(_ => benchmark.Type(edit)).ToList()[1..];
            double Median(Func<Keystroke, Cost> part) =>
                InMemory.Median([.. costs.Select(part).Select(cost => isTimed ? cost.Milliseconds : cost.Megabytes)]);

            var (idle, generator, analyzers) = (Median(each => each.Idle), Median(each => each.Generator), Median(each => each.Analyzers));
            var ratio = (generator + analyzers) / idle;
            Console.WriteLine(string.Create(
                CultureInfo.InvariantCulture,
                $"| {edit.Name} | {idle:0.0} | {generator:0.0} | {analyzers:0.0} | {ratio:0.00} | {edit.Limit} |"));
        }
    }

    private static SyntaxTree? FileWith(Edit edit, Compilation project) =>
        project.SyntaxTrees.FirstOrDefault(file => file.ToString().Contains(edit.Mark + "0", StringComparison.Ordinal));

    private SyntaxTree Typed(Edit edit, SyntaxTree file)
    {
        var text = file.GetText();
        var digit = text.ToString().IndexOf(edit.Mark + "0", StringComparison.Ordinal) + edit.Mark.Length;
        return file.WithChangedText(text.Replace(digit, 1, (++_keystrokes).ToString(CultureInfo.InvariantCulture)));
    }

    /// <summary>What makes a new compilation with the edit, and the file to analyze: the edited one, or else a controller.</summary>
    private (Func<Compilation> Compile, SyntaxTree Open) Apply(Edit edit)
    {
        if (FileWith(edit, _saved) is { } own)
        {
            var open = Typed(edit, own);
            return (() => _saved.ReplaceSyntaxTree(own, open), open);
        }

        var library = _saved.References.OfType<CompilationReference>().Single();
        var file = FileWith(edit, library.Compilation)!;
        var typed = Typed(edit, file);
        Compilation Compile() => _saved.ReplaceReference(library, library.Compilation.ReplaceSyntaxTree(file, typed).ToMetadataReference());
        return (Compile, _saved.SyntaxTrees.First());
    }

    private Keystroke Type(Edit edit)
    {
        var (compile, open) = Apply(edit);
        var edited = compile();
        var generated = edited;
        var generator = InMemory.Measure(() => _driver = _driver.RunGeneratorsAndUpdateCompilation(edited, out generated, out _));

        // A generated file is parsed when it is first read, which neither side should be the one to pay for.
        var output = generated.SyntaxTrees.Skip(edited.SyntaxTrees.Count()).ToList();
        output.ForEach(tree => tree.GetRoot());

        // Each side gets a compilation of its own, so that the first does no work for the second.
        var idle = Analyze(compile().AddSyntaxTrees(output), open, [new IdleAnalyzer()]);
        return new Keystroke(idle, generator, Analyze(compile().AddSyntaxTrees(output), open, InMemory.Analyzers));
    }

    private Cost Analyze(Compilation compilation, SyntaxTree open, ImmutableArray<DiagnosticAnalyzer> analyzers) => InMemory.Measure(() =>
    {
        var analysis = compilation.WithAnalyzers(analyzers, _options);
        var model = analysis.Compilation.GetSemanticModel(open);
        if (analysis.GetAnalyzerSemanticDiagnosticsAsync(model, null, default).GetAwaiter().GetResult() is [var first, ..])
        {
            throw new InvalidOperationException(first.ToString());
        }
    });

    private sealed record Edit(string Name, string Mark, int? Limit);

    private sealed record Keystroke(Cost Idle, Cost Generator, Cost Analyzers);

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
