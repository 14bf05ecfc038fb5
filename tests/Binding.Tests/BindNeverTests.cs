using System.Text.Json.Serialization;

namespace Binding.Tests;

public record Account(string Name, [property: BindNever, JsonPropertyName("admin")] bool IsAdmin = false);

[BindNever]
public class Audit
{
    public string? By { get; set; }
}

public class ProfileBase
{
    [BindNever]
    public virtual int Inherited { get; set; }
}

[ModelMetadataType<ProfileRules>]
public class Profile : ProfileBase
{
    public override int Inherited { get; set; }

    [BindNever, Required]
    public string? Owner { get; set; }

    [BindNever]
    public List<int> Roles { get; } = [];

    public int Described { get; set; }

    public Audit? Audit { get; set; }

    public List<Audit>? Audits { get; set; }

    public Account? Account { get; set; }

    public Dictionary<string, Account[]>? Teams { get; set; }

    public bool IsUntouched => (Inherited, Owner, Roles.Count, Described, Audit, Audits) == (0, null, 0, 0, null, null)
        && Account is { IsAdmin: false } && Teams?["a"] is [{ IsAdmin: false }];
}

public class ProfileRules
{
    [BindNever]
    public int Described { get; set; }
}

/// <summary>The same members, in a type that the serializer reads.</summary>
public class SerializedProfile : Profile
{
    [JsonInclude]
    public Account? Included { get; private set; }
}

public class NeverController : ActionController
{
    public string Plain(Profile profile) => $"{profile.IsUntouched}";

    public string Page(Form<Profile> form) => $"{form.Value.IsUntouched && !form.Raw.ContainsKey("owner")}";

    public string Serialized(SerializedProfile profile) => $"{profile.IsUntouched && profile.Included is { IsAdmin: false }}";
}

public class BindNeverTests(Server server) : IClassFixture<Server>
{
    private const string Fields = "inherited=1&OWNER=x&roles=1&described=1&audit.by=x&audits[0].by=x&account.name=a&account.admin=1&account[is_admin]=1&teams[a][0].name=a&teams[a][0].admin=1";

    private const string Json = """
        {"inherited":1,"OWNER":"x","roles":[1],"described":1,"audit":{"by":"x"},"audits":[{"by":"x"}],"account":{"name":"a","\u0061dmin":true,"isAdmin":true},
         "teams":{"a":[{"name":"a","Admin":true}]},"included":{"name":"a","admin":true}}
        """;

    [Theory]
    [InlineData("plain")]
    [InlineData("page")]
    public async Task No_source_reaches_the_member(string action)
    {
        var multipart = new MultipartFormDataContent();
        Array.ForEach(Fields.Split('&'), pair => multipart.Add(new StringContent(pair.Split('=')[1]), $"\"{pair.Split('=')[0]}\""));

        Assert.Equal("True", (await server.GetAsync($"/never/{action}/?{Fields}")).Ok);
        Assert.Equal("True", (await server.FormAsync($"/never/{action}/", Fields)).Ok);
        Assert.Equal("True", (await server.PostAsync($"/never/{action}/", multipart)).Ok);
        Assert.Equal("True", (await server.JsonAsync($"/never/{action}/", Json)).Ok);
    }

    [Fact]
    public async Task Nor_does_the_serializer() => Assert.Equal("True", (await server.JsonAsync("/never/serialized/", Json)).Ok);

    [Fact]
    public async Task Nor_does_a_derived_type() => Assert.Equal(
        "1 False False",
        (await server.JsonAsync("/custom/pay/", """{"payments":[{"$type":"card","digits":"1","amount":1,"approved":true,"holder":{"name":"a","admin":true}}]}""")).Ok);
}
