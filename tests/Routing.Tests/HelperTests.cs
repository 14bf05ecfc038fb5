namespace Routing.Tests;

public sealed class HelperTests(ServedSite site) : IClassFixture<ServedSite>
{
    private static readonly Dictionary<string, (string Parameter, Func<string> Link)> s_refusals = new()
    {
        ["an empty path segment"] = ("title", () => Routes.Wiki.Index("")),
        ["'.'"] = ("title", () => Routes.Wiki.Index(".")),
        ["'..'"] = ("path", () => Routes.Wiki.Raw("a/../b")),
        ["empty path"] = ("path", () => Routes.Wiki.Raw("/example.org")),
        ["WikiController.Recent"] = ("title", () => Routes.Wiki.Index("RECENT")),
        ["what follows it"] = ("from", () => Routes.Wiki.Compare(to: 2)),
        ["length(2)"] = ("month", () => Routes.Calendar.Month(2026, 100)),
        ["requires it"] = ("text", () => Routes.Wiki.Search(null!)),
        ["holds null"] = ("tags", () => Routes.Wiki.Tags("a", null!)),
        ["NUL"] = ("title", () => Routes.Wiki.Index("a\0")),
        ["surrogate"] = ("text", () => Routes.Wiki.Search("\ud800")),
        ["longer than"] = ("text", () => Routes.Wiki.Search(new string('a', 9000))),
        ["between 1 and 5"] = ("stars", () => Routes.Wiki.Rate(6)),
        ["e-mail address"] = ("address", () => Routes.Wiki.Invite("nobody")),
        ["is blank"] = ("value", () => Routes.OfChar.Query(' ')),
        ["TieController.Number"] = ("word", () => Routes.Tie.Any("5")),
        ["TieController.NewOnHost"] = ("word", () => Routes.Tie.OnHost("new")),
    };

    public static TheoryData<string> Causes => [.. s_refusals.Keys];

    [Theory]
    [MemberData(nameof(Causes))]
    public void A_refusal_names_the_parameter_and_the_cause(string cause)
    {
        var error = Assert.Throws<ArgumentException>(s_refusals[cause].Link);
        Assert.Equal(s_refusals[cause].Parameter, error.ParamName);
        Assert.Contains(cause, error.Message);
    }

    [Fact]
    public async Task A_slash_and_its_escape_each_arrive_unchanged()
    {
        await site.FollowAsync(Routes.Wiki.Index("a/b"), "/wiki/a%2Fb/", "page a/b");
        await site.FollowAsync(Routes.Wiki.Index("a%2Fb"), "/wiki/a%252Fb/", "page a%2Fb");
        await site.FollowAsync(Routes.Wiki.Tags("a/b", "%2F", "c"), "/wiki/tags/a%2Fb/%252F/c/", "a/b|%2F|c");
        await site.FollowAsync(Routes.Wiki.Raw("a b/%2F/"), "/wiki/raw/a%20b/%252F/", "raw a b/%2F/");
        await site.FollowAsync(Routes.Wiki.Raw(""), "/wiki/raw", "raw ");
    }

    [Fact]
    public async Task A_query_leaves_out_defaults_and_repeats_a_collection()
    {
        await site.FollowAsync(Routes.Wiki.Search("", 1, false, []), "/wiki/search?q=", " 1 False ");
        await site.FollowAsync(Routes.Wiki.Search("a&b", 2, true, [1999, 2000]), "/wiki/search?q=a%26b&page=2&exact=true&years=1999&years=2000", "a&b 2 True 1999|2000");
    }

    [Fact]
    public async Task A_default_immutable_array_is_left_out()
    {
        await site.FollowAsync(Routes.Wiki.Pick(), "/wiki/pick/", "none");
        await site.FollowAsync(Routes.Wiki.Pick([1, 2]), "/wiki/pick/?ids=1&ids=2", "1|2");
    }

    [Fact]
    public async Task What_binding_finds_valid_is_not_refused()
    {
        await site.FollowAsync(Routes.Wiki.Rate(5), "/wiki/rate/5/", "5 stars");
        await site.FollowAsync(Routes.Wiki.Invite(""), "/wiki/invite/?address=", "to ");
    }

    [Fact]
    public async Task The_model_of_a_get_action_is_written_as_its_query() =>
        Assert.Equal("a b 3 Red|Blå", await site.App.TextAsync(Routes.Wiki.Browse(new Filter("a b", 3, [Colour.Red, Colour.Blå]))));

    [Fact]
    public async Task A_sibling_that_the_request_would_not_select_refuses_nothing()
    {
        await site.FollowAsync(Routes.Wiki.Index("purge"), "/wiki/purge/", "page purge");
        await site.FollowAsync(Routes.Tie.Anywhere("new"), "/tie/host/new", "anywhere new");
        Assert.Equal("host x", await site.App.TextAsync(Routes.Tie.OnHost("x"), "Host: a.example"));
    }

    [Fact]
    public void Overloads_share_their_url() => Assert.Equal(Routes.Tie.Edit(5), Routes.Tie.Edit(5L));

    [Fact]
    public async Task The_longest_link_that_is_written_is_served()
    {
        var length = 9000;
        while (Record.Exception(() => Routes.Wiki.Index(new string('a', length))) is not null)
        {
            length--;
        }

        Assert.Equal(200, await site.StatusAsync(Routes.Wiki.Index(new string('a', length)), "OPTIONS"));
    }
}
