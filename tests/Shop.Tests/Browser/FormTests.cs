using static Microsoft.Playwright.Assertions;

namespace Shop.Tests.Browser;

[Collection(nameof(BrowserFixture))]
public class FormTests(BrowserFixture browser)
{
    [SkippableFact]
    public async Task A_new_customer_buys_something()
    {
        var page = await browser.OpenAsync("/");
        await page.AddToCartAsync("Assam");
        await Expect(page.Locator("#cart-count")).ToHaveTextAsync("1");
        await page.FollowAsync("Cart");
        await page.FollowAsync("Check out");

        await page.FollowAsync("Create an account");
        await Expect(page.Locator("h1")).ToHaveTextAsync("Create an account");
        await page.Field("Name").FillAsync("buyer");
        await page.Field("Password").FillAsync("a long password");
        await page.PressAsync("Create account");

        await page.Field("Full name").FillAsync("A Buyer");
        await page.Field("Street").FillAsync("1 Große Straße");
        await page.Field("Postcode").FillAsync("12345");
        await page.Field("City").FillAsync("Town");
        await page.PressAsync("Place order");

        await Expect(page.Locator(".flash")).ToHaveTextAsync("Thank you. Your order is placed.");
        await Expect(page.Locator("main")).ToContainTextAsync("1 Große Straße");
        await Expect(page.Locator("#total")).ToHaveTextAsync("€7.80");
        await Expect(page.Locator("#cart-count")).ToHaveTextAsync("0");
        await page.ReloadAsync();
        await Expect(page.Locator(".flash")).ToHaveCountAsync(0);
    }

    [SkippableFact]
    public async Task Signing_in_returns_to_next_even_after_a_wrong_password()
    {
        var page = await browser.OpenAsync("/admin/order/?from=a%26b");
        await page.SignInAsAdminAsync("wrong");
        await Expect(page.Locator(".problem:visible")).ToHaveTextAsync("The name or the password is wrong.");
        await page.SignInAsAdminAsync();
        await Expect(page).ToHaveURLAsync("/admin/order/?from=a%26b");
        await Expect(page.Locator("h1")).ToHaveTextAsync("Orders");
    }

    [SkippableFact]
    public async Task A_form_fails_keeps_what_was_typed_and_is_fixed()
    {
        var page = await browser.OpenAsync("/admin/product/new/");
        await page.SignInAsAdminAsync();
        await page.Field("Shelf").SelectOptionAsync("Teaware");
        await page.Field("Name").FillAsync("Sencha");
        await page.Field("Description").FillAsync("Thin porcelain.");
        await page.Field("Price in euros").FillAsync("12.50");
        await page.Field("Stock").FillAsync("5");
        await page.PressAsync("Save");

        await Expect(page.Locator(".field:has(.problem:not(:empty)) label")).ToHaveTextAsync(["Name"]);
        await Expect(page.Field("Price in euros")).ToHaveValueAsync("12.50");
        await Expect(page.Field("Description")).ToHaveValueAsync("Thin porcelain.");
        await page.Field("Name").FillAsync("Cup & saucer");
        await page.PressAsync("Save");

        await Expect(page.Locator(".flash")).ToHaveTextAsync("Cup & saucer is saved.");
        await Expect(page.Locator("tbody tr:last-child td")).ToHaveTextAsync(["Cup & saucer", "Teaware", "5", "€12.50", "Delete"]);

        // Delete is boosted, and so gets a whole page.
        await page.WaitForLoadStateAsync();
        page.Dialog += (_, dialog) => _ = dialog.AcceptAsync();
        await page.Locator("tbody tr:last-child button").ClickAsync();
        await Expect(page.Locator(".flash")).ToHaveTextAsync("The product is deleted.");
        await Expect(page.Locator(".brand")).ToHaveCountAsync(1);
    }

    // From another port the browser sends the admin's cookie, so SameSite alone would not stop that post.
    [SkippableTheory]
    [InlineData("localhost")]
    [InlineData("127.0.0.1")]
    public async Task A_post_from_another_site_is_refused(string host)
    {
        var page = await browser.OpenAsync("/admin/product/");
        await page.SignInAsAdminAsync();
        await Expect(page.Locator("h1")).ToHaveTextAsync("Products");
        var form = $"""<form method="post" action="{new Uri(new Uri(page.Url), "/admin/product/delete/1/")}"><button>Send</button></form>""";
        await using var other = await TestApp.StartAsync(app => app.MapGet("/", () => Results.Content(form, "text/html")));

        await page.GotoAsync($"http://{host}:{other.Address.Port}/");
        var response = await page.RunAndWaitForResponseAsync(() => page.PressAsync("Send"), "**/delete/1/");

        Assert.Equal(403, response.Status);
        await Expect(page.Locator("body")).ToContainTextAsync("another site");
        await page.GotoAsync("/product/1/");
        await Expect(page.Locator("h1")).ToHaveTextAsync("Sencha");
    }
}
