namespace Binding.Tests;

public class LimitController : ActionController
{
    public string Index(Lists lists) => $"{lists.Array?.Length ?? lists.Rows?.Count ?? lists.Names?[0].Length}";

    [RequestSizeLimit(100)]
    public string Small(Place place) => place.City;

    [RequestFormLimits(ValueCountLimit = 2)]
    public string Few(Place place) => place.City;
}

public class LimitTests(Server server) : IClassFixture<Server>
{
    [Fact]
    public async Task A_form_may_have_ten_thousand_fields()
    {
        Assert.Equal("10000", (await server.FormAsync("/limit/", Repeat("array=1&", 10_000))).Ok);
        Assert.Contains("10000 fields", (await server.FormAsync("/limit/", Repeat("array=1&", 10_001))).Detail());
    }

    [Fact]
    public async Task So_may_a_multipart_form()
    {
        static HttpContent Parts(int count) =>
            Server.Body(Repeat("--b\r\nContent-Disposition: form-data; name=array\r\n\r\n1\r\n", count) + "--b--\r\n", "multipart/form-data; boundary=b");

        Assert.Equal("10000", (await server.PostAsync("/limit/", Parts(10_000))).Ok);
        Assert.Contains("10000", (await server.PostAsync("/limit/", Parts(10_001))).Detail());
    }

    [Fact]
    public async Task An_index_may_be_any_number_and_reserves_nothing() =>
        Assert.Equal("3", (await server.FormAsync("/limit/", "array[9999]=1&array[1766179200000]=1&array[99999999999999999999]=1")).Ok);

    [Fact]
    public async Task The_app_may_limit_indexes_and_rows()
    {
        await using var app = await Server.StartAsync(builder =>
            builder.Services.Configure<UrlFrameworkOptions>(options => (options.Limits.MaxIndex, options.Limits.MaxRows) = (9999, 2)));
        Task<Answer> PostAsync(string fields) => Answer.OfAsync(app.SendAsync("POST", "/limit/", Server.Body(fields, Server.FormType)));

        Assert.Equal("1", (await PostAsync("array[9999]=1")).Ok);
        Assert.Contains("9999", (await PostAsync("array[10000]=1")).Detail());
        Assert.Contains("9999", (await PostAsync("array[99999999999999999999]=1")).Detail());
        Assert.Contains("2 rows", (await PostAsync("array[1]=1&array[2]=1&array[3]=1")).Detail());
    }

    [Theory]
    [InlineData(64, 200)]
    [InlineData(65, 400)]
    [InlineData(20_000, 400)]
    public async Task Depth_is_limited(int depth, int status)
    {
        var form = await server.FormAsync("/model/chain/", string.Join('&', Enumerable.Range(Math.Max(0, depth - 65), Math.Min(depth, 65)).Select(level => Repeat("next.", level) + "value=1")));
        var json = await server.JsonAsync("/model/chain/", Repeat("""{"value":1,"next":""", depth) + "null" + Repeat("}", depth));

        Assert.Equal((status, status), (form.Status, json.Status));
        Assert.All([form, json], answer => Assert.Contains(status == 200 ? "1 1 1" : "64 levels", answer.Text));
    }

    [Fact]
    public async Task A_dictionarys_key_is_limited() => Assert.Contains("2048", (await server.FormAsync("/limit/", $"prices[{Repeat("k", 3000)}]=1")).Detail());

    [Fact]
    public async Task Json_values_are_limited() => Assert.Contains("500000 values", (await server.JsonAsync("/limit/", $"[{Repeat("1,", 500_000)}1]")).Detail());

    [Fact]
    public async Task A_long_text_arrives_whole() => Assert.Equal("5000000", (await server.FormAsync("/limit/", "names=" + new string('a', 5_000_000))).Ok);

    [Fact]
    public async Task The_list_of_errors_is_bounded() => Assert.Equal(10_000, (await server.JsonAsync("/limit/", $$"""{"rows":[{{Repeat("{},", 20_000)}}{}]}""")).Errors.Count);

    [Fact]
    public async Task An_attribute_sets_an_actions_own_limit()
    {
        Assert.Contains("100 bytes", (await server.FormAsync("/limit/small/", "city=" + Repeat("a", 100))).Detail(413));
        Assert.Contains("2 fields", (await server.FormAsync("/limit/few/", "city=a&b=1&c=1")).Detail());
    }

    [Fact]
    public async Task A_client_is_told_not_to_reuse_the_connection_of_a_body_that_was_left_unread()
    {
        using var response = await server.App.SendAsync("POST", "/limit/small/", Server.Body("city=" + Repeat("a", 100), Server.FormType));

        Assert.True(response.Headers.ConnectionClose);
    }

    [Fact]
    public async Task The_options_set_the_limits()
    {
        await using var app = await Server.StartAsync(builder => builder.Services.Configure<UrlFrameworkOptions>(options => (options.Limits.MaxFields, options.Limits.MaxBodySize) = (1, 50)));
        var large = $$"""{"city":"{{Repeat("a", 50)}}"}""";

        Assert.Contains("1 fields", (await Answer.OfAsync(app.GetAsync("/source/auto/?city=a&zip=1"))).Detail());
        Assert.Contains("50 bytes", (await Answer.OfAsync(app.SendAsync("POST", "/source/auto/", Server.Body(large, "application/json")))).Detail(413));
        Assert.Contains("50 bytes", (await Answer.OfAsync(app.SendAsync("POST", "/source/auto/", Server.Body(large, "application/json"), "Transfer-Encoding: chunked"))).Detail(413));
    }

    private static string Repeat(string text, int count) => string.Concat(Enumerable.Repeat(text, count));
}
