using Microsoft.AspNetCore.OutputCaching;

namespace Pipeline.Tests;

public class CachedController : ActionController
{
    [OutputCache, AutoAction]
    public Item Auto() => Item.Tea;

    [OutputCache(VaryByHeaderNames = ["accept"]), AutoAction]
    public Item KeyedAuto() => Item.Tea;

    [OutputCache, TemplateName("fragment/edit")]
    public void Page()
    {
    }

    [OutputCache(VaryByHeaderNames = ["X-Requested-With", "HX-Request", "HX-Boosted", "HX-History-Restore-Request"]), TemplateName("fragment/edit")]
    public void KeyedPage()
    {
    }
}

public class OutputCacheTests
{
    [Theory]
    [InlineData("page", Served.Ajax, false, "<main>edit page</main>")]
    [InlineData("page", "Accept: text/html", true, "<main>edit page</main>")]
    [InlineData("keyed_page", Served.Ajax, true, "<main>edit page</main>")]
    [InlineData("auto", "Accept: application/yaml", false, Item.TeaJson)]
    [InlineData("keyed_auto", "Accept: application/yaml", true, Item.TeaJson)]
    public async Task A_variant_is_cached_only_under_a_key_that_tells_it_apart(string action, string header, bool cached, string plain)
    {
        var runs = 0;
        await using var app = await Served.StartAsync(services => services.AddOutputCache(), app => app.UseOutputCache().Use((context, next) =>
        {
            Interlocked.Increment(ref runs);
            return next(context);
        }));
        var url = $"/cached/{action}/";

        Assert.Equal(await app.TextAsync(url, header), await app.TextAsync(url, header));
        Assert.Equal(cached ? 1 : 2, runs);
        Assert.Equal(plain, (await app.AskAsync(url)).Html);
    }
}
