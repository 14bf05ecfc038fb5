namespace Shop.Tests;

public class AdminTests(ShopFactory shop) : IClassFixture<ShopFactory>
{
    private static readonly string[] s_product = ["name=Rooibos", "category=Herbal", "description=Red and round.", "price=6.10", "stock=12"];

    [Fact]
    public async Task Every_admin_route_refuses_a_customer_and_sends_a_stranger_to_sign_in()
    {
        var (stranger, customer) = (shop.NewVisitor(followRedirects: false), shop.NewVisitor());
        await customer.RegisterAsync("customer");
        var routes = UrlFramework.RouteInfo.List(shop.Services).Where(route => route.Pattern.StartsWith("/admin/", StringComparison.Ordinal)).ToList();

        Assert.NotEmpty(routes);
        foreach (var route in routes)
        {
            var url = route.Pattern.Replace("{id:int}", "1", StringComparison.Ordinal);
            Task<Answer> SendAsync(Visitor visitor) => route.Methods.Contains("POST") ? visitor.PostAsync(url, s_product) : visitor.GetAsync(url);
            Assert.Equal(403, (await SendAsync(customer)).Status);
            Assert.Equal(Routes.Account.SignIn(next: url), (await SendAsync(stranger)).Location);
        }
    }

    [Fact]
    public async Task A_product_is_added_edited_and_deleted()
    {
        const string Name = "<b>Tom's</b> & \"co\" 茶";
        var admin = await shop.NewAdminAsync();
        var list = await admin.PostAsync("/admin/product/new/", [.. s_product, $"name={Name}"]);
        Assert.Equal([$"{Name} is saved."], list.Flash);

        var edit = list.Attributes("tbody a", "href")[^1];
        var form = await admin.GetAsync(edit);
        Assert.Equal([Name, "6.10", "12"], form.Attributes("main input:not([type=hidden])", "value"));
        Assert.Equal("Red and round.", form.Text("textarea"));
        Assert.Equal("Herbal", form.Text("option[selected]"));

        list = await admin.PostAsync(edit, [.. s_product, "price=7"]);
        Assert.Equal(["Rooibos", "Herbal", "12", "€7.00", "Delete"], list.Texts("tbody tr:last-child td"));

        await admin.PostAsync(list.Attributes("tbody form", "action")[^1]);
        Assert.Equal(404, (await admin.GetAsync(edit)).Status);
    }

    [Theory]
    [InlineData("name", "")]
    [InlineData("name", "SENCHA")]
    [InlineData("price", "6,10")]
    [InlineData("price", "6.105")]
    [InlineData("price", "0")]
    [InlineData("price", "79228162514264337593543950335")]
    [InlineData("stock", "-1")]
    [InlineData("stock", "")]
    public async Task A_wrong_field_is_shown_again_as_typed(string field, string text)
    {
        var answer = await (await shop.NewAdminAsync()).PostAsync("/admin/product/edit/2/", [.. s_product, $"{field}={text}"]);
        Assert.Equal(422, answer.Status);
        Assert.Equal([$"{field}-errors"], answer.Attributes(".problem:not(:empty)", "id"));
        Assert.Equal(text, string.Concat(answer.Attributes($"#{field}", "value")));
    }

    [Fact]
    public async Task An_order_is_shipped()
    {
        var admin = await shop.NewAdminAsync();
        await admin.PostAsync("/cart/add/1/");
        await admin.CheckOutAsync();
        var ship = Assert.Single((await admin.GetAsync("/admin/order/")).Attributes("tbody form", "action"));
        Assert.Equal("Shipped", (await admin.PostAsync(ship)).Text("tbody button"));
    }
}
