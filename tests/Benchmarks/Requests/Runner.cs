using System.Diagnostics;
using System.Globalization;
using System.Numerics;
using System.Runtime;

namespace Benchmarks.Requests;

/// <summary>
/// One contender at one work, in a process of its own, so that none tunes the JIT for another. It stays alive and times a short batch
/// whenever it is asked, which lets contenders take turns faster than a shared machine changes its speed.
/// </summary>
internal sealed class Runner : IDisposable
{
    private static readonly TimeSpan s_settled = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan s_longestWarmUp = TimeSpan.FromSeconds(20);
    private static readonly TimeSpan s_batch = TimeSpan.FromMilliseconds(30);

    private readonly Process _process;

    /// <summary>Starts the process, and waits until it is warm.</summary>
    public Runner(Work work, string contender)
    {
        string[] arguments = [typeof(Runner).Assembly.Location, "request", work.Key, contender];
        _process =
            Process.Start(new ProcessStartInfo("dotnet", arguments) { RedirectStandardInput = true, RedirectStandardOutput = true })!;
        Measure();

        // The cores of a shared machine differ in speed for seconds at a time, so every contender gets the same one.
        if (OperatingSystem.IsLinux() || OperatingSystem.IsWindows())
        {
            _process.ProcessorAffinity = (nint)1 << BitOperations.TrailingZeroCount(_process.ProcessorAffinity);
        }
    }

    /// <summary>The child's side: checks the answer, warms up, and then prints nanoseconds and bytes for each line of its input.</summary>
    public static void Serve(string key, string contender)
    {
        var work = Work.All.Single(work => work.Key == key);
        using var app = Contenders.Start(contender);
        var operation = work.Prepare(contender, app);
        var answer = operation() ?? app.Body;
        if (!work.IsRight(answer))
        {
            throw new InvalidOperationException($"{contender} answered {key} with {app.Status}: {answer}");
        }

        var count = WarmUp(operation);
        while (Console.ReadLine() is not null)
        {
            var (nanoseconds, bytes) = Time(operation, count);
            Console.WriteLine(string.Create(CultureInfo.InvariantCulture, $"{nanoseconds} {bytes}"));
        }
    }

    /// <summary>The nanoseconds and bytes of one operation.</summary>
    public double[] Measure()
    {
        _process.StandardInput.WriteLine();
        var line = _process.StandardOutput.ReadLine() ?? throw new InvalidOperationException("A contender ended early.");
        return [.. line.Split(' ').Select(text => double.Parse(text, CultureInfo.InvariantCulture))];
    }

    public void Dispose()
    {
        _process.StandardInput.Close();
        _process.WaitForExit();
        _process.Dispose();
    }

    /// <summary>Runs the operation until the JIT has been idle for a while, and tells how many fit in a batch.</summary>
    private static int WarmUp(Func<string?> operation)
    {
        var (total, idle) = (Stopwatch.StartNew(), Stopwatch.StartNew());
        var count = 100;
        while (idle.Elapsed < s_settled && total.Elapsed < s_longestWarmUp)
        {
            var compiled = JitInfo.GetCompiledMethodCount();
            count = (int)Math.Max(s_batch.TotalNanoseconds / Time(operation, count).Nanoseconds, 1);
            if (JitInfo.GetCompiledMethodCount() > compiled + 1)
            {
                idle.Restart();
            }
        }

        return count;
    }

    private static (double Nanoseconds, double Bytes) Time(Func<string?> operation, int count)
    {
        var allocated = GC.GetTotalAllocatedBytes(precise: true);
        var start = Stopwatch.GetTimestamp();
        for (var i = 0; i < count; i++)
        {
            GC.KeepAlive(operation());
        }

        var elapsed = Stopwatch.GetElapsedTime(start);
        return (elapsed.TotalNanoseconds / count, Math.Round((GC.GetTotalAllocatedBytes(precise: true) - allocated) / (double)count));
    }
}
