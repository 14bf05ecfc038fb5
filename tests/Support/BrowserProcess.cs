using Microsoft.Playwright;
using Shop.Tests.Support;

namespace TestSupport;

/// <summary>A Chromium that starts when a test first asks for it, so that a machine without one skips cheaply.</summary>
internal sealed class BrowserProcess
{
    private static readonly string[] s_disabledFeatures =
    [
        // The address bar's pop-ups are web pages, which each window would load although nobody sees it.
        "WebUIOmniboxPopup", "WebUIOmniboxAimPopup",

        // These start a process ahead of need, and build a new frame for each navigation.
        "SpareRendererForSitePerProcess", "RenderDocument",

        // These call services on the internet.
        "AimEnabled", "AutofillServerCommunication", "LensOverlay", "MediaRouter", "NetworkTimeServiceQuerying", "OptimizationHints",
        "PreconnectToSearch",

        // Chromium heeds only the last list, so this one repeats what Playwright's own turns off to keep input and navigation reliable.
        "AvoidCorsURLLoaderRestartOnRedirect", "AvoidUnnecessaryBeforeUnloadCheckSync", "DestroyProfileOnBrowserClose",
        "HttpsFirstBalancedModeAutoEnable", "HttpsUpgrades", "PaintHolding", "TcpPortRandomizationWin", "ThirdPartyStoragePartitioning",
    ];

    private IPlaywright? _playwright;
    private IBrowser? _browser;
    private IBrowserContext? _context;

    /// <summary>A blank page for a visitor who has no cookies. The pages of the visitor before are closed.</summary>
    public async Task<IPage> NewVisitorAsync(Uri site)
    {
        _browser ??= await LaunchAsync(Machine.Chromium);
        await (_context?.CloseAsync() ?? Task.CompletedTask);
        _context = await _browser.NewContextAsync(new() { BaseURL = site.ToString(), Locale = "en-US" });
        return await _context.NewPageAsync();
    }

    public async Task CloseAsync()
    {
        await (_browser?.CloseAsync() ?? Task.CompletedTask);
        _playwright?.Dispose();
    }

    private async Task<IBrowser> LaunchAsync(string program)
    {
        Assertions.SetDefaultExpectTimeout(30_000);
        _playwright ??= await Playwright.CreateAsync();
        return await _playwright.Chromium.LaunchAsync(new()
        {
            ExecutablePath = program,
            Args = ["--disable-gpu", "--disable-quic", $"--disable-features={string.Join(',', s_disabledFeatures)}"],
        });
    }
}
