namespace Routing.Tests;

public sealed class LinkScopeTests
{
    [Theory]
    [InlineData(null, "/diary/post/show/1/")]
    [InlineData("/my base/", "/my%20base/diary/post/show/1/")]
    [InlineData("//example.org", "/example.org/diary/post/show/1/")]
    [InlineData("https://shop.example", "https://shop.example/diary/post/show/1/")]
    [InlineData("https://shop.example:8443/base/?x=1", "https://shop.example:8443/base/diary/post/show/1/")]
    public async Task A_job_links_under_a_base_url_until_its_scope_ends(string? baseUrl, string expected)
    {
        await using var site = await MountAsync("/diary");
        using (LinkScope.Begin(site.App.Services, baseUrl is null ? null : new Uri(baseUrl, UriKind.RelativeOrAbsolute)))
        {
            Assert.Equal(expected, await Task.Run(() => Blog.Routes.Post.Show(1)));
        }

        Assert.Equal("/post/show/1/", Blog.Routes.Post.Show(1));
    }

    [Fact]
    public async Task A_path_that_Unix_reads_as_a_file_url_is_still_a_path()
    {
        await using var site = await MountAsync("/diary");
        using var scope = LinkScope.Begin(site.App.Services, new Uri("/base", OperatingSystem.IsWindows() ? UriKind.Relative : UriKind.Absolute));

        Assert.Equal("/base/diary/post/show/1/", Blog.Routes.Post.Show(1));
    }

    [Fact]
    public async Task Another_kind_of_endpoint_begins_a_scope_from_its_request()
    {
        await using var site = await ServedSite.StartAsync(app =>
        {
            app.MapGroup("/diary").MapUrlFramework<Blog.Routes>();
            app.MapGet("/minimal", (HttpContext context) =>
            {
                using var scope = LinkScope.Begin(context);
                return Blog.Routes.Post.Show(1);
            });
        });

        Assert.Equal("/base/diary/post/show/1/", await site.TextAsync("/base/minimal"));
    }

    [Fact]
    public async Task A_scope_within_a_request_keeps_its_mount_and_prefix_values()
    {
        await using var site = await MountAsync("/diary", "/t/{tenant}");

        Assert.Equal("https://blog.example/t/acme/post/show/1/", await site.TextAsync("/t/acme/post/mail/"));
    }

    [Fact]
    public async Task A_job_gives_the_values_of_a_prefix_itself()
    {
        await using var site = await MountAsync("/t/{tenant}");
        using (var scope = LinkScope.Begin(site.App.Services))
        {
            Assert.Contains("With(\"tenant\"", Assert.Throws<InvalidOperationException>(() => Blog.Routes.Post.Show(1)).Message);
            scope.With("tenant", "a b");
            Assert.Equal("/t/a%20b/post/show/1/", Blog.Routes.Post.Show(1));
        }

        Assert.Throws<ArgumentException>(() => LinkScope.Begin(site.App.Services).With("tenant", ".."));
        Assert.Equal("/post/show/1/", Blog.Routes.Post.Show(1));
    }

    [Fact]
    public async Task A_scope_is_refused_while_the_prefixes_are_unknown()
    {
        await using var site = await ServedSite.StartAsync(app =>
        {
            app.MapGroup("/diary").MapUrlFramework<Blog.Routes>();
            Assert.Contains("ApplicationStarted", Assert.Throws<InvalidOperationException>(() => LinkScope.Begin(app.Services)).Message);
        });

        Assert.Equal("/diary/post/a/", await site.TextAsync("/diary/post/link/?slug=a"));
    }

    private static Task<TestApp> MountAsync(params string[] prefixes) =>
        ServedSite.StartAsync(app => Array.ForEach(prefixes, prefix => app.MapGroup(prefix).MapUrlFramework<Blog.Routes>()));
}
