namespace Pipeline.Tests;

public abstract class NamedController : ActionController
{
    protected string Names => $"{ControllerName} {ActionName} {HttpContext.GetEndpoint()!.Metadata.GetMetadata<IRouteNameMetadata>()!.RouteName}";
}

[ControllerName("shopping_bag")]
public class BagController : NamedController
{
    [ActionName("foo")]
    public string Renamed() => Names;

    [NamePrefix("prefixed_")]
    public string Bar() => Names;

    [RouteName("checkout")]
    public string Pay() => Names;

    [ActionName("index")]
    public string Home() => Names;
}

[NamePrefix("old_")]
public class StockController : NamedController
{
    public string Index() => Names;
}

[Area("admin")]
public class UserController : NamedController
{
    public string Index() => Names;
}

[UrlConventions(Naming = NamingStyle.Kebab, TrailingSlash = false)]
public class OrderLineController : NamedController
{
    public string SaveAll(int id) => Names;
}

[UrlConventions(Naming = NamingStyle.Legacy)]
public class HTTPResponseCodeController : NamedController
{
    public string ShowHTMLPage() => Names;
}

public class NamingTests(Served served) : IClassFixture<Served>
{
    public static TheoryData<string, string, string> Spellings => new()
    {
        { Routes.Bag.Renamed(), "/shopping_bag/foo/", "shopping_bag foo shopping_bag_foo" },
        { Routes.Bag.Bar(), "/shopping_bag/prefixed_bar/", "shopping_bag bar shopping_bag_bar" },
        { Routes.Bag.Pay(), "/shopping_bag/pay/", "shopping_bag pay checkout" },
        { Routes.Bag.Home(), "/shopping_bag/", "shopping_bag index shopping_bag_index" },
        { Routes.Stock.Index(), "/old_stock/", "stock index stock_index" },
        { Routes.Admin.User.Index(), "/admin/user/", "user index admin_user_index" },
        { Routes.OrderLine.SaveAll(1), "/order-line/save-all/1", "order_line save_all order_line_save_all" },
        { Routes.HTTPResponseCode.ShowHTMLPage(), "/httpresponse_code/show_htmlpage/", "http_response_code show_html_page http_response_code_show_html_page" },
    };

    [Theory]
    [MemberData(nameof(Spellings))]
    public async Task An_attribute_changes_the_names_it_says_and_no_other(string link, string url, string names)
    {
        Assert.Equal(url, link);
        Assert.Equal(names, await served.App.TextAsync(url));
    }

    [Theory]
    [InlineData("/bag/pay/")]
    [InlineData("/shopping_bag/renamed/")]
    [InlineData("/shopping_bag/bar/")]
    [InlineData("/stock/")]
    [InlineData("/user/")]
    [InlineData("/order_line/save_all/1")]
    public async Task The_replaced_url_is_gone(string url) => Assert.Equal(404, (await served.App.AskAsync(url)).Status);
}
