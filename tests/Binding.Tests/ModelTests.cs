using System.Text.Json.Serialization;

namespace Binding.Tests;

public record Place(string City, int Zip = 0);

public class Party
{
    public string Name { get; set; } = null!;
}

public class Customer : Party
{
    public string? Note;

    public Customer() => Country = "SE";

    public required int Age { get; init; }

    public string Tier { get; init; } = "basic";

    public string Country { get; set; }

    public Place? Home { get; set; }

    public string Secret { get; private set; } = "kept";

    public string Summary => $"{Name} {Age} {Tier} {Country} {Note} {Home?.City} {Secret}";
}

public record struct Spot(int X)
{
    public int Y { get; init; } = 9;
}

public sealed class Percent(int amount)
{
    public int Amount { get; } = amount <= 100 ? amount : throw new ArgumentException("At most 100.", nameof(amount));
}

public record Chain(int Value, Chain? Next = null);

public record Box<T>(T Content);

public record Boxes(Box<string?> Loose, Box<string> Tight);

public record Renamed([FromForm(Name = "q")] string Query, [property: JsonPropertyName("e-mail")] string? Address = null, [FromForm(Name = "page[size]")] int Size = 10);

public record Paged(string Term, [FromQuery] int Page = 1);

public class Ranked
{
    public Rank Rank { get; set; }
}

public class ModelController : ActionController
{
    public string Customer(Customer customer) => customer.Summary;

    public string Spot(Spot spot) => $"{spot.X} {spot.Y}";

    public string Percent(Percent percent) => $"{percent.Amount}";

    public string Chain(Chain chain) => $"{chain.Value} {chain.Next?.Value} {chain.Next?.Next?.Value}";

    public string Boxes(Boxes boxes) => $"{boxes.Loose.Content ?? "null"} {boxes.Tight.Content}";

    public string Renamed(Renamed model) => $"{model.Query} {model.Address} {model.Size}";

    public string Search([FromQuery] Renamed model) => $"{model.Query} {model.Address} {model.Size}";

    public string Paged(Paged paged) => $"{paged.Term} {paged.Page}";

    public string Ranked(Ranked ranked) => $"{ranked.Rank}";

    public string Two(Place billing, Place shipping) => $"{billing.City} {shipping.City}";

    public string Maybe(Place? place) => place?.City ?? "none";
}

public class ModelTests(Server server) : IClassFixture<Server>
{
    [Theory]
    [InlineData("customer", "name=Ann&age=30", "Ann 30 basic SE   kept")]
    [InlineData("customer", "name=Ann&age=30&tier=gold&country=NO&note=hi&home.city=Oslo&secret=x&summary=x", "Ann 30 gold NO hi Oslo kept")]
    [InlineData("customer", """{"Name":"Ann","age":30,"TIER":"gold","note":"hi","home":{"city":"Oslo"},"secret":"x"}""", "Ann 30 gold SE hi Oslo kept")]
    [InlineData("customer", "customer[name]=Ann&customer[age]=30&customer[home][city]=Oslo", "Ann 30 basic SE  Oslo kept")]
    [InlineData("spot", "x=1", "1 9")]
    [InlineData("spot", """{"x":1,"y":2}""", "1 2")]
    [InlineData("percent", "amount=5", "5")]
    [InlineData("chain", "value=1&next.value=2&next.next.value=3", "1 2 3")]
    [InlineData("boxes", "tight.content=a", "null a")]
    [InlineData("renamed", "q=tea&e-mail=a&page[size]=5", "tea a 5")]
    [InlineData("renamed", """{"q":"tea","e-mail":"a"}""", "tea a 10")]
    [InlineData("two", "billing.city=A&shipping.city=B", "A B")]
    [InlineData("maybe", "unrelated=1", "none")]
    [InlineData("maybe", "city=Lund", "Lund")]
    public async Task A_model_is_bound(string action, string body, string expected) => Assert.Equal(expected, (await server.SendAsync($"/model/{action}/", body)).Ok);

    [Theory]
    [InlineData("customer", "", "Age Name")]
    [InlineData("customer", """{"name":null,"age":null}""", "Age Name")]
    [InlineData("customer", "name=Ann&age=1&home.zip=x", "Home.City Home.Zip")]
    [InlineData("customer", "name=Ann&age=1&home=Oslo", "Home")]
    [InlineData("customer", """{"name":"Ann","age":1,"home":""}""", "Home")]
    [InlineData("boxes", "loose.content=a", "Tight.Content")]
    [InlineData("renamed", "page[size]=x", "page[size] q")]
    [InlineData("ranked", "", "Rank")]
    [InlineData("two", "billing.zip=1&shipping.zip=1", "billing.City shipping.City")]
    public async Task Each_bad_field_is_named(string action, string body, string expected) => Assert.Equal(expected, (await server.SendAsync($"/model/{action}/", body)).Refused);

    [Fact]
    public async Task A_constructors_objection_is_the_fields_error() => Assert.Equal("At most 100.", (await server.FormAsync("/model/percent/", "amount=101")).Errors["Amount"]);

    [Theory]
    [InlineData("term=tea&page=9")]
    [InlineData("""{"term":"tea"}""")]
    public async Task A_member_from_the_query_is_read_there_beside_a_body(string body) => Assert.Equal("tea 3", (await server.SendAsync("/model/paged/?page=3&term=no", body)).Ok);

    [Fact]
    public async Task A_link_carries_renamed_members() => Assert.Equal("a b 3", (await server.GetAsync(Routes.Model.Search(new Renamed("a", "b", 3)))).Ok);
}
