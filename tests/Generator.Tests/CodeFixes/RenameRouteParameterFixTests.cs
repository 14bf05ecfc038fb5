using UrlFramework.CodeFixes;

namespace Generator.Tests.CodeFixes;

public class RenameRouteParameterFixTests
{
    [Theory]
    [InlineData("""[Route("key/{NAME}")]""")]
    [InlineData("""[HttpGet(@"{{key}}/{NAME:regex(^\d+$)}", Name = "key")]""")]
    [InlineData("""[UrlParameters("{**NAME}")]""")]
    [InlineData("""[AcceptVerbs("GET", Route = "{NAME=key}")]""")]
    [InlineData(""""[Route( """{NAME}.json""" )]"""")]
    public async Task Only_the_parameter_s_name_changes(string attribute)
    {
        string Source(string name) => $$"""public class CartController : ActionController { {{attribute.Replace("NAME", name)}} public string Show(string id) => id; }""";

        var result = await new RenameRouteParameterFix().ApplyAsync(new TestProject(Source("key")), "Rename 'key' to 'id' in the route");

        Assert.Equal(Source("id"), result.Sources[0]);
    }

    [Fact]
    public async Task Each_unused_parameter_is_offered_and_a_shared_constant_is_left_alone()
    {
        var offered = await new RenameRouteParameterFix().OfferAsync(new TestProject("""
            public class CartController : ActionController
            {
                private const string Shared = "b/{name}";
                [Route("a/{year}/{key}")] public string One(int year, int month, int day, [FromQuery] int page) => "";
                [Route(Shared)] public string Two(int id) => "";
                [Route("c/{none}")] public string Three() => "";
            }
            """));

        Assert.Equal(["Rename 'key' to 'month' in the route", "Rename 'key' to 'day' in the route"], offered.Select(action => action.Title));
    }
}
