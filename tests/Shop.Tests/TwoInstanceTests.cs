namespace Shop.Tests;

/// <summary>One cookie jar visits two processes, as a browser does behind a load balancer.</summary>
public class TwoInstanceTests
{
    [SkippableFact]
    public async Task With_redis_a_sign_in_and_a_flash_cross_instances_and_outlive_the_first()
    {
        using var redis = await RedisServer.StartAsync();
        using var first = await ShopProcess.StartAsync(redis.Setting);
        using var second = await ShopProcess.StartAsync(redis.Setting);
        var jar = new CookieContainer();
        using var atFirst = first.NewVisitor(jar, followRedirects: false);
        using var atSecond = second.NewVisitor(jar);

        Assert.Equal(302, (await atFirst.SignInAsync("admin", Visitor.AdminPassword)).Status);
        var page = await atSecond.GetAsync("/admin/product/");
        Assert.Equal(("Products", "Welcome, admin."), (page.Text("h1"), page.Text(".flash")));

        Assert.Equal(302, (await atFirst.PostAsync("/cart/add/1/")).Status);
        first.Kill();
        await Assert.ThrowsAsync<HttpRequestException>(() => atFirst.GetAsync("/"));

        page = await atSecond.GetAsync("/admin/product/");
        Assert.Equal(("Products", "Sencha is in your cart.", "1"), (page.Text("h1"), page.Text(".flash"), page.Text("#cart-count")));
    }

    [SkippableFact]
    public async Task Without_shared_keys_neither_crosses()
    {
        Skip.If(OperatingSystem.IsWindows(), "On Windows, two processes of one user always share a key folder.");
        using var first = await ShopProcess.StartAsync();
        using var second = await ShopProcess.StartAsync();
        var jar = new CookieContainer();
        using var atFirst = first.NewVisitor(jar, followRedirects: false);
        using var atSecond = second.NewVisitor(jar);

        Assert.Equal(302, (await atFirst.SignInAsync("admin", Visitor.AdminPassword)).Status);
        var page = await atSecond.GetAsync("/admin/product/");
        Assert.Equal("Sign in", page.Text("h1"));
        Assert.Empty(page.Flash);
    }
}
