using System.Runtime.InteropServices;
using Benchmarks.Compiler;
using Benchmarks.Load;
using Benchmarks.Processes;
using Benchmarks.Requests;

if (args is ["request", var key, var contender])
{
    Runner.Serve(key, contender);
    return 0;
}

if (args is ["compile", var measure])
{
    CompilerBenchmark.Run(measure);
    return 0;
}

Dictionary<string, Action> suites = new()
{
    ["requests"] = RequestSuite.Run,
    ["start"] = ProcessSuite.Start,
    ["aot"] = ProcessSuite.NativeStart,
    ["size"] = SizeSuite.Run,
    ["build"] = ProcessSuite.CleanBuild,
    ["generator"] = CompilerBenchmark.Compare,
    ["load"] = ShopLoad.Run,
};
string[] defaults = [.. suites.Keys];
foreach (var work in Work.All)
{
    suites[work.Key] = () => RequestSuite.Run(work);
}

if (args.Except(suites.Keys).Any())
{
    Console.Error.WriteLine($"Name any of {string.Join(", ", suites.Keys)}; or nothing, to run them all.");
    return 2;
}

Console.WriteLine($"{RuntimeInformation.FrameworkDescription}, {RuntimeInformation.OSDescription}, {Environment.ProcessorCount} cores");
foreach (var name in args.Length > 0 ? args : defaults)
{
    suites[name]();
}

return 0;
