using System.Diagnostics;
using System.Net.Http.Headers;

namespace Benchmarks.Processes;

/// <summary>What only a whole process shows: its start, its memory and its build.</summary>
internal static class ProcessSuite
{
    public static void Start()
    {
        string[] contenders = [AppSource.Ours, AppSource.Rdg, AppSource.Mvc, AppSource.Fast, AppSource.Floor];
        CompareStarts("Start to first response, 1,000 routes", 11, contenders.Select(name => new GeneratedApp(name, 1_000)));
        CompareStarts("Start to first response, 10,000 routes", 5, contenders.Select(name => new GeneratedApp(name, 10_000)));
    }

    public static void NativeStart() =>
        CompareStarts("Native AOT start, 1,000 routes", 21, new[] { AppSource.Ours, AppSource.Rdg, AppSource.Floor }.Select(name => new GeneratedApp(name, 1_000, native: true)));

    /// <summary>Builds with the analyzers on, and a compiler server that three unmeasured builds of each have warmed.</summary>
    public static void CleanBuild()
    {
        var apps = new[] { AppSource.Ours, AppSource.Rdg }.Select(name => new GeneratedApp(name, 1_000)).ToList();
        Enumerable.Repeat(apps, 3).SelectMany(round => round).ToList().ForEach(app => Command.Dotnet(app.Folder, "build", "--no-incremental"));
        Comparison.Run("Clean build, 1,000 routes", ["ms"], 15, apps.Select(app => (app.Contender, (Func<double[]>)(() =>
        {
            var clock = Stopwatch.StartNew();
            Command.Dotnet(app.Folder, "build", "--no-restore", "--no-incremental");
            return [clock.Elapsed.TotalMilliseconds];
        }))));
    }

    private static void CompareStarts(string title, int rounds, IEnumerable<GeneratedApp> apps) =>
        Comparison.Run(title, ["CPU ms", "MB"], rounds, apps.Select(app => app.Build()).ToList().Select(app => (app.Contender, (Func<double[]>)(() => Measure(app)))));

    /// <summary>Takes the figures at the first response, and then checks an action of every kind.</summary>
    private static double[] Measure(GeneratedApp app)
    {
        using var server = app.IsNative ? new Server(Path.Combine(app.Folder, "bin/out/App"), app.Folder) : new Server("dotnet", app.Folder, "bin/out/App.dll");
        using var client = server.NewClient();
        Check(client, 0, 0);
        double[] figures = [server.CpuMilliseconds, server.ResidentMegabytes];
        for (var a = 0; a < Signature.All.Length && app.Controllers > 0; a++)
        {
            Check(client, app.Controllers - 1, a);
        }

        return figures;
    }

    private static void Check(HttpClient client, int c, int a)
    {
        var action = Signature.All[a];
        using var request = new HttpRequestMessage(HttpMethod.Parse(action.Method), $"/c{c}/a{a}{action.Sample}");
        request.Content = action.Method == "Post" ? new StringContent(Signature.Posted, new MediaTypeHeaderValue("application/json")) : null;
        using var response = client.Send(request);
        using var body = new StreamReader(response.Content.ReadAsStream());
        if (body.ReadToEnd() is var answer && answer != action.Answer)
        {
            throw new InvalidOperationException($"{request.Method} {request.RequestUri} answered {(int)response.StatusCode}: {answer}");
        }
    }
}
