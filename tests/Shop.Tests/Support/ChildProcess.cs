using System.Collections.Concurrent;
using System.Diagnostics;

namespace Shop.Tests.Support;

/// <summary>A program that a test started. Disposing kills it.</summary>
internal sealed class ChildProcess : IDisposable
{
    private readonly Process _process;
    private readonly ConcurrentQueue<string> _lines = new();
    private bool _disposed;

    public ChildProcess(ProcessStartInfo start)
    {
        start.RedirectStandardOutput = start.RedirectStandardError = true;
        _process = new Process { StartInfo = start };
        _process.OutputDataReceived += Keep;
        _process.ErrorDataReceived += Keep;
        _process.Start();
        _process.BeginOutputReadLine();
        _process.BeginErrorReadLine();
    }

    public string Output => string.Join('\n', _lines);

    /// <summary>Waits for a line with this text, and returns what follows the text on it.</summary>
    public async Task<string> WaitForAsync(string text)
    {
        for (var waited = Stopwatch.StartNew(); !_process.HasExited && waited.Elapsed < TimeSpan.FromMinutes(2); await Task.Delay(25))
        {
            if (_lines.FirstOrDefault(line => line.Contains(text, StringComparison.Ordinal)) is { } found)
            {
                return found.Split(text)[1];
            }
        }

        Dispose();
        throw new InvalidOperationException($"The program never wrote '{text}':\n{Output}");
    }

    public async Task<int> ExitCodeAsync()
    {
        await _process.WaitForExitAsync().WaitAsync(TimeSpan.FromMinutes(20));
        return _process.ExitCode;
    }

    public void Dispose()
    {
        if (!_disposed)
        {
            _disposed = true;
            _process.Kill(entireProcessTree: true);
            _process.WaitForExit();
            _process.Dispose();
        }
    }

    private void Keep(object sender, DataReceivedEventArgs line) => _lines.Enqueue(line.Data ?? "");
}
