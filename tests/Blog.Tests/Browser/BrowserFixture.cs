using Microsoft.Playwright;
using TestSupport;

namespace Blog.Tests.Browser;

/// <summary>One Chromium, and one blog on a free loopback port. Both start with the first test.</summary>
public sealed class BrowserFixture : IAsyncLifetime
{
    private readonly BrowserProcess _browser = new();

    private BlogFactory Blog { get; } = new();

    /// <summary>Opens a page of the blog for a visitor who has no cookies.</summary>
    public async Task<IPage> OpenAsync(string url)
    {
        using var client = Blog.CreateClient();
        var page = await _browser.NewVisitorAsync(client.BaseAddress!);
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
        await _browser.CloseAsync();
        await Blog.DisposeAsync();
    }
}
