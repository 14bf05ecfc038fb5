namespace Generator.Tests.AnySource;

/// <summary>The runtime awaits an action's task, and must then answer as it does for the same result without a task.</summary>
public class AwaitedResultTests
{
    private static readonly (string Type, string Value)[] s_results =
    [
        ("Item", "new Special(1, 2)"),
        ("Item?", "null"),
        ("(Item, int)", "(new Special(1, 2), 201)"),
        ("(Item Body, System.Net.HttpStatusCode Code)", "(new Special(1, 2), System.Net.HttpStatusCode.Accepted)"),
        ("(Item, int)?", "(new Item(1), 201)"),
        ("Reply<Item>", "new Item(3)"),
        ("dynamic", "new Special(1, 2)"),
        ("int", "throw new InvalidOperationException()"),
    ];

    [Fact]
    public async Task Each_kind_of_task_answers_as_its_result_would()
    {
        var actions = s_results.Select((result, i) => $$"""
            public {{result.Type}} Now{{i}}() => {{result.Value}};
            public async Task<{{result.Type}}> Later{{i}}() { await Task.Yield(); return Now{{i}}(); }
            public ValueTask<{{result.Type}}> Done{{i}}() => new(result: Now{{i}}());
            """);
        var project = new TestProject($$"""
            [System.Text.Json.Serialization.JsonDerivedType(typeof(Special), "special")]
            public record Item(int Id);
            public record Special(int Id, int More) : Item(Id);
            [JsonAction]
            public class TwinController : ActionController
            {
                {{string.Concat(actions)}}
                public void NowEmpty() { }
                public async Task LaterEmpty() => await Task.Yield();
                public ValueTask DoneEmpty() => default;
                protected override IResult? OnException(Exception exception) => Status(418);
            }
            """);
        await using var app = await (await project.BuildCleanAsync()).ServeAsync();

        foreach (var name in s_results.Select((_, i) => $"{i}").Append("_empty"))
        {
            var expected = await AnswerAsync("now" + name);

            Assert.Equal(expected, await AnswerAsync("later" + name));
            Assert.Equal(expected, await AnswerAsync("done" + name));
        }

        // Only the declared type of the body asks for a discriminator.
        Assert.StartsWith("""201 {"$type":"special",""", await AnswerAsync("later2"));
        Assert.StartsWith("418", await AnswerAsync("done7"));

        async Task<string> AnswerAsync(string action)
        {
            using var response = await app.GetAsync($"/twin/{action}/");
            return $"{(int)response.StatusCode} {await response.Content.ReadAsStringAsync()}";
        }
    }
}
