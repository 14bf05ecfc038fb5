using UrlFramework.CodeFixes;

namespace Generator.Tests.CodeFixes;

public class JsonContextFixTests
{
    private const string Controller = """
        namespace Shop;
        public record Line(int Count);
        public class CartController : ActionController { [JsonAction] public List<Line>? Lines() => [new(2)]; }
        """;

    [Fact]
    public async Task The_type_is_added_beside_the_others_in_the_chosen_context()
    {
        const string Contexts = """
            using System.Text.Json.Serialization;
            namespace Shop;
            [JsonSerializable(typeof(int))] public partial class Other : JsonSerializerContext;
            public partial class Api;

            // The API's types.
            [JsonSerializable(typeof(long))]
            public partial class Api : JsonSerializerContext;
            """;

        var result = await new JsonContextFix().ApplyAsync(Project(Controller, Contexts), "Add the type to Api");

        Assert.Equal(Contexts.Replace("types.\n", "types.\n[JsonSerializable(typeof(List<Line>))]\n"), result.Sources[1]);
    }

    [Fact]
    public async Task A_project_without_a_context_gets_one_under_a_free_name()
    {
        var result = await new JsonContextFix().ApplyAsync(Project(Controller, "class AppJsonContext;"), "Create a JsonSerializerContext with the type");
        await using var app = await (await result.BuildAsync()).ServeAsync();

        Assert.Contains("Shop.Line>))]\ninternal sealed partial class AppJsonContext2", Assert.Single(result.Sources.Skip(2)));
        Assert.DoesNotContain("global::", result.Sources[2]);
        Assert.Equal("""[{"count":2}]""", await app.TextAsync("/cart/lines/"));
    }

    [Fact]
    public async Task It_is_not_offered_for_a_type_that_a_context_cannot_name() => Assert.Empty(await new JsonContextFix().OfferAsync(Project("""
        public class CartController : ActionController
        {
            private record Mine;
            public Reply One() => AsJson(new Mine());
            public Reply Two() => AsJson(new { Id = 1 });
        }
        """)));

    private static TestProject Project(params string[] sources) =>
        new(sources) { Properties = { ["EnableAotAnalyzer"] = "true" }, Generators = [OtherGenerators.Json] };
}
