namespace Routing.Tests;

public sealed class AllocationTests
{
    [Theory]
    [InlineData(5)]
    [InlineData(int.MaxValue)]
    [InlineData(-5)]
    public void A_link_with_one_int_allocates_only_its_string(int id) => AssertOnlyItsString(() => Routes.Wiki.Revision(id));

    [Fact]
    public void So_does_one_with_two() => AssertOnlyItsString(() => Routes.Wiki.Compare(1, 2));

    [Fact]
    public async Task So_does_one_under_a_path_base_and_a_mount()
    {
        await using var site = await ServedSite.StartAsync(app => app.MapGroup("/diary").MapUrlFramework<Blog.Routes>());
        using var scope = LinkScope.Begin(site.App.Services, new Uri("/base", UriKind.Relative));

        Assert.Equal("/base/diary/post/show/5/", Blog.Routes.Post.Show(5));
        AssertOnlyItsString(() => Blog.Routes.Post.Show(5));
    }

    [Fact]
    public void A_link_without_arguments_allocates_nothing() => Assert.Equal(0, Allocated(Routes.Wiki.Recent));

    private static void AssertOnlyItsString(Func<string> link)
    {
        var length = link().Length;
        Assert.Equal(Allocated(() => new string('x', length)), Allocated(link));
    }

    // The least of several calls, because the first ones fill caches and the runtime may recompile during any.
    private static long Allocated(Func<string> make) => Enumerable.Range(0, 10).Min(_ =>
    {
        var before = GC.GetAllocatedBytesForCurrentThread();
        GC.KeepAlive(make());
        return GC.GetAllocatedBytesForCurrentThread() - before;
    });
}
