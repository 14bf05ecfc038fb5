using Microsoft.Playwright;

namespace Shop.Tests.Browser;

/// <summary>One Chromium and one shop. Both start with the first test, so that a machine without a browser skips cheaply.</summary>
public sealed class BrowserFixture : IAsyncLifetime
{
    private IPlaywright? _playwright;
    private IBrowser? _browser;
    private IBrowserContext? _context;
    private ShopProcess? _shop;

    /// <summary>Opens a page of the shop for a visitor who has no cookies.</summary>
    public async Task<IPage> OpenAsync(string url)
    {
        var chromium = Machine.Chromium;
        _shop ??= await ShopProcess.StartAsync("environment=Development");
        _playwright ??= await Playwright.CreateAsync();
        _browser ??= await _playwright.Chromium.LaunchAsync(new() { ExecutablePath = chromium, Args = ["--disable-gpu", "--disable-quic"] });
        Assertions.SetDefaultExpectTimeout(30_000);

        await (_context?.CloseAsync() ?? Task.CompletedTask);
        _context = await _browser.NewContextAsync(new() { BaseURL = _shop.Address.ToString() });
        var page = await _context.NewPageAsync();
        await page.GotoAsync(url);
        return page;
    }

    public Task InitializeAsync() => Task.CompletedTask;

    public async Task DisposeAsync()
    {
        _shop?.Dispose();
        await (_browser?.CloseAsync() ?? Task.CompletedTask);
        _playwright?.Dispose();
    }
}

[CollectionDefinition(nameof(BrowserFixture))]
public sealed class SharedBrowser : ICollectionFixture<BrowserFixture>;
