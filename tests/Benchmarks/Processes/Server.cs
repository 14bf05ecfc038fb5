using System.Diagnostics;
using System.Globalization;
using System.Net;
using System.Net.Sockets;

namespace Benchmarks.Processes;

/// <summary>An app in a process of its own, on loopback.</summary>
internal sealed class Server : IDisposable
{
    private readonly Process _process;

    /// <summary>Starts a program, and waits until it listens.</summary>
    public Server(string program, string folder, params string[] arguments)
    {
        using (var probe = new TcpListener(IPAddress.Loopback, 0))
        {
            probe.Start();
            Address = new Uri($"http://{probe.LocalEndpoint}");
        }

        _process = Process.Start(new ProcessStartInfo(program, [.. arguments, "--urls", Address.OriginalString]) { WorkingDirectory = folder, RedirectStandardOutput = true })!;
        _process.OutputDataReceived += (_, line) => Note(line.Data);
        _process.BeginOutputReadLine();
        for (var clock = Stopwatch.StartNew(); !IsListening(); Thread.Sleep(5))
        {
            if (_process.HasExited || clock.Elapsed > TimeSpan.FromMinutes(3))
            {
                Dispose();
                throw new InvalidOperationException($"{program} did not start.");
            }
        }
    }

    public Uri Address { get; }

    public int LoggedErrors { get; private set; }

    /// <summary>The CPU time of all its threads. Linux's scheduler counts in nanoseconds, where the process's own figure has steps of 10 ms.</summary>
    public double CpuMilliseconds => OperatingSystem.IsLinux()
        ? Directory.GetDirectories($"/proc/{_process.Id}/task").Sum(Nanoseconds) / 1e6
        : Refreshed().TotalProcessorTime.TotalMilliseconds;

    public double ResidentMegabytes => Refreshed().WorkingSet64 / 1024.0 / 1024;

    public HttpClient NewClient() => new(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = Address, Timeout = TimeSpan.FromMinutes(3) };

    public void Dispose()
    {
        _process.Kill();
        _process.WaitForExit();
        _process.Dispose();
    }

    private static double Nanoseconds(string thread)
    {
        try
        {
            return double.Parse(File.ReadAllText(thread + "/schedstat").Split(' ')[0], CultureInfo.InvariantCulture);
        }
        catch (IOException)
        {
            // The thread has just ended.
            return 0;
        }
    }

    private void Note(string? line)
    {
        LoggedErrors += line?.StartsWith("fail:", StringComparison.Ordinal) == true ? 1 : 0;
        if (LoggedErrors is > 0 and <= 3)
        {
            Console.Error.WriteLine(line);
        }
    }

    private Process Refreshed()
    {
        _process.Refresh();
        return _process;
    }

    private bool IsListening()
    {
        using var socket = new Socket(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp);
        try
        {
            socket.Connect(IPAddress.Loopback, Address.Port);
            return true;
        }
        catch (SocketException)
        {
            return false;
        }
    }
}
