using static Microsoft.Playwright.Assertions;

namespace Shop.Tests.Browser;

[Collection(nameof(BrowserFixture))]
public class ExplorerPageTests(BrowserFixture browser)
{
    [SkippableFact]
    public async Task The_filter_keeps_the_rows_that_have_every_word()
    {
        var page = await browser.OpenAsync("/_routes");
        await page.Field("Filter").FillAsync("post CartController");
        await Expect(page.Locator("tr:visible td:nth-child(3)")).ToHaveTextAsync(["cart_add", "cart_update"]);
        await Expect(page.Locator("#shown")).ToHaveTextAsync("2");

        await page.Field("Filter").ClearAsync();
        await Expect(page.Locator("tr[hidden]")).ToHaveCountAsync(0);
    }

    [SkippableFact]
    public async Task The_box_names_the_action_without_running_it()
    {
        var page = await browser.OpenAsync("/_routes");
        await page.Field("URL").FillAsync("/cart/add/1");
        await page.Field("Method").SelectOptionAsync("DELETE");
        await page.PressAsync("Match");
        await Expect(page.Locator("#answer h2")).ToHaveTextAsync("405 Method Not Allowed");

        await page.Field("Method").SelectOptionAsync("POST");
        await page.PressAsync("Match");
        await Expect(page.Locator("#answer h2")).ToHaveTextAsync("Shop.Controllers.CartController.Add");
        Assert.Empty(await page.Context.CookiesAsync());
    }
}
