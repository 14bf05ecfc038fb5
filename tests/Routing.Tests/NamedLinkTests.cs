namespace Routing.Tests;

public sealed class NamedLinkTests(ServedSite site) : IClassFixture<ServedSite>
{
    public delegate string ByName(string name, params object?[] arguments);

    public delegate string Linker(ByName urlFor, ByName goAction, Func<string, string> absoluteUrl);

    /// <summary>What an action calls, and what it must get under the path base.</summary>
    public static Dictionary<string, (Linker Link, string Expected)> Cases { get; } = new()
    {
        ["route"] = ((urlFor, _, _) => urlFor("wiki_revision", 5), "/base/wiki/revision/5/"),
        ["action"] = ((_, goAction, _) => goAction("Revision", "5"), "/base/wiki/revision/5/"),
        ["renamed"] = ((urlFor, _, _) => urlFor("history", new DateOnly(2026, 1, 2)), "/base/wiki/log/2026-01-02/"),
        ["library"] = ((urlFor, _, _) => urlFor("post_show", 5L), "/base/post/show/5/"),
        ["defaults"] = ((urlFor, _, _) => urlFor("wiki_search", "tea"), "/base/wiki/search?q=tea"),
        ["null"] = ((urlFor, _, _) => urlFor("wiki_index", null!), "/base/wiki/"),
        ["spread"] = ((urlFor, _, _) => urlFor("wiki_tags", "a", 2), "/base/wiki/tags/a/2/"),
        ["array"] = ((urlFor, _, _) => urlFor("wiki_tags", "a b".Split(' ')), "/base/wiki/tags/a/b/"),
        ["absolute"] = ((_, _, absoluteUrl) => absoluteUrl(Routes.Wiki.Recent()), "http://wiki.example/base/wiki/recent/"),
        ["unknown_route"] = ((urlFor, _, _) => urlFor("wiki_log"), "refused routeName"),
        ["unknown_action"] = ((_, goAction, _) => goAction("month"), "refused actionName"),
        ["too_few"] = ((urlFor, _, _) => urlFor("wiki_revision"), "refused id"),
        ["too_many"] = ((urlFor, _, _) => urlFor("wiki_revision", 1, 2), "refused arguments"),
        ["wrong_type"] = ((urlFor, _, _) => urlFor("wiki_revision", 1.5), "refused id"),
        ["anonymous_object"] = ((urlFor, _, _) => urlFor("wiki_index", new { title = "tea" }), "refused title"),
        ["array_for_text"] = ((urlFor, _, _) => urlFor("wiki_index", "a b".Split(' ')), "refused title"),
    };

    public static TheoryData<string> Names => [.. Cases.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public async Task An_action_links_by_name(string name) => Assert.Equal(Cases[name].Expected, await site.App.TextAsync($"/base/named/{name}", "Host: wiki.example"));

    [Fact]
    public void LinkGenerator_finds_routes_by_name()
    {
        var links = site.App.App.Services.GetRequiredService<LinkGenerator>();

        Assert.Equal("/wiki/revision/5", links.GetPathByName("wiki_revision", new { id = 5 }));
        Assert.Equal("/wiki/log/2026-01-02", links.GetPathByName("history", new { day = new DateOnly(2026, 1, 2) }));
        Assert.Equal("/wiki/raw/a/b", links.GetPathByName("wiki_raw", new { path = "a/b" }));
        Assert.Equal("/post/show/5", links.GetPathByName("post_show", new { id = 5 }));
        Assert.Equal("/own/invoice/show/4", links.GetPathByRouteValues("invoice_show", new { id = 4 }));
        Assert.Null(links.GetPathByName("wiki_revision", new { id = "x" }));
        Assert.Null(links.GetPathByName("wiki_revision", values: null));
    }
}
