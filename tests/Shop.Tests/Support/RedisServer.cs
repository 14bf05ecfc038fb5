using System.Diagnostics;
using System.Net.Sockets;

namespace Shop.Tests.Support;

/// <summary>A real Redis on a free loopback port, which saves nothing.</summary>
internal sealed class RedisServer(ChildProcess process, int port) : IDisposable
{
    /// <summary>The setting that points a shop at it.</summary>
    public string Setting => $"ConnectionStrings:Redis=127.0.0.1:{port}";

    public static async Task<RedisServer> StartAsync()
    {
        var port = FreePort();
        var process = new ChildProcess(new ProcessStartInfo(Machine.Redis, ["--bind", "127.0.0.1", "--port", $"{port}", "--save", ""]));
        await process.WaitForAsync("Ready to accept connections");
        return new RedisServer(process, port);
    }

    public void Dispose() => process.Dispose();

    private static int FreePort()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        return ((IPEndPoint)listener.LocalEndpoint).Port;
    }
}
