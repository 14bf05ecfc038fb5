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

    [Fact]
    public async Task A_product_describes_itself_in_the_head_of_the_layout()
    {
        var page = await shop.NewVisitor().GetAsync("/product/2/");
        Assert.Equal(["Malty and strong enough for milk."], page.Attributes("head meta[name=description]", "content"));
    }

    [Fact]
    public async Task A_bad_query_gets_the_shops_error_page_with_its_cause()
    {
        var page = await shop.NewVisitor().GetAsync("/?category=coffee");
        Assert.Equal((400, "Steep"), (page.Status, page.Text(".brand")));
        Assert.Contains("category", page.Text("main"), StringComparison.OrdinalIgnoreCase);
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
