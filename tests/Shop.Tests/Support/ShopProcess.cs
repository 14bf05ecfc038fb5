using System.Diagnostics;

namespace Shop.Tests.Support;

/// <summary>The shop as a process on a free loopback port, with a database and a home folder, and so a key ring, of its own.</summary>
internal sealed class ShopProcess(ChildProcess process, TempFolder folder, Uri address) : IDisposable
{
    public Uri Address { get; } = address;

    public string Output => process.Output;

    /// <summary>Starts the shop that was built with the tests.</summary>
    public static Task<ShopProcess> StartAsync(params string[] settings) =>
        StartAsync(new ProcessStartInfo(Machine.Dotnet, [typeof(Routes).Assembly.Location]) { WorkingDirectory = Machine.ShopFolder }, settings);

    public static async Task<ShopProcess> StartAsync(ProcessStartInfo start, params string[] settings)
    {
        var folder = new TempFolder();
        start.Environment["HOME"] = start.Environment["LOCALAPPDATA"] = folder.Root;
        string[] defaults =
        [
            "urls=http://127.0.0.1:0",
            "environment=Production",
            $"Shop:Database={folder["shop.db"]}",
            $"Shop:AdminPassword={Visitor.AdminPassword}",
            "Shop:SignInsPerMinute=1000",
        ];
        foreach (var setting in defaults.Concat(settings))
        {
            start.ArgumentList.Add("--" + setting);
        }

        var process = new ChildProcess(start);
        return new ShopProcess(process, folder, new Uri(await process.WaitForAsync("Now listening on: ")));
    }

    /// <summary>A visitor who keeps cookies here, or in a jar that is shared with another instance's visitor.</summary>
    public Visitor NewVisitor(CookieContainer? jar = null, bool followRedirects = true) =>
        new(new HttpClient(new SocketsHttpHandler { CookieContainer = jar ?? new(), AllowAutoRedirect = followRedirects, UseProxy = false }) { BaseAddress = Address });

    public void Kill() => process.Dispose();

    public void Dispose()
    {
        process.Dispose();
        folder.Dispose();
    }
}
