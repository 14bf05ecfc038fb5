using System.Net.Http.Json;
using System.Runtime.Loader;
using UrlFramework;

namespace Generator.Tests.AnySource;

/// <summary>What is enabled holds for the whole process, so each case gets a copy of the runtime in which nothing is enabled yet.</summary>
public class OptionalFeatureTests
{
    private const string Plain = """public string Index() => "plain";""";
    private const string Map = "app.MapUrlFramework()";
    private const string AnswerSeven = "AddEndpointFilter((_, _) => ValueTask.FromResult<object?>(7))";

    [Theory]
    [InlineData("[JsonAction] public int Index() => 7;", Map, "7")]
    [InlineData("[TextAction] public int Index() => 7;", Map, "7")]
    [InlineData("[YamlAction] public int[] Index() => [7];", Map, "- 7")]
    [InlineData("[AutoAction] public int[] Index() => [7];", Map, "- 7")]
    [InlineData("public Reply Index() => AsJson(7);", Map, "7")]
    [InlineData("public Reply Index() => AsText(7);", Map, "7")]
    [InlineData("public Reply Index() => AsYaml(new[] { 7 });", Map, "- 7")]
    [InlineData("public Reply Index() => AsAuto(new[] { 7 });", Map, "- 7")]
    [InlineData("""public string Index([FromBody] int[] sent) => $"{sent[0]}";""", Map, "7")]
    [InlineData("""[RouteWith("/tea/", "kind", "green")] public string Show(string kind) => kind;""", Map, "green")]
    [InlineData(Plain, $"{Map}.{AnswerSeven}", "7")]
    [InlineData(Plain, $"""app.MapGroup("").{AnswerSeven}.MapUrlFramework()""", "7")]
    public async Task An_app_has_the_one_feature_that_it_uses(string action, string map, string answer)
    {
        var project = new TestProject($$"""
            using Microsoft.AspNetCore.Builder;
            using Microsoft.Extensions.DependencyInjection;
            public class TeaController : ActionController { {{action}} }
            public static class Start
            {
                public static void Add(WebApplicationBuilder builder) => builder.Services.AddUrlFramework();
                public static void Map(WebApplication app) => {{map}};
            }
            """)
        { Properties = { ["UrlFrameworkAnalyzersSkipped"] = "true" } };
        var apart = new AssemblyLoadContext(null);
        apart.LoadFromAssemblyPath(typeof(ActionController).Assembly.Location);
        var start = apart.LoadFromStream(new MemoryStream((await project.BuildAsync()).Image)).GetType("Start")!;
        await using var app = await TestApp.StartAsync(
            start.GetMethod("Map")!.CreateDelegate<Action<WebApplication>>(),
            start.GetMethod("Add")!.CreateDelegate<Action<WebApplicationBuilder>>());

        app.Client.DefaultRequestHeaders.Accept.ParseAdd("application/yaml");
        using var response = await app.Client.PostAsJsonAsync("/tea/", new List<int> { 7 });

        Assert.Equal(answer, (await response.Content.ReadAsStringAsync()).Trim());
    }

    [Fact]
    public async Task An_app_of_plain_actions_enables_nothing()
    {
        var built = await new TestProject($$"""public class TeaController : ActionController { {{Plain}} }""").BuildCleanAsync();

        Assert.DoesNotContain(built.Output.SyntaxTrees, tree => tree.ToString().Contains("OptionalFeatures", StringComparison.Ordinal));
    }
}
