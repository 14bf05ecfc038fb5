namespace Shop.Tests;

public class CatalogueTests(ShopFactory shop) : IClassFixture<ShopFactory>
{
    [Theory]
    [InlineData("/?category=green", "Sencha", "Dragon Well")]
    [InlineData("/?q=BERGAMOT&category=", "Earl Grey")]
    [InlineData("/?q=leaves&category=Herbal")]
    [InlineData("/?q=%25")]
    [InlineData("/?q=it's")]
    public async Task A_search_narrows_the_shelf(string url, params string[] names)
    {
        var answer = await shop.NewVisitor().GetAsync(url);
        Assert.Equal(200, answer.Status);
        Assert.Equal(names, answer.Texts(".card h2"));
    }

    [Fact]
    public async Task The_journal_is_mounted_under_its_prefix_and_wears_the_shops_layout()
    {
        var visitor = shop.NewVisitor();
        var link = (await visitor.GetAsync("/journal/")).Attributes("article a", "href")[0];
        var post = await visitor.GetAsync(link);
        Assert.Equal(("/journal/water/", "Mind the water", "Steep"), (link, post.Text("h1"), post.Text(".brand")));
    }

    [Theory]
    [InlineData("/product/99/")]
    [InlineData("/product/sencha/")]
    [InlineData("/journal/nothing/")]
    [InlineData("/water/")]
    [InlineData("/_routes")]
    public async Task What_is_missing_gets_the_404_page(string url)
    {
        var answer = await shop.NewVisitor().GetAsync(url);
        Assert.Equal((404, "Not Found"), (answer.Status, answer.Text("h1")));
    }
}
