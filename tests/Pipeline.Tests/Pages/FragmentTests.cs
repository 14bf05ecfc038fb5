namespace Pipeline.Tests;

public class FragmentController : ActionController
{
    public void Edit()
    {
    }

    public void List()
    {
    }

    [TemplateName("fragment/list", Ajax = "fragment/_row")]
    public void Named()
    {
    }

    [TemplateName("fragment/list", Ajax = "fragment/_row")]
    public Reply NamedAgain() => Render(null, "fragment/list");

    public Reply Other() => Render(null, "fragment/edit");

    [NoAjaxPrefix, TemplateName("fragment/edit")]
    public void Whole()
    {
    }

    public string Asked() => $"{IsAjax}";
}

[NoAjaxPrefix, TemplateOptions(Prefix = "fragment")]
public class WholeController : ActionController
{
    public void Edit()
    {
    }
}

public class FragmentTests(Served served) : IClassFixture<Served>
{
    [Theory]
    [InlineData("edit", "<main>edit page</main>", "edit fragment")]
    [InlineData("list", "<main><div>list page</div></main>", "list page")]
    [InlineData("named", "<main><div>list page</div></main>", "row fragment")]
    [InlineData("named_again", "<main><div>list page</div></main>", "row fragment")]
    [InlineData("other", "<main>edit page</main>", "edit fragment")]
    public async Task A_script_gets_the_fragment_and_no_layout(string action, string page, string fragment)
    {
        Answer[] answers = [await served.App.AskAsync($"/fragment/{action}/"), await served.App.AskAsync($"/fragment/{action}/", Served.Ajax)];

        Assert.Equal([page, fragment], answers.Select(answer => answer.Html));
        Assert.All(answers, answer => Assert.Equal("X-Requested-With, HX-Request, HX-Boosted, HX-History-Restore-Request", answer["Vary"]));
    }

    [Theory]
    [InlineData(true, "X-Requested-With: xmlhttprequest")]
    [InlineData(false, "X-Requested-With: com.example.webview")]
    [InlineData(true, "HX-Request: true")]
    [InlineData(false, "HX-Request: false")]
    [InlineData(false, "HX-Request: true", "HX-Boosted: true")]
    [InlineData(false, "HX-Request: true", "HX-History-Restore-Request: true")]
    public async Task Only_a_request_for_part_of_a_page_is_ajax(bool expected, params string[] headers) =>
        Assert.Equal($"{expected}", await served.App.TextAsync("/fragment/asked/", headers));

    [Theory]
    [InlineData("/fragment/whole/")]
    [InlineData("/whole/edit/")]
    public async Task Fragments_can_be_turned_off(string url)
    {
        var answer = await served.App.AskAsync(url, Served.Ajax);

        Assert.Equal(("<main>edit page</main>", null), (answer.Html, answer["Vary"]));
    }
}
