using Deque.AxeCore.Commons;
using Microsoft.Playwright;

namespace TestSupport;

/// <summary>Checks a page with every rule that axe-core has on by default.</summary>
internal static class Axe
{
    // Only the findings leave the browser. Axe's own binding for Playwright opens a second page and copies the whole report twice.
    private const string Check = """
        async () => {
            const { passes, violations } = await axe.run({ resultTypes: ['violations'] });
            const findings = violations.flatMap(rule => rule.nodes.map(node => `${rule.help}: ${node.html}`));
            return passes.length > 0 ? findings : ['No rule has passed.', ...findings];
        }
        """;

    private static readonly string s_script = new BundledAxeScriptProvider().GetScript();

    public static async Task AssertAccessibleAsync(IPage page)
    {
        await page.WaitForLoadStateAsync();

        // Axe would not look into a frame, since its script is given to the page alone.
        Assert.Single(page.Frames);
        await page.EvaluateAsync($"() => {{ {s_script}\n}}");
        var findings = await page.EvaluateAsync<string[]>(Check);

        Assert.True(findings.Length == 0, $"{page.Url}:\n{string.Join('\n', findings)}");
    }
}
