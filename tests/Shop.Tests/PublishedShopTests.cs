using System.Diagnostics;
using System.Text.Json.Nodes;

namespace Shop.Tests;

/// <summary>One tour of the shop as a process, on the JIT and as a native binary.</summary>
public class PublishedShopTests
{
    [Fact]
    public async Task The_shop_works_on_the_jit()
    {
        using var shop = await ShopProcess.StartAsync("environment=Development");
        await TourAsync(shop);
    }

    [SkippableFact]
    public async Task The_shop_publishes_as_native_aot_with_no_warning_and_works()
    {
        Skip.IfNot(Machine.IsCi, "A Native AOT publish takes minutes and needs a C linker. Set CI=true to run it.");
        using var folder = new TempFolder();

        // Its own artifacts path keeps the publish out of the obj folders that other tests' builds use.
        string[] options = ["--disable-build-servers", "-p:TrimmerSingleWarn=false", "-p:EnableNETAnalyzers=false", "-p:EnforceCodeStyleInBuild=false"];
        using var publish = new ChildProcess(new ProcessStartInfo(
            Machine.Dotnet,
            ["publish", Machine.ShopFolder, "--output", folder["app"], "--artifacts-path", folder["build"], .. options]));
        Assert.True(await publish.ExitCodeAsync() == 0, publish.Output);
        Assert.DoesNotMatch(@"warning (?!NU)\w+:", publish.Output);
        Assert.Empty(Directory.GetFiles(folder["app"], "Shop.dll"));

        // With Redis, because its client is a part of the binary that nothing else would run.
        using var redis = await RedisServer.StartAsync();
        var binary = new ProcessStartInfo(folder[OperatingSystem.IsWindows() ? "app/Shop.exe" : "app/Shop"]) { WorkingDirectory = folder["app"] };
        using var shop = await ShopProcess.StartAsync(binary, "environment=Development", redis.Setting);
        await TourAsync(shop);
    }

    private static async Task TourAsync(ShopProcess shop)
    {
        using var visitor = shop.NewVisitor();
        await ReadPagesAsync(visitor);
        await ReadAssetsAsync(visitor);
        await FillFormsAsync(visitor);
        await UseApiAsync(visitor);
        await ReadOpenApiAsync(visitor);
        Assert.DoesNotContain("fail:", shop.Output, StringComparison.Ordinal);
    }

    private static async Task ReadPagesAsync(Visitor visitor)
    {
        Assert.Equal(["Assam", "Earl Grey"], (await visitor.GetAsync("/?category=Black")).Texts(".card h2"));
        Assert.Equal("Keeping tea", (await visitor.GetAsync("/journal/keeping/")).Text("h1"));
        Assert.Equal("Not Found", (await visitor.GetAsync("/nothing")).Text("h1"));
        Assert.Equal("Shop.Controllers.CatalogueController.Product", (await visitor.GetAsync("/_routes?url=/product/1")).Text("#answer h2"));
    }

    // As a browser asks for them, since the compressed copy of a file is another file.
    private static async Task ReadAssetsAsync(Visitor visitor)
    {
        var page = await visitor.GetAsync("/journal/");
        string[] assets = [.. page.Attributes("link[rel=stylesheet]", "href"), .. page.Attributes("script", "src")];
        Assert.Equal(3, assets.Length);
        foreach (var url in assets)
        {
            using var request = new HttpRequestMessage(HttpMethod.Get, url) { Headers = { { "Accept-Encoding", "gzip" } } };
            using var response = await visitor.Client.SendAsync(request);
            Assert.Equal((url, HttpStatusCode.OK), (url, response.StatusCode));
            Assert.NotEmpty(await response.Content.ReadAsByteArrayAsync());
        }
    }

    private static async Task FillFormsAsync(Visitor visitor)
    {
        Assert.Equal("Sign in", (await visitor.GetAsync("/admin/product/")).Text("h1"));
        Assert.Equal(["Welcome, admin."], (await visitor.SignInAsync("admin", Visitor.AdminPassword)).Flash);
        Assert.Equal(["7.80"], (await visitor.GetAsync("/admin/product/edit/2/")).Attributes("#price", "value"));

        var wrong = await visitor.PostAsync("/admin/product/new/", "name=Matcha", "category=Green", "description=", "price=0", "stock=many");
        Assert.Equal(["description-errors", "price-errors", "stock-errors"], wrong.Attributes(".problem:not(:empty)", "id"));

        Assert.Equal(["Sencha is in your cart."], (await visitor.PostAsync("/cart/add/1/")).Flash);
        Assert.Equal(["Thank you. Your order is placed."], (await visitor.CheckOutAsync()).Flash);
    }

    private static async Task UseApiAsync(Visitor visitor)
    {
        var product = new { name = "Matcha", category = "Green", description = "Ground.", price = 21.5, stock = 4 };
        var created = await Answer.ReadAsync(visitor.Client.PostAsJsonAsync("/api/products/", product));
        Assert.Equal("""{"id":9,"name":"Matcha","category":"Green","description":"Ground.","price":21.50,"stock":4}""", created.Body);
        Assert.Contains("Another product", (await Answer.ReadAsync(visitor.Client.PostAsJsonAsync("/api/products/", product))).Body, StringComparison.Ordinal);
        Assert.Contains("- id: 9\n  name: Matcha\n", (await visitor.GetAsync("/api/products/all.yaml")).Body, StringComparison.Ordinal);
    }

    private static async Task ReadOpenApiAsync(Visitor visitor)
    {
        var answer = await visitor.GetAsync("/openapi/v1.json", "application/json");
        Assert.True(answer.Status == 200, answer.Body);
        var paths = JsonNode.Parse(answer.Body)!["paths"]!.AsObject().ToDictionary(path => path.Key.TrimEnd('/'), path => path.Value!);
        Assert.Equal(["/api/products", "/api/products/all.yaml", "/api/products/{id}"], paths.Keys.Order(StringComparer.Ordinal));

        var show = paths["/api/products/{id}"]["get"]!;
        Assert.Equal("Gets one product.", (string?)show["summary"]);
        Assert.Equal("The product's number.", (string?)show["parameters"]![0]!["description"]);
        Assert.Equal("#/components/schemas/Product", (string?)show["responses"]!["200"]!["content"]!["application/yaml"]!["schema"]!["$ref"]);
        Assert.Equal("#/components/schemas/ProductForm", (string?)paths["/api/products"]["post"]!["requestBody"]!["content"]!["application/json"]!["schema"]!["$ref"]);
    }
}
