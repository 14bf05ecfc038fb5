using System.Collections.Immutable;
using System.Collections.ObjectModel;

namespace Binding.Tests;

public record Row(string Sku, [Range(1, 99)] int Quantity = 1);

public record Lists(
    int[]? Array = null, List<string>? Names = null, ISet<Cup>? Set = null, IReadOnlyList<int?>? Gaps = null, ImmutableArray<int>? Fixed = null,
    Collection<Row>? Rows = null, List<int[]>? Grid = null, Dictionary<string, decimal>? Prices = null, SortedDictionary<int, Row>? ById = null);

public class Owned
{
    public Owned()
    {
        Built = [];
        Preset = [1];
    }

    public List<int> Declared { get; } = [1];

    public List<int> Built { get; }

    public Dictionary<string, int> Map { get; } = [];

    public List<int> Preset { get; set; }

    public int[] Unset { get; set; } = null!;
}

public record OwnedRecord
{
    public IDictionary<string, int> Unset { get; init; } = null!;
}

[JsonAction]
public class CollectionController : ActionController
{
    public Lists Index(Lists lists) => lists;

    public Owned Owned(Owned owned) => owned;

    public OwnedRecord Record(OwnedRecord owned) => owned;

    public List<Row> Rows(List<Row> rows) => rows;

    public int[] Ids(int[] ids) => ids;
}

public class CollectionTests(Server server) : IClassFixture<Server>
{
    [Theory]
    [InlineData("array=2&array=1", "array", "[2,1]")]
    [InlineData("array[]=2&array[]=1", "array", "[2,1]")]
    [InlineData("array[10]=3&array[2]=2&array[0]=1", "array", "[1,2,3]")]
    [InlineData("array=&array=1", "array", "[1]")]
    [InlineData("array=", "array", "[]")]
    [InlineData("names=a,b&names=", "names", """["a,b",""]""")]
    [InlineData("set=small&set=Small", "set", "[0]")]
    [InlineData("gaps=1&gaps=&gaps=3", "gaps", "[1,null,3]")]
    [InlineData("""{"gaps":[1,null]}""", "gaps", "[1,null]")]
    [InlineData("fixed=4", "fixed", "[4]")]
    [InlineData("rows[0].sku=a&rows[1][sku]=b&Rows[0].quantity=2", "rows", """[{"sku":"a","quantity":2},{"sku":"b","quantity":1}]""")]
    [InlineData("grid[0]=1&grid[0]=2&grid[1][0]=3", "grid", "[[1,2],[3]]")]
    [InlineData("prices[a.b]=1&prices[A_b]=2&prices[ab]=3", "prices", """{"a.b":1,"A_b":2,"ab":3}""")]
    [InlineData("""{"byId":{"-1":{"sku":"a"}}}""", "byId", """{"-1":{"sku":"a","quantity":1}}""")]
    public async Task A_collection_is_bound(string body, string member, string expected) => Assert.Equal(expected, (await server.SendAsync("/collection/", body)).Member(member));

    [Theory]
    [InlineData("array=1,2", "Array")]
    [InlineData("array=1&array[0]=2", "Array")]
    [InlineData("array[x]=1", "Array")]
    [InlineData("array[0]=1&array[7]=x", "Array[7]")]
    [InlineData("""{"array":[1,null],"names":"a"}""", "Array[1] Names")]
    [InlineData("rows[][sku]=a", "Rows")]
    [InlineData("rows[3].quantity=0", "Rows[3].Quantity Rows[3].Sku")]
    [InlineData("byId[x].sku=a", "ById[x]")]
    [InlineData("byId[1].sku=a&byId[01].sku=b", "ById[01]")]
    [InlineData("prices[a-b]=x&prices[ab]=x&prices[AB]=x", "Prices[AB] Prices[a-b] Prices[ab]")]
    [InlineData("prices[caf%E9]=1", "Prices[caf\uFFFD]")]
    public async Task A_bad_item_is_named_as_it_was_sent(string body, string expected) => Assert.Equal(expected, (await server.SendAsync("/collection/", body)).Refused);

    [Theory]
    [InlineData("owned", "", """{"declared":[1],"built":[],"map":{},"preset":[1],"unset":[]}""")]
    [InlineData("owned", "declared=2&built=3&map[a]=4&preset=5&unset=6", """{"declared":[2],"built":[3],"map":{"a":4},"preset":[5],"unset":[6]}""")]
    [InlineData("record", "{}", """{"unset":{}}""")]
    public async Task A_models_own_collections_are_filled_or_kept(string action, string body, string expected) =>
        Assert.Equal(expected, (await server.SendAsync($"/collection/{action}/", body)).Ok);

    [Theory]
    [InlineData("rows[0].sku=a")]
    [InlineData("[1].sku=a")]
    [InlineData("""[{"sku":"a"}]""")]
    public async Task A_parameter_may_be_a_list_of_models(string body) => Assert.Equal("""[{"sku":"a","quantity":1}]""", (await server.SendAsync("/collection/rows/", body)).Ok);

    [Fact]
    public async Task A_list_of_simple_values_comes_from_the_query_even_on_a_post() => Assert.Equal("[1,2]", (await server.FormAsync("/collection/ids/?ids=1&ids=2", "ids=3")).Ok);
}
