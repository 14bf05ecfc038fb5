using System.Globalization;
using System.Net;
using System.Net.Sockets;
using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Benchmarks.Processes;

namespace Benchmarks.Load;

/// <summary>The shop under wrk for a minute, beside visitors who check their own flash messages and clients that hang up.</summary>
internal sealed partial class ShopLoad(Server shop, CancellationToken over)
{
    private const int Seconds = 60;
    private const int Visitors = 4;

    private int _visits;
    private int _wrongMessages;
    private int _hangUps;

    public static void Run()
    {
        var folder = Scratch.Folder("shop");
        Command.Dotnet(Scratch.Repository, "publish", "samples/Shop", "-o", folder, "-p:PublishAot=false");
        var data = Directory.CreateTempSubdirectory();
        string[] arguments =
        [
            "Shop.dll",
            $"--Shop:Database={data.FullName}/shop.db",
            "--Logging:LogLevel:Default=Error",

            // The form that wrk posts with errors would otherwise get 429.
            $"--Shop:SignInsPerMinute={int.MaxValue}",
        ];
        using (var shop = new Server("dotnet", folder, arguments))
        {
            using var over = new CancellationTokenSource(TimeSpan.FromSeconds(Seconds));
            new ShopLoad(shop, over.Token).RunAsync().GetAwaiter().GetResult();
        }

        data.Delete(recursive: true);
    }

    private async Task RunAsync()
    {
        using var client = shop.NewClient();
        var products = JsonNode.Parse(await client.GetStringAsync("/api/products/"))!.AsArray().Where(product => (int?)product!["stock"] != 0).Take(Visitors);
        var clients = products.Select(product => VisitAsync((int)product!["id"]!, (string)product["name"]!)).Append(HangUpAsync()).ToList();
        var wrk = Task.Run(() => Command.Run("wrk", Scratch.Repository, "-t1", "-c32", $"-d{Seconds}s", "-s", "tests/Benchmarks/Load/mix.lua", shop.Address.ToString()));

        List<double> memory = [];
        while (memory.Count < Seconds / 10)
        {
            await Task.Delay(TimeSpan.FromSeconds(10));
            memory.Add(shop.ResidentMegabytes);
        }

        await Task.WhenAll(clients);
        var counts = (await wrk).Trim().Split('\n')[^1].Split(' ');
        Console.WriteLine($"""

            ### The shop under load for {Seconds} seconds

            | | |
            |---|--:|
            | Requests from wrk | {counts[0]} |
            | 5xx among them | {counts[1]} |
            | Errors in the shop's log | {shop.LoggedErrors} |
            | Flash messages checked | {_visits} |
            | Missing, repeated or another visitor's | {_wrongMessages} |
            | Clients that hung up | {_hangUps} |
            | Resident MB, every 10 seconds | {string.Join(", ", memory.Select(size => size.ToString("0", CultureInfo.InvariantCulture)))} |
            """);
        if (counts[1] != "0" || shop.LoggedErrors + _wrongMessages > 0 || _visits == 0)
        {
            throw new InvalidOperationException("The shop failed under load.");
        }
    }

    /// <summary>Each visitor adds a product of their own, must be told of that one alone, and must be told once.</summary>
    private async Task VisitAsync(int id, string name)
    {
        using var client = shop.NewClient();
        async Task<string[]> MessagesAsync(string url, string form)
        {
            using var body = new StringContent(form, Encoding.UTF8, "application/x-www-form-urlencoded");
            using var response = (await client.PostAsync(url, body)).EnsureSuccessStatusCode();
            return [.. Message().Matches(await response.Content.ReadAsStringAsync()).Select(match => WebUtility.HtmlDecode(match.Groups[1].Value).Trim())];
        }

        while (!over.IsCancellationRequested)
        {
            var isRight = await MessagesAsync($"/cart/add/{id}/", "") is [var only] && only == name && await MessagesAsync($"/cart/update/{id}/", "quantity=0") is [];
            Interlocked.Increment(ref _visits);
            Interlocked.Add(ref _wrongMessages, isRight ? 0 : 1);
        }
    }

    /// <summary>Leaves in the middle of a body, or before the page has come, by a reset or by a close.</summary>
    private async Task HangUpAsync()
    {
        string[] requests =
        [
            "POST /cart/update/1/ HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/x-www-form-urlencoded\r\nContent-Length: 100\r\n\r\nquantity=",
            "GET / HTTP/1.1\r\nHost: localhost\r\n\r\n",
        ];
        for (; !over.IsCancellationRequested; _hangUps++)
        {
            using var socket = new Socket(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp) { LingerState = new LingerOption(_hangUps % 4 < 2, 0) };
            await socket.ConnectAsync(IPAddress.Loopback, shop.Address.Port);
            await socket.SendAsync(Encoding.ASCII.GetBytes(requests[_hangUps % 2]));
            await Task.Delay(_hangUps % 5 * 4);
        }
    }

    [GeneratedRegex(">([^<>]+) is in your cart")]
    private static partial Regex Message();
}
