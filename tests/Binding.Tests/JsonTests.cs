namespace Binding.Tests;

/// <summary>JSON that goes through the generated shapes.</summary>
public class JsonTests(Server server) : IClassFixture<Server>
{
    [Theory]
    [InlineData("""{"unit_price":2.50}""", "unitPrice", "2.50")]
    [InlineData("""{"count":"42"}""", "count", "42")]
    [InlineData("""{"count":1200.00}""", "count", "1200")]
    [InlineData("""{"count":""}""", "count", "null")]
    [InlineData("""{"count":1,"count":1}""", "count", "1")]
    [InlineData("""{"cup":"extralarge"}""", "cup", "1")]
    [InlineData("""{"extras":0}""", "extras", "0")]
    [InlineData("""{"stamp":""}""", "stamp", "")]
    [InlineData("""{"_id":"x","unknown":{"a":[1]}}""", "id", "null")]
    public async Task A_value_is_read(string json, string member, string expected) => Assert.Equal(expected, (await server.JsonAsync("/value/", json)).Member(member));

    [Theory]
    [InlineData("""{"count":1.5,"gift":1,"text":5}""", "Count Gift Text")]
    [InlineData("""{"unitPrice":"46,53","day":"01/02/2026"}""", "Day UnitPrice")]
    [InlineData("""{"cup":7,"extras":8,"limit":null}""", "Cup Extras Limit")]
    [InlineData("""{"count":[1],"text":{}}""", "Count Text")]
    [InlineData("""{"count":"1.000","limit":1.10}""", "Count Limit")]
    [InlineData("null", "")]
    [InlineData("[]", "")]
    [InlineData("\"\"", "")]
    public async Task A_value_of_the_wrong_kind_is_refused(string json, string expected) => Assert.Equal(expected, (await server.JsonAsync("/value/", json)).Refused);

    [Theory]
    [InlineData("{\n\"count\":", "line 2")]
    [InlineData("""{"count":1,}""", "trailing comma")]
    [InlineData("", "empty")]
    [InlineData("\uFEFF", "empty")]
    [InlineData("{'count':1}", "line 1, byte 2")]
    [InlineData("""{"count":1}{"count":2}""", "after a single JSON value")]
    [InlineData("""{"text":"\ud800"}""", "surrogate")]
    [InlineData("""{"count":1,"Count":2}""", "twice")]
    [InlineData("""{"count":1e99999999999,"count":2e99999999999}""", "twice")]
    public async Task Malformed_json_names_its_cause(string json, string expected) => Assert.Contains(expected, (await server.JsonAsync("/value/", json)).Detail());

    [Theory]
    [InlineData("text/json")]
    [InlineData("application/merge-patch+json")]
    [InlineData("APPLICATION/JSON")]
    public async Task Other_json_media_types_are_taken(string type) => Assert.Equal("1", (await server.PostAsync("/value/", Server.Body("""{"count":1}""", type))).Member("count"));

    [Fact]
    public async Task The_app_may_allow_comments_and_trailing_commas()
    {
        await using var app = await Server.StartAsync(builder => builder.Services.ConfigureHttpJsonOptions(options =>
        {
            options.SerializerOptions.AllowTrailingCommas = true;
            options.SerializerOptions.ReadCommentHandling = System.Text.Json.JsonCommentHandling.Skip;
        }));

        Assert.Equal("1", (await Answer.OfAsync(app.SendAsync("POST", "/value/", Server.Body("// note\n{\"count\":1,}", "application/json")))).Member("count"));
    }
}
