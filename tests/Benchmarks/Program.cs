using System.Runtime.InteropServices;
using Benchmarks.Compiler;
using Benchmarks.Load;
using Benchmarks.Processes;
using Benchmarks.Requests;

if (args is ["request", var method, var contender])
{
    RequestBenchmark.Run(method, contender);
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
    ["build"] = ProcessSuite.CleanBuild,
    ["generator"] = CompilerBenchmark.Compare,
    ["load"] = ShopLoad.Run,
};
if (args.Except(suites.Keys).Any())
{
    Console.Error.WriteLine($"Name any of {string.Join(", ", suites.Keys)}; or nothing, to run them all.");
    return 2;
}

Console.WriteLine($"{RuntimeInformation.FrameworkDescription}, {RuntimeInformation.OSDescription}, {Environment.ProcessorCount} cores");
foreach (var name in args.Length > 0 ? args : [.. suites.Keys])
{
    suites[name]();
}

return 0;
