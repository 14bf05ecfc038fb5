using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Shop.Tests.Browser;

[Collection(nameof(BrowserFixture))]
public class FragmentTests(BrowserFixture browser)
{
    [SkippableFact]
    public async Task A_search_swaps_in_a_fragment()
    {
        var page = await browser.OpenAsync("/");
        var response = await page.RunAndWaitForResponseAsync(() => page.Field("Search").FillAsync("bergamot"), response => response.Request.ResourceType == "xhr");

        Assert.DoesNotContain("<h1", await response.TextAsync(), StringComparison.Ordinal);
        await Expect(page.Locator(".card h2")).ToHaveTextAsync(["Earl Grey"]);
        await Expect(page.Field("Search")).ToBeFocusedAsync();
        await Expect(page).ToHaveURLAsync("/?category=&q=bergamot");
    }

    [SkippableFact]
    public async Task Back_after_a_swap_restores_the_whole_page()
    {
        var page = await browser.OpenAsync("/?category=Green");
        await ChooseHerbalAsync(page);
        await page.GoBackAsync();

        await ExpectWholePageAsync(page, "Sencha", "Dragon Well");
        await Expect(page.Locator(".chip:has(:checked)")).ToHaveTextAsync("Green");
    }

    // The browser's cache has seen only a fragment at that URL.
    [SkippableFact]
    public async Task Back_to_a_swapped_url_shows_a_page_and_not_its_fragment()
    {
        var page = await browser.OpenAsync("/");
        await ChooseHerbalAsync(page);
        await page.FollowAsync("Peppermint");
        await Expect(page.Locator("h1")).ToHaveTextAsync("Peppermint");
        await page.GoBackAsync();

        await ExpectWholePageAsync(page, "Chamomile", "Peppermint");
    }

    [SkippableFact]
    public async Task A_change_to_the_cart_updates_its_lines_and_its_count_without_a_page_load()
    {
        var page = await browser.OpenAsync("/product/1/");
        await page.PressAsync("Add to cart");
        await Expect(page.Locator(".flash")).ToHaveTextAsync("Sencha is in your cart.");
        await page.GotoAsync("/cart/");
        await page.EvaluateAsync("window.samePage = true");
        await page.PressAsync("One more of Sencha");

        await Expect(page.Locator("#total")).ToHaveTextAsync("€19.00");
        await Expect(page.Locator("#cart-count")).ToHaveTextAsync("2");
        Assert.True(await page.EvaluateAsync<bool>("window.samePage === true"));
    }

    private static async Task ChooseHerbalAsync(IPage page)
    {
        await page.Locator(".chip", new() { HasText = "Herbal" }).ClickAsync();
        await Expect(page.Locator(".card h2")).ToHaveTextAsync(["Chamomile", "Peppermint"]);
    }

    private static async Task ExpectWholePageAsync(IPage page, params string[] products)
    {
        await Expect(page.Locator(".card h2")).ToHaveTextAsync(products);
        await Expect(page.Locator(".brand")).ToHaveCountAsync(1);
        await Expect(page.Locator("h1")).ToHaveTextAsync("Good tea, unhurried.");
    }
}
