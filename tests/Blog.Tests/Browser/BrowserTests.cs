using Microsoft.Playwright;
using Shop.Tests.Browser;
using static Microsoft.Playwright.Assertions;
using static TestSupport.Axe;

namespace Blog.Tests.Browser;

public class BrowserTests(BrowserFixture browser) : IClassFixture<BrowserFixture>
{
    [SkippableFact]
    public async Task An_article_is_written_given_a_cover_and_deleted()
    {
        var page = await browser.OpenAsync("/articles/new/");
        await page.SignInAsAdminAsync();
        await page.Field("Title").FillAsync(" ");
        await page.Field("Category").SelectOptionAsync("Forms");
        await page.Field("Text").FillAsync("Kept");
        await page.PressAsync("Publish");
        await Expect(page.Field("Title")).ToHaveAccessibleDescriptionAsync("The Title field is required.");
        await AssertAccessibleAsync(page);
        await page.Field("Title").FillAsync("From a browser");
        await page.PressAsync("Publish");
        await Expect(page.Locator("article .byline")).ToContainTextAsync("Forms");

        await page.FollowAsync("Change the cover");
        await Expect(page.Field("Picture")).ToBeVisibleAsync();
        await AssertAccessibleAsync(page);
        var picture = await page.Locator(".brand").ScreenshotAsync();
        await page.Field("Picture").SetInputFilesAsync(new FilePayload { Name = "cover.png", MimeType = "image/png", Buffer = picture });
        await page.PressAsync("Upload");
        await page.WaitForFunctionAsync("document.querySelector('.cover')?.naturalWidth > 0");

        page.Dialog += async (_, question) => await question.AcceptAsync();
        await page.PressAsync("Delete the article");
        await Expect(page.Locator(".flash")).ToHaveTextAsync("The article is deleted.");
        await Expect(page.Locator("main")).Not.ToContainTextAsync("From a browser");
    }

    [SkippableFact]
    public async Task The_second_tab_to_save_keeps_its_text()
    {
        var first = await browser.OpenAsync("/articles/6/edit/");
        await first.SignInAsAdminAsync();
        await first.Field("Text").FillAsync("From the first tab");
        var second = await first.Context.NewPageAsync();
        await second.GotoAsync("/articles/6/edit/");
        await second.Field("Text").FillAsync("From the second tab");
        await first.PressAsync("Save");
        await Expect(first.Locator(".flash")).ToBeVisibleAsync();

        await second.PressAsync("Save");
        await Expect(second.GetByRole(AriaRole.Alert)).ToContainTextAsync("Someone has changed this article");
        await AssertAccessibleAsync(second);
        await second.PressAsync("Save");
        await Expect(second.Locator("article .text")).ToHaveTextAsync("From the second tab");
    }

    [SkippableFact]
    public async Task Htmx_shows_a_refusal_adds_a_comment_and_deletes_it_without_leaving_the_page()
    {
        var page = await OpenArticleAsync(1);
        await page.EvaluateAsync("window.stayed = true");
        await CommentAsync(page, " ");
        await Expect(page.GetByRole(AriaRole.Alert)).ToHaveTextAsync("The Comment field is required.");
        await CommentAsync(page, "Through htmx");
        await Expect(page.Locator(".comment .text")).ToHaveTextAsync("Through htmx");
        await Expect(page.Field("Comment")).ToBeEmptyAsync();
        await AssertAccessibleAsync(page);

        await page.PressAsync("Delete");
        await Expect(page.Locator(".comment")).ToHaveCountAsync(0);
        Assert.True(await page.EvaluateAsync<bool>("window.stayed === true"));

        // After a 302, the browser would have sent DELETE to the article too.
        await page.ReloadAsync();
        await Expect(page.Locator("h1")).ToHaveTextAsync("Seven actions make a resource");
    }

    [SkippableFact]
    public async Task Htmx_takes_the_window_to_sign_in_and_back_when_the_session_has_ended()
    {
        var page = await OpenArticleAsync(2);
        await page.Context.ClearCookiesAsync();
        await CommentAsync(page, "Too late");
        await Expect(page.Locator("h1")).ToHaveTextAsync("Sign in");
        await page.SignInAsAdminAsync();
        await Expect(page).ToHaveURLAsync("/articles/2/");
    }

    [SkippableFact]
    public async Task A_search_survives_a_change_of_language()
    {
        var page = await browser.OpenAsync("/articles/");
        await page.Field("Search").FillAsync("languages");
        await page.PressAsync("Find");
        await Expect(page.Locator(".summary h2")).ToHaveTextAsync(["Two languages"]);
        await page.PressAsync("Deutsch");
        await Expect(page.Field("Suche")).ToHaveValueAsync("languages");
        await AssertAccessibleAsync(page);
    }

    [SkippableTheory]
    [InlineData("/account/sign_in/")]
    [InlineData("/account/register/")]
    public async Task An_account_form_is_accessible_with_its_errors(string url)
    {
        var page = await browser.OpenAsync(url);
        await page.Locator("main form").EvaluateAsync("form => form.submit()");
        await Expect(page.Field("Name")).ToHaveAttributeAsync("aria-invalid", "true");
        await AssertAccessibleAsync(page);
    }

    private static async Task CommentAsync(IPage page, string text)
    {
        // htmx wires up new markup a moment after it has swapped it in.
        await Expect(page.Locator(".htmx-settling")).ToHaveCountAsync(0);
        await page.Field("Comment").FillAsync(text);
        await page.PressAsync("Send");
    }

    private async Task<IPage> OpenArticleAsync(int id)
    {
        var page = await browser.OpenAsync($"/articles/{id}/");
        await page.FollowAsync("Sign in to comment");
        await page.SignInAsAdminAsync();
        await page.WaitForURLAsync($"/articles/{id}/");
        return page;
    }
}
