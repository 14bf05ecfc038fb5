using Microsoft.AspNetCore.DataProtection;
using Recipes.Tests.Components;

namespace Recipes.Tests;

public class BlazorTests
{
    [Fact]
    public async Task A_component_links_to_an_action_that_answers_with_a_component()
    {
        await using var site = await TestApp.StartAsync(Map, AddBlazor);
        Assert.Contains("""<a href="/reports/show/2026/">""", await site.TextAsync("/dashboard"));
        Assert.Contains("<h1>Report for 2026</h1>", await site.TextAsync("/reports/show/2026/"));
    }

    private static void AddBlazor(WebApplicationBuilder builder)
    {
        builder.Services.AddRazorComponents();
        builder.Services.AddDataProtection().UseEphemeralDataProtectionProvider();
    }

    private static void Map(WebApplication app)
    {
        app.UseAntiforgery();
        app.MapRazorComponents<App>();
        app.MapUrlFramework();
    }
}
