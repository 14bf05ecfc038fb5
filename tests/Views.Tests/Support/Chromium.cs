using Microsoft.Playwright;

namespace Views.Tests.Support;

/// <summary>The browser that a class of tests shares. It starts when the first asks for a page.</summary>
public sealed class Chromium : IAsyncLifetime
{
    private readonly BrowserProcess _browser = new();
    private IPage? _page;

    /// <summary>Submits the first form, which the browser's own validation must have nothing against, and waits for the answer.</summary>
    public static async Task SubmitAsync(IPage page, string? button = null)
    {
        var loaded = new TaskCompletionSource();
        void OnLoad(object? sender, IPage _) => loaded.TrySetResult();
        page.Load += OnLoad;
        var invalid = await page.EvaluateAsync<string[]>(
            """
            text => {
                const invalid = [...document.querySelectorAll('[name]:invalid')].map(control => control.outerHTML);
                const button = [...document.querySelectorAll('button')].find(button => button.textContent === text);
                (button?.form ?? document.forms[0]).requestSubmit(button);
                return invalid;
            }
            """,
            button);
        Assert.True(invalid.Length == 0, string.Join('\n', invalid));
        await loaded.Task.WaitAsync(TimeSpan.FromMinutes(1));
        page.Load -= OnLoad;
    }

    public async Task<IPage> OpenAsync(TestApp app) => _page ??= await _browser.NewVisitorAsync(app.Address);

    public Task InitializeAsync() => Task.CompletedTask;

    public Task DisposeAsync() => _browser.CloseAsync();
}
