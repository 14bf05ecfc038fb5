namespace Binding.Tests;

public class PartController : ActionController
{
    public string Upload(Account account, IFormFile file) => $"{account.Name} {account.IsAdmin} {file.FileName}";

    public string Nested(Lists lists) => $"{lists.Rows?[0].Sku} {lists.Prices?["tea"]} {lists.Names?[0]}";

    public string Pay(Payment payment, IFormFile receipt) => $"{payment.GetType().Name} {receipt.FileName}";

    public string Page(Form<Row> row) => $"{row.Raw["quantity"]} {row.Errors["quantity"].Count}";
}

/// <summary>A multipart part that holds the JSON of a model.</summary>
public class JsonPartTests(Server server) : IClassFixture<Server>
{
    private const string Json = """{"name":"Åsa","admin":true}""";

    [Fact]
    public async Task It_may_be_text_or_a_blob()
    {
        Assert.Equal("Åsa False f", (await PostAsync("upload", Parts.Text("account", Json), Parts.File("file", "f"))).Ok);
        Assert.Equal("Åsa False f",
            (await PostAsync("upload", Parts.File("account", "blob", Json, "application/json"), Parts.File("file", "f"))).Ok);
    }

    [Fact]
    public async Task It_may_give_a_member_but_text_stays_text() => Assert.Equal(
        "a 2 [x]",
        (await PostAsync(
            "nested", Parts.Text("rows", """[{"sku":"a"}]"""), Parts.Text("prices", """{"tea":2}"""), Parts.Text("names", "[x]"))).Ok);

    [Fact]
    public async Task It_carries_a_type_that_only_json_can() =>
        Assert.Equal("Cash r", (await PostAsync("pay", Parts.Text("payment", """{"$type":"cash"}"""), Parts.File("receipt", "r"))).Ok);

    [Fact]
    public async Task Its_faults_are_named()
    {
        Assert.Equal("account.Name", (await PostAsync("upload", Parts.Text("account", "{}"), Parts.File("file", "f"))).Refused);
        Assert.Contains("not valid JSON", (await PostAsync("upload", Parts.Text("account", "{oops"), Parts.File("file", "f"))).Detail());
        Assert.Equal("100 1", (await PostAsync("page", Parts.Text("row", """{"sku":"a","quantity":100}"""))).Ok);
    }

    [Fact]
    public async Task The_limit_on_values_is_for_all_parts_together()
    {
        await using var app = await Server.StartAsync(builder =>
            builder.Services.Configure<UrlFrameworkOptions>(options => options.Limits.MaxJsonValues = 4));
        var parts = Parts.Of(Parts.Text("rows", """[{"sku":"a"}]"""), Parts.Text("prices", """{"tea":2}"""));

        Assert.Contains("more than 4 values", (await Answer.OfAsync(app.SendAsync("POST", "/part/nested/", parts))).Detail());
    }

    private Task<Answer> PostAsync(string action, params string[] parts) => server.PostAsync($"/part/{action}/", Parts.Of(parts));
}
