using Microsoft.AspNetCore.Mvc.Testing;

namespace Shop.Tests;

public class LiquidTests(WebApplicationFactory<Liquid.LiquidEngine> sample) : IClassFixture<WebApplicationFactory<Liquid.LiquidEngine>>
{
    private Visitor Visitor => new(sample.CreateClient());

    [Fact]
    public async Task A_liquid_page_sees_view_data_and_wears_the_razor_layout()
    {
        var page = await Visitor.GetAsync("/");
        Assert.Equal(("Greetings", "Greetings"), (page.Text("title"), page.Text("h1")));
    }

    [Fact]
    public async Task Values_stay_text_in_pages_and_in_links()
    {
        var index = await Visitor.GetAsync("/");
        Assert.Equal(["world", "tea & cake", "<b>markup</b>"], index.Texts("li a"));
        foreach (var (name, link) in index.Texts("li a").Zip(index.Attributes("li a", "href")))
        {
            Assert.Equal($"Hello, {name}!", (await Visitor.GetAsync(link)).Text("h1"));
        }
    }
}
