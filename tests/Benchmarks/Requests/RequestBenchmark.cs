using System.Globalization;
using System.Text.RegularExpressions;
using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Perfolizer.Horology;

namespace Benchmarks.Requests;

/// <summary>One kind of request to one contender. Each runs in a process of its own, so that none tunes the JIT for another.</summary>
public partial class RequestBenchmark
{
    private static MemoryConnection s_app = null!;
    private static LinkGenerator s_links = null!;
    private int _id = 5;

    /// <summary>Checks the contender's answer, measures it, and prints nanoseconds and bytes.</summary>
    public static void Run(string method, string contender)
    {
        s_app = Contenders.Start(contender);
        s_links = s_app.Services.GetRequiredService<LinkGenerator>();
        Check(method);

        var job = Job.Default.WithToolchain(InProcessEmitToolchain.Instance).WithWarmupCount(10).WithIterationCount(10).WithIterationTime(TimeInterval.FromMilliseconds(150));
        var config = ManualConfig.CreateEmpty().AddJob(job).AddDiagnoser(MemoryDiagnoser.Default).WithOptions(ConfigOptions.DisableLogFile).WithArtifactsPath(Scratch.Folder("reports"));
        var report = BenchmarkRunner.Run(typeof(RequestBenchmark), [typeof(RequestBenchmark).GetMethod(method)!], config).Reports.Single();
        Console.WriteLine(string.Create(CultureInfo.InvariantCulture, $"{report.ResultStatistics!.Median} {report.GcStats.GetBytesAllocatedPerOperation(report.BenchmarkCase)}"));
    }

    [Benchmark]
    public void Json() => s_app.Get("/cart/edit/5/");

    [Benchmark]
    public void Page() => s_app.Get("/page/");

    [Benchmark]
    public void Form() => s_app.PostForm("/cart/save/", Signup.Posted);

    [Benchmark]
    public string Helper() => Routes.Cart.Edit(_id);

    [Benchmark]
    public string? LinkGenerator() => s_links.GetPathByName("edit", new RouteValueDictionary { ["id"] = _id });

    private static void Check(string method)
    {
        var benchmark = new RequestBenchmark { _id = 5 };
        var answer = typeof(RequestBenchmark).GetMethod(method)!.Invoke(benchmark, null) as string ?? s_app.Body;
        var isRight = method switch
        {
            nameof(Json) => answer == """{"id":5,"name":"tea"}""",
            nameof(Page) => answer.Contains("<title>Cart</title>", StringComparison.Ordinal) && Row().Count(answer) == 12,
            nameof(Form) => answer == "whole",
            _ => answer == "/cart/edit/5/",
        };
        if (!isRight)
        {
            throw new InvalidOperationException($"{method} answered {s_app.Status}: {answer}");
        }
    }

    [GeneratedRegex("""<td>(\d+)</td><td><a href="/cart/edit/\1/">Tea &amp; cake \1</a>""")]
    private static partial Regex Row();
}
