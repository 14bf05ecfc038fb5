using System.Text.Json.Serialization;

namespace Binding.Tests;

public class Credentials
{
    [MinLength(8)]
    public string? Password { get; set => field = value?.Trim(); }

    [Compare(nameof(Password))]
    public string? Again { get; set; }

    [Required(AllowEmptyStrings = true), StringLength(9)]
    public string? Hint { get; set; } = "none";

    public string? Note { get; set; }

    public string Name { get; set; } = "none";

    public List<string?> Others { get; set; } = [];
}

public class SerializedCredentials : Credentials, IJsonOnDeserialized
{
    public void OnDeserialized()
    {
    }
}

public class BlankController : ActionController
{
    public string Plain(Credentials given) => Show([given.Password, given.Again, given.Hint, given.Note, given.Name, .. given.Others]);

    public string Serialized(SerializedCredentials given) => Plain(given);

    public string Simple([FromQuery, EmailAddress] string? email, [FromHeader, MinLength(8)] string? key, [FromQuery] string? search) =>
        Show([email, key, search]);

    private static string Show(string?[] texts) => string.Join(" ", texts.Select(text => text is null ? "null" : $"'{text}'"));
}

public class BlankTextTests(Server server) : IClassFixture<Server>
{
    private const string Fields = "password=&again=&hint=&note=&name=&others=&others=a";
    private const string Json = """{"password":"","again":"","hint":"","note":"","name":"","others":["","a"]}""";

    [Theory]
    [InlineData("plain", Fields)]
    [InlineData("plain", Json)]
    [InlineData("serialized", Json)]
    public async Task What_is_checked_as_null_is_null(string action, string body) =>
        Assert.Equal("null '' '' '' '' '' 'a'", (await server.SendAsync($"/blank/{action}/", body)).Ok);

    [Fact]
    public async Task So_is_a_parameter() => Assert.Equal("null null ''", (await server.GetAsync("/blank/simple/?email=&search=", "key: ")).Ok);

    [Theory]
    [InlineData("plain", "password=+")]
    [InlineData("plain", """{"password":" "}""")]
    [InlineData("serialized", """{"password":" "}""")]
    public async Task Text_that_a_setter_empties_is_checked_as_it_is(string action, string body) =>
        Assert.Equal("Password", (await server.SendAsync($"/blank/{action}/", body)).Refused);

    [Fact]
    public async Task The_option_makes_every_nullable_text_of_a_form_or_query_null()
    {
        await using var app = await Server.StartAsync(builder => builder.Services.AddUrlFramework(options => options.BlankIsNull = true));
        Task<Answer> PostAsync(string body, string type) => Answer.OfAsync(app.SendAsync("POST", "/blank/plain/", Server.Body(body, type)));

        Assert.Equal("null null 'none' null '' null 'a'", (await PostAsync("password=+&again=&note=+&name=&others=&others=a", Server.FormType)).Ok);
        Assert.Equal("null null null", await app.TextAsync("/blank/simple/?search=+"));
        Assert.Equal("null '' '' '' '' '' 'a'", (await PostAsync(Json, "application/json")).Ok);
    }
}
