using System.Net;

namespace Routing.Tests;

public sealed class MountTests
{
    [Fact]
    public async Task A_referenced_library_is_found_and_its_template_links_within_the_current_mount()
    {
        await using var site = await ServedSite.StartAsync(app =>
        {
            app.MapUrlFramework();
            app.MapGroup("/my").MapGroup("diary/").MapUrlFramework<Blog.Routes>();
        });

        foreach (var start in new[] { "", "/my/diary", "/base/my/diary" })
        {
            Assert.Equal(string.Concat(Enumerable.Range(1, 3).Select(id => $"<a href=\"{start}/post/show/{id}/\"></a>")), (await site.TextAsync($"{start}/post/page/")).Trim());
        }
    }

    [Fact]
    public async Task From_outside_its_mounts_a_library_is_linked_in_the_first()
    {
        await using var site = await StartAsync("/first", "/second");

        Assert.Equal("/base/first/post/show/1/", await site.TextAsync("/base/news/teaser/"));
        Assert.Equal("/first/post/show/1", site.App.Services.GetRequiredService<LinkGenerator>().GetPathByName("post_show", new { id = 1 }));
    }

    [Fact]
    public async Task Concurrent_requests_to_several_hosts_each_get_their_own_base_and_prefix()
    {
        await using var one = await StartAsync("/a", "/t/{tenant}");
        await using var other = await StartAsync("/b");
        await using var plain = await ServedSite.StartAsync(app => app.MapUrlFramework<Blog.Routes>());

        await Parallel.ForAsync(0, 400, new ParallelOptions { MaxDegreeOfParallelism = 16 }, async (i, _) =>
        {
            var (site, prefix) = (i % 4) switch { 0 => (one, "/a"), 1 => (one, $"/t/n%2F{i}"), 2 => (other, "/b"), _ => (plain, "") };
            var start = (i % 3 == 0 ? "/base" : "") + prefix;
            Assert.Equal($"{start}/post/s{i}/", await site.TextAsync($"{start}/post/link/?slug=s{i}"));
        });
    }

    [Fact]
    public async Task A_link_that_a_route_of_another_mount_would_take_is_refused()
    {
        await using var site = await StartAsync("/news", "/diary");

        Assert.Contains("NewsController.Today", await site.TextAsync("/news/post/link/?slug=today"));
        Assert.Equal("/diary/post/today/", await site.TextAsync("/diary/post/link/?slug=today"));
    }

    [Fact]
    public async Task Under_a_prefix_with_a_parameter_only_the_real_value_meets_other_routes()
    {
        await using var site = await StartAsync("/{section:alpha}");

        Assert.Equal("/sport/post/today/", await site.TextAsync("/sport/post/link/?slug=today"));
        Assert.Contains("NewsController.Today", await site.TextAsync("/news/post/link/?slug=today"));
        Assert.Contains("PostController.Page", await site.TextAsync("/sport/post/link/?slug=page"));
    }

    [Fact]
    public async Task Mounts_on_different_hosts_do_not_meet()
    {
        await using var site = await ServedSite.StartAsync(app =>
        {
            app.MapUrlFramework<Routes>().RequireHost("app.example");
            app.MapGroup("/news").MapUrlFramework<Blog.Routes>().RequireHost("a.example");
            app.MapGroup("/news").RequireHost("b.example").MapUrlFramework<Blog.Routes>();
        });

        Assert.Equal("/news/post/today/", await site.TextAsync("/news/post/link/?slug=today", "Host: a.example"));
        Assert.Equal("slug today", await site.TextAsync("/news/post/today/", "Host: b.example"));
        Assert.Equal("today", await site.TextAsync("/news/post/today/", "Host: app.example"));
    }

    [Fact]
    public async Task A_convention_reaches_only_its_own_mount()
    {
        await using var site = await ServedSite.StartAsync(app =>
        {
            app.MapGroup("/open").MapUrlFramework<Blog.Routes>();
            app.MapGroup("/shut").MapUrlFramework<Blog.Routes>().AddEndpointFilter((_, _) => ValueTask.FromResult<object?>(Results.StatusCode(410)));
        });

        Assert.Equal("post 1", await site.TextAsync("/open/post/show/1/"));
        Assert.Equal(HttpStatusCode.Gone, (await site.GetAsync("/shut/post/show/1/")).StatusCode);
    }

    [Theory]
    [InlineData("", "/")]
    [InlineData("/diary", "/Diary/")]
    [InlineData("/t/{a}", "/t/{b}")]
    public async Task Mounting_twice_at_one_prefix_stops_the_start(string first, string second)
    {
        var error = await Assert.ThrowsAsync<InvalidOperationException>(() => StartAsync(first, second));

        Assert.Contains("Blog.Routes is mounted twice", error.Message);
    }

    [Fact]
    public async Task Mounting_a_library_that_is_found_anyway_says_to_exclude_it()
    {
        var error = await Assert.ThrowsAsync<InvalidOperationException>(() => ServedSite.StartAsync(app =>
        {
            app.MapUrlFramework();
            app.MapUrlFramework<Blog.Routes>();
        }));

        Assert.Contains("ExcludeRoutes(typeof(Blog.Routes))", error.Message);
    }

    [Fact]
    public async Task A_mount_that_repeats_a_route_of_another_stops_the_start()
    {
        var error = await Assert.ThrowsAsync<InvalidOperationException>(() => StartAsync("/old"));

        Assert.Contains("OldController.Show and Blog.PostController.Show", error.Message);
    }

    [Fact]
    public async Task A_prefix_that_repeats_a_parameter_of_a_route_stops_the_start()
    {
        var error = await Assert.ThrowsAnyAsync<Exception>(() => StartAsync("/t/{id}"));

        Assert.Contains("'id'", error.Message);
    }

    /// <summary>Serves this project at the root, and the library under each prefix.</summary>
    private static Task<TestApp> StartAsync(params string[] prefixes) => ServedSite.StartAsync(app =>
    {
        app.MapUrlFramework<Routes>();
        Array.ForEach(prefixes, prefix => app.MapGroup(prefix).MapUrlFramework<Blog.Routes>());
    });
}
