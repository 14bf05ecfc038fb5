namespace Pipeline.Tests;

public class FilterController : ActionController
{
    private static readonly Dictionary<string, object?> s_shared = new() { ["who"] = "action", ["after"] = "action" };

    public Dictionary<string, object?> Page() => s_shared;

    [JsonAction]
    public (Dictionary<string, object?>, int) Json() => (s_shared, 201);

    [YamlAction]
    public Dictionary<string, object?> Yaml() => s_shared;

    [JsonAction]
    public ViewValues Own() => ViewData;

    [JsonAction]
    public Item Typed() => Item.Tea;

    public Reply Rendered() => Render(s_shared, "filter/page");

    public Reply Explicit() => AsJson(s_shared);

    protected override IResult? BeforeFilter()
    {
        (ViewData["before"], ViewData["who"]) = (1, "filter");
        return Request.Query.ContainsKey("early") ? Render(s_shared, "filter/page") : null;
    }

    protected override IResult? AfterFilter(object? model)
    {
        ViewData["after"] = "changed";
        return Request.Query.ContainsKey("late") ? Render(s_shared, "filter/page") : null;
    }
}

public class ViewDataTests(Served served) : IClassFixture<Served>
{
    [Theory]
    [InlineData("page/", "<main>1 action changed</main>")]
    [InlineData("rendered/", "<main>1 action changed</main>")]
    [InlineData("json/", """{"before":1,"who":"action","after":"changed"}""")]
    [InlineData("yaml/", "before: 1who: actionafter: changed")]
    [InlineData("own/", """{"before":1,"who":"filter","after":"changed"}""")]
    [InlineData("typed/?early", "<main>1 action action</main>")]
    [InlineData("typed/?late", "<main>1 action action</main>")]
    public async Task A_dictionary_is_laid_over_view_data(string target, string expected)
    {
        Assert.Equal(expected, (await served.App.AskAsync("/filter/" + target)).Html);
        Assert.Equal([new("who", "action"), new KeyValuePair<string, object?>("after", "action")], new FilterController().Page().ToArray());
    }

    [Theory]
    [InlineData("typed/", Item.TeaJson)]
    [InlineData("explicit/", """{"who":"action","after":"action"}""")]
    public async Task Any_other_data_is_serialized_alone(string target, string expected) => Assert.Equal(expected, await served.App.TextAsync("/filter/" + target));
}
