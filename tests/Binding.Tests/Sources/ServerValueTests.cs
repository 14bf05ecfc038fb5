using System.ComponentModel;
using System.Reflection;

namespace Binding.Tests;

public record Visitor(string? Name)
{
    public static async ValueTask<Visitor?> BindAsync(HttpContext context)
    {
        await Task.Yield();
        return context.Request.Headers.ContainsKey("X-Anonymous") ? null : new Visitor("server");
    }
}

public readonly record struct Paging(string Parameter)
{
    public static ValueTask<Paging?> BindAsync(HttpContext context, ParameterInfo parameter) =>
        new(new Paging($"{parameter.Member.Name}.{parameter.Name} {context.Request.Method}"));
}

public sealed class Tenant : IBindableFromHttpContext<Tenant>
{
    public string? Name { get; set; }

    static ValueTask<Tenant?> IBindableFromHttpContext<Tenant>.BindAsync(HttpContext context, ParameterInfo parameter) =>
        new(new Tenant { Name = parameter.Name });
}

public class Membership
{
    public string? Name { get; set; }

    [Editable(false)]
    public bool IsAdmin { get; set; }

    [ReadOnly(true)]
    public int Credit { get; set; }
}

public class GivenController : ActionController
{
    public string Needed(Visitor visitor, Place place) => $"{visitor.Name} {place.City}";

    public string Optional(Visitor? visitor) => visitor?.Name ?? "none";

    public string Paged([FromQuery] int size, Paging paging, Tenant tenant) => $"{size} {paging.Parameter} {tenant.Name}";

    public string Service(Greeter greeter) => greeter.Word;

    public string Declared([FromQuery] Greeter greeter) => greeter.Word;

    public string Join(Membership member) => $"{member.Name} {member.IsAdmin} {member.Credit}";
}

/// <summary>What the server supplies, and the client must not.</summary>
public class ServerValueTests(Server server) : IClassFixture<Server>
{
    [Fact]
    public async Task A_type_may_bind_itself()
    {
        Assert.Equal("server Lund", (await server.FormAsync("/given/needed/?name=root", "name=root&city=Lund")).Ok);
        Assert.Equal("5 Paged.paging GET tenant", (await server.GetAsync("/given/paged/?size=5&parameter=x&name=x")).Ok);
    }

    [Fact]
    public async Task Null_from_it_is_refused_unless_the_parameter_allows_it()
    {
        Assert.Equal("visitor", (await server.GetAsync("/given/needed/?city=Lund", "X-Anonymous: 1")).Refused);
        Assert.Equal("none", (await server.GetAsync("/given/optional/", "X-Anonymous: 1")).Ok);
    }

    [Fact]
    public async Task A_registered_class_is_a_service_unless_an_attribute_says_otherwise()
    {
        Assert.Equal("class", (await server.GetAsync("/given/service/?word=client")).Ok);
        Assert.Equal("class", (await server.PostAsync("/given/service/", Server.Body("word", "text/csv"))).Ok);
        Assert.Equal("client", (await server.GetAsync("/given/declared/?word=client")).Ok);
    }

    [Theory]
    [InlineData("name=a&isAdmin=true&credit=9")]
    [InlineData("""{"name":"a","isAdmin":true,"credit":9}""")]
    public async Task A_member_that_is_not_editable_does_not_bind(string body) =>
        Assert.Equal("a False 0", (await server.SendAsync("/given/join/", body)).Ok);
}
