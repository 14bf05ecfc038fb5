namespace Shop.Tests;

public class OrderTests(ShopFactory shop) : IClassFixture<ShopFactory>
{
    [Fact]
    public async Task The_cart_works_without_a_script()
    {
        var visitor = shop.NewVisitor();
        Assert.Equal(["Sencha is in your cart."], (await visitor.PostAsync("/cart/add/1/")).Flash);
        Assert.Equal("€28.50", (await visitor.PostAsync("/cart/update/1/", "quantity=3")).Text("#total"));
        Assert.Equal("0", (await visitor.PostAsync("/cart/update/1/", "quantity=0")).Text("#cart-count"));
    }

    [Fact]
    public async Task What_is_sold_out_stays_out_of_the_cart()
    {
        var cart = await shop.NewVisitor().PostAsync("/cart/add/6/");
        Assert.Equal(("We cannot send you more of Iron kettle.", "0"), (cart.Text(".flash.error"), cart.Text("#cart-count")));
    }

    [Fact]
    public async Task The_damaged_lines_of_a_cart_cookie_are_dropped()
    {
        var visitor = new Visitor(shop.CreateDefaultClient());
        visitor.Client.DefaultRequestHeaders.Add("Cookie", "shop.cart=1x2.2x-5.99x1.tea..3x99999999999");
        Assert.Equal("€19.00", (await visitor.GetAsync("/cart/")).Text("#total"));
    }

    [Fact]
    public async Task An_order_that_runs_short_takes_nothing_and_keeps_the_cart()
    {
        var (early, late) = (shop.NewVisitor(), shop.NewVisitor());
        await early.RegisterAsync("early");
        await late.RegisterAsync("late");
        await early.PostAsync("/cart/update/4/", "quantity=5");
        await late.PostAsync("/cart/update/2/", "quantity=1");
        await late.PostAsync("/cart/update/4/", "quantity=5");

        Assert.Equal("€190.00", (await early.CheckOutAsync()).Text("#total"));
        var refused = await late.CheckOutAsync();

        Assert.Equal(("We no longer have that many of Clay teapot.", "6"), (refused.Text(".flash.error"), refused.Text("#cart-count")));
        Assert.Equal("3 in stock", (await late.GetAsync("/product/4/")).Text(".muted"));
        Assert.Equal("60 in stock", (await late.GetAsync("/product/2/")).Text(".muted"));
        Assert.Equal("You have ordered nothing yet.", (await late.GetAsync("/order/")).Text(".empty"));
    }

    [Fact]
    public async Task An_order_is_shown_only_to_its_customer()
    {
        var (owner, other) = (shop.NewVisitor(), shop.NewVisitor());
        await owner.RegisterAsync("owner");
        await other.RegisterAsync("other");
        await owner.PostAsync("/cart/add/3/");
        await owner.CheckOutAsync();

        var link = Assert.Single((await owner.GetAsync("/order/")).Attributes("tbody a", "href"));
        Assert.Equal((200, 404), ((await owner.GetAsync(link)).Status, (await other.GetAsync(link)).Status));
    }

    [Fact]
    public async Task An_empty_cart_cannot_be_ordered()
    {
        var visitor = shop.NewVisitor();
        await visitor.RegisterAsync("browser");
        Assert.Equal(["Your cart is empty."], (await visitor.CheckOutAsync()).Flash);
    }
}
