using System.Text.Json.Nodes;

namespace Shop.Tests;

public class ApiTests(ShopFactory shop) : IClassFixture<ShopFactory>
{
    private static readonly object s_product = new { name = "Oolong", category = "Black", description = "Half way.", price = 11.5, stock = 3 };

    [Fact]
    public async Task One_url_gives_json_or_yaml()
    {
        var json = await shop.NewVisitor().GetAsync("/api/products/2/", "application/json");
        var yaml = await shop.NewVisitor().GetAsync("/api/products/2/", "application/yaml");
        Assert.Equal("""{"id":2,"name":"Assam","category":"Black","description":"Malty and strong enough for milk.","price":7.80,"stock":60}""", json.Body);
        Assert.Equal("id: 2\nname: Assam\ncategory: Black\ndescription: Malty and strong enough for milk.\nprice: 7.80\nstock: 60\n", yaml.Body);
    }

    [Theory]
    [InlineData("/api/products/", "*/*", 200, "application/json")]
    [InlineData("/api/products/", "text/html, */*;q=0.8", 200, "application/json")]
    [InlineData("/api/products/all.yaml", "application/json", 200, "application/yaml")]
    [InlineData("/api/products/?category=coffee", "*/*", 400, "application/problem+json")]
    [InlineData("/api/products/99/", "*/*", 404, null)]
    public async Task No_answer_is_a_page(string url, string accept, int status, string? mediaType)
    {
        var answer = await shop.NewVisitor().GetAsync(url, accept);
        Assert.Equal((status, mediaType), (answer.Status, answer.MediaType));
    }

    [Fact]
    public async Task Only_staff_may_write()
    {
        var visitor = shop.NewVisitor();
        Assert.Equal(401, (await Answer.ReadAsync(visitor.Client.PostAsJsonAsync("/api/products/", s_product))).Status);
        await visitor.RegisterAsync("customer");
        Assert.Equal(403, (await Answer.ReadAsync(visitor.Client.DeleteAsync("/api/products/1/"))).Status);
    }

    [Fact]
    public async Task A_product_is_created_replaced_and_deleted()
    {
        var client = (await shop.NewAdminAsync()).Client;
        var created = await Answer.ReadAsync(client.PostAsJsonAsync("/api/products/", s_product));
        var product = JsonNode.Parse(created.Body)!;
        Assert.Equal((201, $"/api/products/{product["id"]}/"), (created.Status, created.Location));

        product["stock"] = 30;
        Assert.Equal(200, (await Answer.ReadAsync(client.PutAsJsonAsync(created.Location, product))).Status);
        Assert.Equal(30, (int?)JsonNode.Parse(await client.GetStringAsync(created.Location))!["stock"]);

        Assert.Equal(204, (await Answer.ReadAsync(client.DeleteAsync(created.Location))).Status);
        Assert.Equal(404, (await Answer.ReadAsync(client.DeleteAsync(created.Location))).Status);
    }

    [Theory]
    [InlineData("Sencha", "Green", 1.0, "name")]
    [InlineData("Mocha", "Coffee", 1.0, "category")]
    [InlineData("Free", "Green", 0.0, "price")]
    public async Task A_wrong_member_is_named(string name, string category, double price, string member)
    {
        var client = (await shop.NewAdminAsync()).Client;
        var answer = await Answer.ReadAsync(client.PostAsJsonAsync("/api/products/", new { name, category, description = "Some.", price, stock = 1 }));
        Assert.Equal(400, answer.Status);
        Assert.Equal(member, Assert.Single(JsonNode.Parse(answer.Body)!["errors"]!.AsObject()).Key, ignoreCase: true);
    }
}
