using Microsoft.Extensions.DependencyInjection.Extensions;

namespace Pipeline.Tests;

public class PDFReportController : ActionController
{
    [NamePrefix("x_")]
    public void ShowAll()
    {
    }
}

public abstract class EditingController : ActionController
{
    public void Edit()
    {
    }
}

[TemplateOptions(Prefix = "shop")]
public class PrefixedController : EditingController;

[TemplateOptions(Prefix = "kiosk", NoSubdirectories = true)]
public class FlatController : EditingController;

[ControllerName("shop")]
public class RenamedController : EditingController;

[Area("admin")]
public class AuditController : ActionController
{
    public void Index()
    {
    }
}

[TemplateOptions(Extension = "brace")]
public class BraceController : ActionController
{
    public int Index()
    {
        ViewData["unit"] = "<kg>";
        return 7;
    }

    public void Bare()
    {
    }

    public Reply Razor() => Render(Item.Tea, "result/page");
}

public class TemplateNameTests(Served served) : IClassFixture<Served>
{
    [Theory]
    [InlineData("/pdf_report/x_show_all/", "<main>pascal page</main>", "pascal fragment")]
    [InlineData("/prefixed/edit/", "<main>prefixed page</main>", "prefixed page")]
    [InlineData("/shop/edit/", "<main>prefixed page</main>", "prefixed page")]
    [InlineData("/flat/edit/", "<main>flat page</main>", "flat fragment")]
    [InlineData("/admin/audit/", "<main>area page</main>", "area page")]
    [InlineData("/brace/", "<main>7 brace/index.brace /brace/ &lt;kg&gt; footer \"ů\\</main>", "brace fragment")]
    [InlineData("/brace/bare/", "bare", "bare")]
    [InlineData("/brace/razor/", "<main><p>tea</p></main>", "<p>tea</p>")]
    public async Task The_options_pick_the_file_and_its_engine(string url, string page, string fragment) =>
        Assert.Equal((page, fragment), ((await served.App.AskAsync(url)).Html, (await served.App.AskAsync(url, Served.Ajax)).Html));

    [Fact]
    public async Task A_missing_engine_stops_the_start()
    {
        var error = await Assert.ThrowsAsync<InvalidOperationException>(() => Served.StartAsync(services => services.RemoveAll<ITemplateEngine>()));

        Assert.Contains("BraceController has .brace templates", error.Message);
    }
}
