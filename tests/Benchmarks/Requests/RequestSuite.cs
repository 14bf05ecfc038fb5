namespace Benchmarks.Requests;

/// <summary>Requests and links in process.</summary>
internal static class RequestSuite
{
    // The JIT lays each process out a little differently, so every contender gets several.
    private const int Processes = 3;
    private const int Rounds = Processes * 11;

    public static void Run() => Array.ForEach(Work.All, Run);

    public static void Run(Work work)
    {
        var contenders = work.Peers.Prepend(Contenders.Ours)
            .Select(name => (Name: name, Runners: Enumerable.Range(0, Processes).Select(_ => new Runner(work, name)).ToList()))
            .ToList();
        Comparison.Run(work.Title, ["ns", "bytes"], Rounds, contenders.Select(contender => (contender.Name, InTurn(contender.Runners))));
        contenders.ForEach(contender => contender.Runners.ForEach(runner => runner.Dispose()));
    }

    private static Func<double[]> InTurn(List<Runner> runners)
    {
        var turn = 0;
        return () => runners[turn++ % runners.Count].Measure();
    }
}
