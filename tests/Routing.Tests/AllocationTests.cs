using Microsoft.AspNetCore.Mvc;

namespace Routing.Tests;

public class FinderController : ActionController
{
    public string Index([FromQuery] string text, [FromQuery] int page, [FromQuery] bool all) => $"{text};{page};{all}";
}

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
    public void So_does_one_with_a_text_a_number_and_a_bool_in_its_query()
    {
        Assert.Equal("/finder/?text=th%C3%A9%20%26%20cake&page=2&all=true", Routes.Finder.Index("thé & cake", 2, true));
        AssertOnlyItsString(() => Routes.Finder.Index("thé & cake", 2, true));
    }

    [Fact]
    public void A_link_too_long_for_the_stack_is_whole() => Assert.All(
        Enumerable.Range(0, 400).Select(length => new string('a', length)),
        text => Assert.Equal($"/finder/?text={text}%20%C3%A9&page=-7&all=false", Routes.Finder.Index(text + " é", -7, false)));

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
