using Microsoft.Playwright;

namespace Blog.Tests.Browser;

/// <summary>One Chromium, and one blog on a free loopback port. Both start with the first test.</summary>
public sealed class BrowserFixture : IAsyncLifetime
{
    private static readonly string[] s_switches = ["--disable-gpu", "--disable-quic", "--disable-background-networking"];

    private IPlaywright? _playwright;
    private IBrowser? _browser;
    private IBrowserContext? _context;

    private BlogFactory Blog { get; } = new();

    /// <summary>Opens a page of the blog for a visitor who has no cookies.</summary>
    public async Task<IPage> OpenAsync(string url)
    {
        var chromium = Machine.Chromium;
        _playwright ??= await Playwright.CreateAsync();
        _browser ??= await _playwright.Chromium.LaunchAsync(new() { ExecutablePath = chromium, Args = s_switches });
        Assertions.SetDefaultExpectTimeout(30_000);

        using var client = Blog.CreateClient();
        await (_context?.CloseAsync() ?? Task.CompletedTask);
        _context = await _browser.NewContextAsync(new() { BaseURL = client.BaseAddress?.ToString(), Locale = "en-US" });
        var page = await _context.NewPageAsync();
        await page.GotoAsync(url);
        return page;
    }

    public Task InitializeAsync()
    {
        Blog.UseKestrel(kestrel => kestrel.Listen(IPAddress.Loopback, 0));
        return Task.CompletedTask;
    }

    public async Task DisposeAsync()
    {
        await (_browser?.CloseAsync() ?? Task.CompletedTask);
        _playwright?.Dispose();
        await Blog.DisposeAsync();
    }
}
