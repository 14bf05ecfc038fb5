namespace Pipeline.Tests;

public class PageController : ActionController
{
    public void Titled()
    {
    }

    public void Framed(string? layout = null) => ViewData["layout"] = layout;

    public void Links()
    {
    }

    public Item[] Rows()
    {
        ViewData["unit"] = "kg";
        return [Item.Tea, new("<rum>", 1)];
    }

    public void Tags()
    {
    }

    public void Injected()
    {
    }

    public void Delegated()
    {
    }

    public void Late(bool fail) => ViewData["fail"] = fail;

    public Reply Named([FromQuery] string name) => Render(new Greeting("hi"), name);
}

public class PageTests(Served served) : IClassFixture<Served>
{
    [Theory]
    [InlineData("titled", "<title>A &amp; B</title><main>page titled GET False</main>")]
    [InlineData("framed", "framed")]
    [InlineData("framed/_narrow", "<main><div>framed</div></main>")]
    [InlineData("links", "<main>/cart/edit/5/ /cart/edit/6/ /page/titled/</main>")]
    [InlineData("rows", "<main><li>tea Production kg plain</li><li>&lt;rum&gt; Production kg plain</li></main>")]
    [InlineData("tags", """<main><head></head><body><a asp-action="index">link</a></body></main>""")]
    [InlineData("injected", "<main>Production</main>")]
    [InlineData("delegated", "<main><b>&lt;</b><i>&gt;</i></main>")]
    public async Task A_page_is_rendered_inside_its_layouts(string action, string html)
    {
        var answer = await served.App.AskAsync($"/page/{action}/");

        Assert.Equal((null, "text/html; charset=utf-8", html), (answer.Escaped, answer["Content-Type"], answer.Html));
    }

    [Fact]
    public async Task Nothing_is_sent_until_the_page_is_whole()
    {
        var answer = await served.App.AskAsync("/page/late/false/");

        Assert.Equal(("set", $"{answer.Body.Length}"), (answer["X-Late"], answer["Content-Length"]));
        Assert.Equal($"<main>{new string(' ', 100_000)}</main>", answer.Html);
    }

    [Theory]
    [InlineData("late/true/", "broken template")]
    [InlineData("framed/_loop/", "'_loop' is wrapped in itself")]
    [InlineData("framed/_absent/", "Create Templates/_absent.cshtml")]
    [InlineData("named/?name=page/absent", "Create Templates/page/absent.cshtml")]
    [InlineData("named/?name=page/../result/plain", "There is no template")]
    [InlineData("named/?name=_ViewImports", "There is no template")]
    [InlineData("named/?name=result/page", "Templates/result/page.cshtml has the model 'Pipeline.Tests.Item', but was given a 'Pipeline.Tests.Greeting'")]
    public async Task A_page_that_fails_sends_nothing_and_says_why(string target, string cause)
    {
        var answer = await served.App.AskAsync("/page/" + target);

        Assert.Equal((500, ""), (answer.Status, answer.Body));
        Assert.Contains(cause, answer.Escaped);
    }
}
