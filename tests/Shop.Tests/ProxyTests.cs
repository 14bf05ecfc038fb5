using System.Text.RegularExpressions;

namespace Shop.Tests;

public class ProxyTests
{
    [Fact]
    public async Task Under_a_path_base_every_link_of_every_page_starts_with_it_and_works()
    {
        await using var shop = new ShopFactory { Settings = { ["Shop:PathBase"] = "/tea" } };
        var visitor = shop.NewVisitor(followRedirects: false);
        Assert.Equal("/tea/account/sign_in/?next=%2Ftea%2Forder%2F", (await visitor.GetAsync("/tea/order/")).Location);
        Assert.Equal("/tea/", (await visitor.PostAsync("/tea/account/sign_in/", "name=admin", $"password={Visitor.AdminPassword}")).Location);
        Assert.Equal("/tea/cart/", (await visitor.PostAsync("/tea/cart/add/1/")).Location);

        List<string> found = ["/tea/nothing"];
        for (var i = 0; i < found.Count; i++)
        {
            var page = await visitor.GetAsync(found[i], "text/html, */*");
            Assert.Equal((found[i], i == 0 ? 404 : 200), (found[i], page.Status));
            if (page.MediaType == "text/html")
            {
                string[] Urls(params string[] attributes) => [.. attributes.SelectMany(name => page.Attributes("*", name))];
                Assert.All(Urls("href", "src", "action", "hx-get", "hx-post"), url => Assert.StartsWith("/tea/", url, StringComparison.Ordinal));
                found.AddRange([.. Urls("href", "src").Except(found)]);
            }
        }

        HashSet<string> pages = ["/tea/journal/water/", "/tea/order/checkout/", "/tea/admin/product/edit/8/"];
        Assert.Superset(pages, found.ToHashSet());
        Assert.Single(found, url => Regex.IsMatch(url, @"^/tea/site\.\w+\.css$"));
        Assert.Single(found, url => Regex.IsMatch(url, @"^/tea/_content/Shop\.Journal/journal\.\w+\.css$"));
    }

    [Fact]
    public async Task Behind_a_proxy_that_ends_tls_the_cookies_are_secure()
    {
        await using var shop = new ShopFactory { Settings = { ["ForwardedHeaders_Enabled"] = "true" } };
        var client = shop.CreateDefaultClient();
        client.DefaultRequestHeaders.Add("X-Forwarded-Proto", "https");
        client.DefaultRequestHeaders.Add("Origin", "https://localhost");

        using var response = await client.PostAsync("/cart/add/1/", null);
        Assert.Equal(HttpStatusCode.Found, response.StatusCode);
        Assert.All(response.Headers.GetValues("Set-Cookie"), cookie => Assert.Contains("; secure", cookie, StringComparison.Ordinal));
    }
}
