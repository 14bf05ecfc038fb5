using System.Globalization;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Binding.Tests;

public record Sale(int Id, string Name, decimal Price, bool Paid, Guid Key, DateTime At, Cup Cup, int? Rank, double Weight, string Note);

public class PlainSale
{
    public int Id { get; set; }

    public string Name { get; set; } = "";

    public decimal Price { get; set; }

    public DateTime At { get; set; }

    public int? Rank { get; set; }
}

public record CheckedSale([Range(1, 9)] int Id, [Required, StringLength(9)] string Name);

[JsonSerializable(typeof(List<Sale>))]
[JsonSerializable(typeof(List<PlainSale>))]
internal sealed partial class SaleJson : JsonSerializerContext;

public class SaleController : ActionController
{
    public string One(Sale sale) => sale.Name;

    public string Many(List<Sale> sales) => sales[^1].Name;

    public string Plain(List<PlainSale> sales) => sales[^1].Name;

    public string Checked(List<CheckedSale> sales) => sales[^1].Name;

    public string Find([FromQuery] string name, [FromQuery] int page, [FromQuery] bool paid) => paid && page > 0 ? name : "";
}

/// <summary>What binding allocates, beside Minimal APIs doing the same work.</summary>
public sealed class AllocationTests : IAsyncLifetime
{
#if DEBUG
    // In a debug build each of our async methods allocates, and the platform's do not.
    private const long Slack = 1_100;
#else
    private const long Slack = 0;
#endif

    private const string Fields =
        "id=5&name=tea&price=2.50&paid=true&key=0f8fad5b-d9cb-469f-a165-70867728950e"
        + "&at=2026-12-19T14:30:00&cup=Small&rank=3&weight=1.5&note=a+b";

    private static readonly Sale s_sale = new(5, "tea", 2.50m, true, Guid.Empty, new(2026, 12, 19, 14, 30, 0), Cup.Small, 3, 1.5, "a b");

    private TestApp _app = null!;

    public async Task InitializeAsync() => _app = await Server.StartAsync(use: app =>
    {
        app.MapPost("/peer/one", (Sale sale) => sale.Name).WithName("peer_one");
        app.MapPost("/peer/many", (List<Sale> sales) => sales[^1].Name).WithName("peer_many");
        app.MapPost("/peer/plain", (List<PlainSale> sales) => sales[^1].Name).WithName("peer_plain");
        app.MapPost("/peer/form", async (HttpRequest request) => Parse(await request.ReadFormAsync()).Name).WithName("peer_form");
        app.MapGet("/peer/find", (string name, int page, bool paid) => paid && page > 0 ? name : "").WithName("peer_find");
    });

    public async Task DisposeAsync() => await _app.DisposeAsync();

    [Theory]
    [InlineData("one", 1)]
    [InlineData("many", 100)]
    [InlineData("plain", 100)]
    public void Json_takes_no_more_than_the_serializer(string action, int count)
    {
        var json = count == 1 ? JsonSerializer.Serialize(s_sale, JsonSerializerOptions.Web) : Sales(count);
        AssertNoMore($"sale_{action}", $"peer_{action}", endpoint => endpoint.Post("application/json", json));
    }

    [Fact]
    public void A_form_takes_no_more_than_one_parsed_by_hand() =>
        AssertNoMore("sale_one", "peer_form", endpoint => endpoint.Post(Server.FormType, Fields));

    [Fact]
    public void A_query_takes_no_more_than_the_platforms() =>
        AssertNoMore("sale_find", "peer_find", endpoint => endpoint.Get("?name=tea&page=2&paid=true"));

    // A row is its object (32 bytes), its text (32) and its share of the list; a validator adds the box of the number that it checks.
    [Fact]
    public void The_common_validators_need_no_context()
    {
        long Cost(int count) =>
            new InProcess(_app, "sale_checked").Least(endpoint => endpoint.Post("application/json", Sales(count)), "tea");

        Assert.InRange((Cost(256) - Cost(128)) / 128, 0, 32 + 32 + 17 + 24);
    }

    private static string Sales(int count) => JsonSerializer.Serialize(Enumerable.Repeat(s_sale, count), JsonSerializerOptions.Web);

    private static Sale Parse(IFormCollection form)
    {
        T Read<T>(string name)
            where T : IParsable<T> => T.Parse(form[name]!, CultureInfo.InvariantCulture);

        return new(
            Read<int>("id"), form["name"]!, Read<decimal>("price"), Read<bool>("paid"), Read<Guid>("key"), Read<DateTime>("at"),
            Enum.Parse<Cup>(form["cup"]!), Read<int>("rank"), Read<double>("weight"), form["note"]!);
    }

    private void AssertNoMore(string ours, string peer, Func<InProcess, (Answer, long)> send) =>
        Assert.InRange(new InProcess(_app, ours).Least(send, "tea"), 0, new InProcess(_app, peer).Least(send, "tea") + Slack);
}
