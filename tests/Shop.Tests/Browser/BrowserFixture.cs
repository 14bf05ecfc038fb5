using Microsoft.Playwright;

namespace Shop.Tests.Browser;

/// <summary>One Chromium and one shop. Both start with the first test.</summary>
public sealed class BrowserFixture : IAsyncLifetime
{
    private readonly BrowserProcess _browser = new();
    private ShopProcess? _shop;

    /// <summary>Opens a page of the shop for a visitor who has no cookies.</summary>
    public async Task<IPage> OpenAsync(string url)
    {
        _shop ??= await ShopProcess.StartAsync("environment=Development");
        var page = await _browser.NewVisitorAsync(_shop.Address);
        await page.GotoAsync(url);
        return page;
    }

    public Task InitializeAsync() => Task.CompletedTask;

    public async Task DisposeAsync()
    {
        _shop?.Dispose();
        await _browser.CloseAsync();
    }
}

[CollectionDefinition(nameof(BrowserFixture))]
public sealed class SharedBrowser : ICollectionFixture<BrowserFixture>;
