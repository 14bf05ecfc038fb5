using System.Text.RegularExpressions;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;
using static TestSupport.Axe;

namespace Shop.Tests.Browser;

[Collection(nameof(BrowserFixture))]
public class AccessibilityTests(BrowserFixture browser)
{
    [SkippableTheory]
    [InlineData("/account/sign_in/", "Sign in")]
    [InlineData("/account/register/", "Create account")]
    [InlineData("/order/checkout/", "Place order")]
    [InlineData("/admin/product/edit/1/", "Save")]
    public async Task A_form_is_accessible_with_and_without_errors(string url, string button)
    {
        var page = await OpenAsAdminWithACartAsync(url);
        await AssertAccessibleAsync(page);

        // The browser's own checks would keep an empty form from the server.
        await page.Locator("main form").EvaluateAsync("""
            form => {
                form.noValidate = true;
                form.querySelectorAll("input:not([type=hidden]), textarea").forEach(control => control.value = "");
            }
            """);
        await page.PressAsync(button);

        await Expect(page.Locator("main input").First).ToHaveAccessibleDescriptionAsync(new Regex("required"));
        await Expect(page.Locator("main :is(input, textarea):not([type=hidden], [aria-invalid=true])")).ToHaveCountAsync(0);
        await AssertAccessibleAsync(page);
    }

    [SkippableFact]
    public async Task The_pages_with_small_forms_and_the_error_page_are_accessible()
    {
        var page = await OpenAsAdminWithACartAsync("/");
        foreach (var url in new[] { "/", "/cart/", "/admin/product/", "/nothing" })
        {
            await page.GotoAsync(url);
            await AssertAccessibleAsync(page);
        }
    }

    // Shows that the tests above can fail.
    [SkippableFact]
    public async Task A_picture_with_no_text_is_found()
    {
        var page = await browser.OpenAsync("/account/sign_in/");
        await page.Locator("main").EvaluateAsync("main => main.append(new Image(9, 9))");

        var failure = await Assert.ThrowsAsync<Xunit.Sdk.TrueException>(() => AssertAccessibleAsync(page));

        Assert.Contains("alternative text: <img", failure.Message, StringComparison.Ordinal);
    }

    private async Task<IPage> OpenAsAdminWithACartAsync(string url)
    {
        var page = await browser.OpenAsync(Routes.Account.SignIn(next: Routes.Catalogue.Product(1)));
        await page.SignInAsAdminAsync();
        await page.WaitForURLAsync(Routes.Catalogue.Product(1));
        await page.PressAsync("Add to cart");
        await Expect(page.Locator("#cart-count")).ToHaveTextAsync("1");
        await page.GotoAsync(url);
        return page;
    }
}
