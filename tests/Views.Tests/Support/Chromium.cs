using Microsoft.Playwright;
using Shop.Tests.Support;

namespace Views.Tests.Support;

/// <summary>The browser that a class of tests shares. It starts when the first asks for a page.</summary>
public sealed class Chromium : IAsyncLifetime
{
    private IPlaywright? _playwright;
    private IBrowser? _browser;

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

    public async Task<IPage> OpenAsync(TestApp app)
    {
        var chromium = Machine.Chromium;
        _playwright ??= await Playwright.CreateAsync();
        _browser ??= await _playwright.Chromium.LaunchAsync(new()
        {
            ExecutablePath = chromium,
            Args = ["--disable-gpu", "--disable-quic", "--disable-background-networking"],
        });
        return _browser.Contexts is [{ Pages: [var open] }]
            ? open
            : await _browser.NewPageAsync(new() { BaseURL = app.Address.ToString() });
    }

    public Task InitializeAsync() => Task.CompletedTask;

    public async Task DisposeAsync()
    {
        await (_browser?.CloseAsync() ?? Task.CompletedTask);
        _playwright?.Dispose();
    }
}
