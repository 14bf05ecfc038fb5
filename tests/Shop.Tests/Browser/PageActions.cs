using Microsoft.Playwright;

namespace Shop.Tests.Browser;

/// <summary>What a person does on a page, by the words that they see.</summary>
internal static class PageActions
{
    public static Task PressAsync(this IPage page, string button) => page.GetByRole(AriaRole.Button, new() { Name = button, Exact = true }).ClickAsync();

    public static Task FollowAsync(this IPage page, string link) => page.GetByRole(AriaRole.Link, new() { Name = link }).First.ClickAsync();

    public static ILocator Field(this IPage page, string label) => page.GetByLabel(label, new() { Exact = true });

    public static Task AddToCartAsync(this IPage page, string product) => page.Locator(".card", new() { HasText = product }).GetByRole(AriaRole.Button).ClickAsync();

    public static async Task SignInAsAdminAsync(this IPage page, string password = Visitor.AdminPassword)
    {
        await page.Field("Name").FillAsync("admin");
        await page.Field("Password").FillAsync(password);
        await page.PressAsync("Sign in");
    }
}
