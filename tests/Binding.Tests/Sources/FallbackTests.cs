using Microsoft.AspNetCore.OutputCaching;

namespace Binding.Tests;

public class FallbackController : ActionController
{
    public string Plain(string? name, int count = 1) => $"{name};{count}";

    public string Checked([Range(1, 9)] int page = 1) => $"{page}";

    public string Bulk(int[] ids) => $"[{string.Join(',', ids)}]";

    public string Tags(params string[] tags) => string.Join('|', tags);

    public string Beside(Place place, int[] ids, int? page) => $"{place.City};{ids.Length};{page}";

    public string Strict([FromRoute] int? id, [FromQuery] int? page) => $"{id};{page}";

    public string Purge(Lists lists) => string.Join(',', lists.Array ?? []);

    public string Filters([FromQuery] Dictionary<string, string> filters, [FromQuery] int page = 1, string? sort = null) =>
        $"{string.Join(',', filters.Select(filter => $"{filter.Key}={filter.Value}"))};{page};{sort}";

    public async Task<string> Hook(string? source)
    {
        using var reader = new StreamReader(Request.Body);
        return $"{source};{await reader.ReadToEndAsync()}";
    }

    [HttpGet("post/{name:slug?}")]
    public string Post(string? name) => name ?? "none";

    [HttpGet("file/{**path}")]
    public string File(string? path) => path ?? "none";

    [HttpGet, OutputCache(VaryByQueryKeys = ["search"])]
    public string Stored(string? search) => $"[{search}]";
}

/// <summary>A parameter with no attribute that its own source does not give.</summary>
public class FallbackTests(Server server) : IClassFixture<Server>
{
    [Theory]
    [InlineData("plain/?name=tea&count=3", "tea;3")]
    [InlineData("plain/mint/?name=tea&count=3", "mint;3")]
    [InlineData("plain/?count=", ";1")]
    [InlineData("plain/", ";1")]
    [InlineData("checked/?page=4", "4")]
    [InlineData("checked/2/?page=40", "2")]
    [InlineData("tags/?tags=a&tags=b", "a|b")]
    [InlineData("tags/c/?tags=a", "c")]
    [InlineData("tags/", "")]
    [InlineData("strict/?id=1", ";")]
    [InlineData("post/?name=green-tea", "green-tea")]
    [InlineData("post/?name=", "none")]
    [InlineData("file/?path=a/b", "a/b")]
    public async Task It_is_looked_for_in_the_query(string target, string expected) =>
        Assert.Equal(expected, (await server.GetAsync("/fallback/" + target)).Ok);

    [Theory]
    [InlineData("plain/?count=two", "count")]
    [InlineData("checked/?page=10", "page")]
    [InlineData("post/?name=not+a+slug", "name")]
    [InlineData("file/?path=../secret", "path")]
    public async Task It_is_held_to_the_same_rules_there(string target, string expected) =>
        Assert.Equal(expected, (await server.GetAsync("/fallback/" + target)).Refused);

    [Theory]
    [InlineData("plain/", "name=tea&count=3", "tea;3")]
    [InlineData("plain/?name=query&count=4", "name=body", "body;4")]
    [InlineData("plain/path/", "name=body", "path;1")]
    [InlineData("bulk/", "ids=1&ids=2", "[1,2]")]
    [InlineData("bulk/?ids=3", "ids=1", "[3]")]
    [InlineData("beside/", "city=Lund&ids=1&page=2", "Lund;1;2")]
    [InlineData("strict/", "id=1&page=2", ";")]
    public async Task A_form_comes_before_the_query(string target, string fields, string expected)
    {
        Assert.Equal(expected, (await server.FormAsync("/fallback/" + target, fields)).Ok);
        Assert.Equal(expected, (await server.PostAsync("/fallback/" + target, Parts.OfFields(fields))).Ok);
    }

    [Theory]
    [InlineData("bulk/", "[1, 2]", "[1,2]")]
    [InlineData("bulk/", """{"ids":[1,2]}""", "[1,2]")]
    [InlineData("plain/?count=2", """{"other":{"name":"no"},"Name":"tea"}""", "tea;2")]
    [InlineData("beside/", """{"city":"Lund","ids":[1],"page":2}""", "Lund;0;")]
    public async Task So_does_json_that_no_model_takes(string target, string json, string expected) =>
        Assert.Equal(expected, (await server.JsonAsync("/fallback/" + target, json)).Ok);

    [Fact]
    public async Task Bad_json_is_not_taken_for_none()
    {
        Assert.Equal("ids[1]", (await server.JsonAsync("/fallback/bulk/", """[1,"x"]""")).Refused);
        Assert.Contains("not valid JSON", (await server.JsonAsync("/fallback/bulk/", "[1,")).Detail());
    }

    [Fact]
    public async Task A_get_never_depends_on_its_body() => Assert.Equal(
        ";1", (await Answer.OfAsync(server.App.SendAsync("GET", "/fallback/plain/", Server.Body("name=tea", Server.FormType)))).Ok);

    [Theory]
    [InlineData("application/json", """{"source":"a"}""", "a")]
    [InlineData(Server.FormType, "source=a&b=%41", "a")]
    [InlineData(Server.FormType, """{"sent":"by curl"}""", "")]
    [InlineData("multipart/form-data; boundary=b", "--b\r\nContent-Disposition: form-data; name=source\r\n\r\na\r\n--b--\r\n", "a")]
    [InlineData("application/json", """{"source":{"id":1}}""", "")]
    [InlineData("application/json", "{\"line\":1}\n{\"line\":2}", "")]
    [InlineData("application/json", """{"cut":"\ud83d"}""", "")]
    [InlineData("text/csv", "source,a", "")]
    public async Task An_action_can_still_read_the_body_itself(string type, string body, string source) =>
        Assert.Equal($"{source};{body}", (await server.PostAsync("/fallback/hook/", Server.Body(body, type))).Ok);

    [Theory]
    [InlineData(null, null, "1,2")]
    [InlineData("", Server.FormType, "1,2")]
    [InlineData("", "application/json", "1,2")]
    [InlineData("array=3", Server.FormType, "3")]
    public async Task A_model_on_delete_reads_the_query_if_there_is_no_body(string? body, string? type, string expected) => Assert.Equal(
        expected,
        (await Answer.OfAsync(
            server.App.SendAsync("DELETE", "/fallback/purge/?array=1&array=2", body is null ? null : Server.Body(body, type)))).Ok);

    [Fact]
    public async Task A_dictionary_leaves_the_other_parameters_their_fields()
    {
        Assert.Equal("colour=red;2;name", (await server.GetAsync("/fallback/filters/?colour=red&Page=2&sort=name")).Ok);
        Assert.Equal("page=x;1;", (await server.GetAsync(Routes.Fallback.Filters(new() { ["page"] = "x" }))).Ok);
    }

    [Fact]
    public async Task A_spelling_that_the_cache_does_not_know_plants_no_page()
    {
        await using var app = await Server.StartAsync(builder => builder.Services.AddOutputCache(), web => web.UseOutputCache());

        Assert.Equal("[planted]", await app.TextAsync("/fallback/stored/?sea_rch=planted"));
        Assert.Equal("[]", await app.TextAsync("/fallback/stored/"));
        Assert.Equal("[tea]", await app.TextAsync("/fallback/stored/?search=tea"));
    }
}
