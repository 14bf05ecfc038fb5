using System.Text.Json;
using Microsoft.Playwright;

namespace Views.Tests.Forms;

/// <summary>What a form shows is what its action gets, with a real browser between them.</summary>
public sealed class FormLawTests(Site site, Chromium chromium) : IClassFixture<Site>, IClassFixture<Chromium>
{
    private static readonly string[] s_typedIn = ["count", "price", "key", "day", "clock", "moment", "birthday", "instant", "duration"];

    private Handed Handed => site.App.App.Services.GetRequiredService<Handed>();

    [SkippableFact]
    public async Task A_form_that_is_submitted_untouched_gives_an_equal_value()
    {
        var page = await chromium.OpenAsync(site.App);
        for (var seed = 0u; seed < 30; seed++)
        {
            var shown = new Values(seed).Everything();
            await ShowAsync(page, shown);

            // The second time, the page is made from the text that was sent.
            AssertEqual(seed, shown, await SubmitAsync(page));
            AssertEqual(seed, shown, await SubmitAsync(page));
        }
    }

    [SkippableFact]
    public async Task Bad_text_comes_back_as_typed_on_its_own_row_with_its_error()
    {
        var page = await chromium.OpenAsync(site.App);
        for (var seed = 0u; seed < 9; seed++)
        {
            var values = new Values(seed);
            var shown = values.Everything();
            shown.Roles = values.Roles(3);
            var text = values.BadText();
            var field = page.Locator($"[name={s_typedIn[seed]}]");
            var rows = page.Locator("fieldset");
            await ShowAsync(page, shown);

            await rows.Nth((int)seed % 2).EvaluateAsync("row => row.remove()");
            await TypeAsync(rows.Last.Locator("[name$=scenes]"), text);
            await TypeAsync(field, text);
            await SubmitAsync(page);

            var scenes = rows.Last.Locator("[name$=scenes]");
            Assert.Equal([text, text], [await field.InputValueAsync(), await scenes.InputValueAsync()]);
            Assert.Equal(shown.Roles[2].Actor, await rows.Last.Locator("[name$=actor]").InputValueAsync());
            Assert.Equal(2, await rows.CountAsync());
            Assert.Equal(2, await page.Locator("[aria-invalid=true]").CountAsync());
            Assert.Equal(2, await page.Locator("li").CountAsync());
            Assert.Equal("", await rows.First.Locator("p").TextContentAsync());
            Assert.Equal(await rows.Last.Locator("p").GetAttributeAsync("id"), await scenes.GetAttributeAsync("aria-describedby"));
            Assert.Equal(await page.Locator("li").Last.TextContentAsync(), await rows.Last.Locator("p").TextContentAsync());
        }
    }

    private static void AssertEqual(uint seed, Everything shown, Form<Everything> sent)
    {
        Assert.True(sent.IsValid, $"Seed {seed}: {string.Join(' ', sent.Errors.SelectMany(field => field.Value))}");
        foreach (var member in typeof(Everything).GetProperties())
        {
            var (expected, actual) = (Describe(member.GetValue(shown)), Describe(member.GetValue(sent.Value)));
            Assert.True(expected == actual, $"Seed {seed}: {member.Name} was {expected}, and came back as {actual}.");
        }
    }

    private static string Describe(object? value) => value is DateTime moment ? $"{moment.Ticks}" : JsonSerializer.Serialize(value);

    // As a browser does that lacks the input's type.
    private static async Task TypeAsync(ILocator input, string text) =>
        await input.EvaluateAsync("(input, text) => { input.type = 'text'; input.value = text; }", text);

    private async Task ShowAsync(IPage page, Everything value)
    {
        Handed.Model = value;
        await page.GotoAsync(Routes.Law.Edit());
    }

    private async Task<Form<Everything>> SubmitAsync(IPage page)
    {
        await Chromium.SubmitAsync(page);
        return Assert.IsType<Form<Everything>>(Handed.Model);
    }
}
