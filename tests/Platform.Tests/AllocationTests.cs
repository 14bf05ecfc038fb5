using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Mvc;

namespace Platform.Tests;

public record Stock(int Id, string Name);

[JsonSerializable(typeof(Stock))]
internal sealed partial class StockJson : JsonSerializerContext;

public class StockController : ActionController
{
    private static readonly Stock s_stock = new(5, "tea");

    [HttpGet, JsonAction] public Stock Show(int id) => s_stock;

    [HttpGet] public string Name(int id) => s_stock.Name;

    [HttpGet] public Stock Page(int id) => s_stock;

    [HttpPost] public string Save(int id, Stock stock) => stock.Name;
}

/// <summary>What a request allocates beyond what routing does for an endpoint that does nothing.</summary>
public sealed class AllocationTests : IDisposable
{
    private static readonly byte[] s_form = "id=5&name=tea"u8.ToArray();

    private readonly MemoryConnection _app = MemoryServer.Start(
        builder => builder.Services.AddUrlFramework(),
        app =>
        {
            app.MapUrlFramework();
            app.MapGet("/nothing/here/{id:int}", _ => Task.CompletedTask);
        });

    public void Dispose() => _app.Dispose();

    [Theory]
    [InlineData("/stock/show/5/", """{"id":5,"name":"tea"}""")]
    [InlineData("/stock/name/5/", "tea")]
    public void A_data_request_allocates_only_its_controller(string url, string body)
    {
        var controller = Allocated(() => GC.KeepAlive(new StockController()));
        var beyond = 0L;

        // The matcher allocates more until it has compiled its lookup tables, which it does in the background.
        SpinWait.SpinUntil(() => (beyond = Beyond(() => _app.Get(url))) == controller, TimeSpan.FromMinutes(1));

        Assert.Equal(controller, beyond);
        Assert.Equal(body, _app.Body);
    }

    // The bounds leave room for a debug build, in which each async method allocates.
    [Fact]
    public void A_page_in_a_layout_allocates_little_more_than_its_templates()
    {
        Assert.InRange(Beyond(() => _app.Get("/stock/page/5/")), 1, 2_000);
        Assert.Contains("<p>tea</p>", _app.Body, StringComparison.Ordinal);
    }

    [Fact]
    public void A_small_form_allocates_a_few_kilobytes()
    {
        Assert.InRange(Beyond(() => _app.PostForm("/stock/save/5/", s_form)), 1, 4_500);
        Assert.Equal("tea", _app.Body);
    }

    // The least of many, so that one-time work and the JIT do not count.
    private static long Allocated(Action action) => Enumerable.Range(0, 200).Min(_ =>
    {
        var before = GC.GetAllocatedBytesForCurrentThread();
        action();
        return GC.GetAllocatedBytesForCurrentThread() - before;
    });

    private long Beyond(Action request)
    {
        var routing = Allocated(() => _app.Get("/nothing/here/5/"));
        return Allocated(request) - routing;
    }
}
