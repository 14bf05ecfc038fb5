using System.Diagnostics;
using System.Text;

namespace Package.Tests.Support;

/// <summary>A run of the <c>dotnet</c> command. Disposing it ends the process and its children.</summary>
public sealed class Dotnet : IDisposable
{
    private static readonly TimeSpan s_patience = TimeSpan.FromMinutes(5);

    private readonly Process _process;
    private readonly StringBuilder _output = new();

    public Dotnet(string folder, params string[] arguments)
        : this(new ProcessStartInfo("dotnet", arguments) { WorkingDirectory = folder })
    {
    }

    private Dotnet(ProcessStartInfo start)
    {
        start.RedirectStandardInput = start.RedirectStandardOutput = start.RedirectStandardError = true;

        // The test runner's own MSBuild settings must not reach a user's build, and no node may outlive it holding the pipes.
        foreach (var name in start.Environment.Keys.Where(name => name.StartsWith("MSBuild", StringComparison.OrdinalIgnoreCase)).ToList())
        {
            start.Environment.Remove(name);
        }

        start.Environment["MSBUILDDISABLENODEREUSE"] = "1";
        start.Environment["DOTNET_CLI_UI_LANGUAGE"] = "en";

        // A command ends before it could gain from optimizing the code that it runs most. The value is in hexadecimal milliseconds.
        start.Environment["DOTNET_TC_CallCountingDelayMs"] = "1000";
        _process = Process.Start(start)!;
        _process.OutputDataReceived += Note;
        _process.ErrorDataReceived += Note;
        _process.BeginOutputReadLine();
        _process.BeginErrorReadLine();
    }

    public string Output
    {
        get
        {
            lock (_output)
            {
                return _output.ToString();
            }
        }
    }

    /// <summary>Runs a command that must succeed, and returns what it printed.</summary>
    public static Task<string> RunAsync(string folder, params string[] arguments) => new Dotnet(folder, arguments).EndAsync(succeeds: true);

    /// <summary>Runs a command that must fail, and returns what it printed.</summary>
    public static Task<string> FailAsync(string folder, params string[] arguments) => new Dotnet(folder, arguments).EndAsync(succeeds: false);

    /// <summary>Runs a line of the manual, which may name another program, and must succeed.</summary>
    public static Task<string> RunLineAsync(string folder, string line)
    {
        var start = OperatingSystem.IsWindows() ? new ProcessStartInfo("cmd", ["/c", line]) : new ProcessStartInfo("sh", ["-c", line]);
        start.WorkingDirectory = folder;
        return new Dotnet(start).EndAsync(succeeds: true);
    }

    /// <summary>Waits until a condition holds, failing with the output if the process ends or it takes too long.</summary>
    public async Task UntilAsync(Func<Task<bool>> condition)
    {
        for (var clock = Stopwatch.StartNew(); !await condition(); await Task.Delay(100))
        {
            Assert.True(!_process.HasExited && clock.Elapsed < s_patience, Output);
        }
    }

    /// <summary>Waits until a server listens, after so many restarts. The client keeps cookies and follows redirects.</summary>
    public async Task<HttpClient> ConnectAsync(int restarts = 0)
    {
        const string Mark = "Now listening on: ";
        await UntilAsync(() => Task.FromResult(Output.Split(Mark).Length > restarts + 1));
        var address = Output.Split(Mark)[restarts + 1].Split('\n')[0].Trim();
        return new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = new Uri(address) };
    }

    public void Dispose()
    {
        // Finding the children means reading the machine's whole list of processes.
        if (!_process.HasExited)
        {
            _process.Kill(entireProcessTree: true);
        }

        _process.WaitForExit(s_patience);
        _process.Dispose();
    }

    private async Task<string> EndAsync(bool succeeds)
    {
        using (this)
        {
            await _process.WaitForExitAsync().WaitAsync(s_patience);
            Assert.True(_process.ExitCode == 0 == succeeds, $"{string.Join(' ', _process.StartInfo.ArgumentList)}\n{Output}");
            return Output;
        }
    }

    private void Note(object sender, DataReceivedEventArgs line)
    {
        lock (_output)
        {
            _output.Append(line.Data).Append('\n');
        }
    }
}
