namespace Routing.Tests;

public sealed class ExplicitRouteTests(ServedSite site) : IClassFixture<ServedSite>
{
    [Fact]
    public async Task UrlParameters_replaces_the_tail_and_pads_numbers()
    {
        await site.FollowAsync(Routes.Calendar.Month(987, 5), "/calendar/month/0987/05", "987 5");
        await site.FollowAsync(Routes.Calendar.Week(), "/calendar/week/", "week ");
        await site.FollowAsync(Routes.Calendar.Week(3), "/calendar/week/3", "week 3");
        Assert.Equal(404, await site.StatusAsync("/calendar/month/987/5"));
    }

    [Fact]
    public async Task The_helper_takes_the_route_that_carries_exactly_its_arguments()
    {
        await site.FollowAsync(Routes.Calendar.Span(2026), "/calendar/of/2026/", "2026  ");
        await site.FollowAsync(Routes.Calendar.Span(2026, 5), "/calendar/of/2026/5", "2026 5 ");
        await site.FollowAsync(Routes.Calendar.Span(2026, 5, 9), "/day/2026/5/9/", "2026 5 9");
        Assert.Equal("day", Assert.Throws<ArgumentException>(() => Routes.Calendar.Span(2026, day: 9)).ParamName);
        Assert.Equal(404, await site.StatusAsync("/calendar/span/2026/"));
    }

    [Fact]
    public async Task KeepConventionRoute_publishes_both_and_links_to_the_explicit_one()
    {
        await site.FollowAsync(Routes.Calendar.Today(), "/now", "today");
        Assert.Equal("today", await site.App.TextAsync("/calendar/today/"));
    }

    [Fact]
    public async Task RouteWith_passes_typed_arguments_and_is_preferred()
    {
        await site.FollowAsync(Routes.Calendar.Events(Colour.Red, 1.5m), "/calendar/urgent/", "Red 1.5 1");
        await site.FollowAsync(Routes.Calendar.Events(Colour.Red, 1.5m, 2), "/calendar/urgent/?page=2", "Red 1.5 2");
        await site.FollowAsync(Routes.Calendar.Events(Colour.Red, 2m), "/calendar/events/Red/2/", "Red 2 1");
    }

    [Fact]
    public async Task A_route_default_is_left_out_at_the_end_and_written_before_other_segments()
    {
        await site.FollowAsync(Routes.Calendar.List("date", 1), "/calendar/list", "date 1");
        await site.FollowAsync(Routes.Calendar.List("date", 2), "/calendar/list/date/2", "date 2");
        await site.FollowAsync(Routes.Localized.Show(null, 5), "/in/en/localized/show/5/", "en 5");
        await site.FollowAsync(Routes.Localized.Show("fr", 5), "/in/fr/localized/show/5/", "fr 5");
    }

    [Fact]
    public async Task An_optional_extension_takes_its_dot_with_it()
    {
        await site.FollowAsync(Routes.Calendar.Export("may"), "/calendar/export/may", "may ");
        await site.FollowAsync(Routes.Calendar.Export("may.1", "ics"), "/calendar/export/may.1.ics", "may.1 ics");
        Assert.Equal("name", Assert.Throws<ArgumentException>(() => Routes.Calendar.Export("may.1")).ParamName);
    }

    [Fact]
    public async Task A_typed_catch_all_may_be_empty_only_if_its_parameter_is_optional()
    {
        await site.FollowAsync(Routes.Calendar.Feed(), "/calendar/feed", "none");
        await site.FollowAsync(Routes.Calendar.Feed(new Label("a/b")), "/calendar/feed/a/b", "a/b");
        Assert.Equal(404, await site.StatusAsync("/of_label/rest/"));
    }

    [Fact]
    public Task Without_nullable_annotations_an_absent_optional_segment_is_null() => site.FollowAsync(Routes.Calendar.Note(null), "/calendar/note", "null");

    [Fact]
    public async Task A_route_has_the_methods_of_its_own_attribute()
    {
        Assert.Equal(200, await site.StatusAsync("/calendar/read", "HEAD"));
        Assert.Equal(405, await site.StatusAsync("/calendar/read", "POST"));
        Assert.Equal(200, await site.StatusAsync("/calendar/write", "POST"));
        Assert.Equal(200, await site.StatusAsync("/calendar/replace", "PUT"));
        Assert.Equal(405, await site.StatusAsync("/calendar/write"));
    }

    [Fact]
    public Task A_literal_is_encoded_in_the_link() => site.FollowAsync(Routes.Calendar.Odd(), "/calendar/caf%C3%A9%20%7B100%25%7D/%5Ba%5D:b", "odd");

    [Fact]
    public async Task Each_class_route_has_its_own_tokens()
    {
        await site.FollowAsync(Routes.Staff.PayRoll.RunAll(), "/v1/staff/pay_roll/run_all/", "run");
        Assert.Equal("run", await site.App.TextAsync("/v2/run_all/pay_roll/"));
    }

    [Fact]
    public async Task The_order_of_a_class_route_holds_for_its_actions()
    {
        Assert.Equal("early x", await site.App.TextAsync("/ordered/x"));
        Assert.Equal("early late", await site.App.TextAsync("/ordered/late"));
    }

    [Fact]
    public async Task Each_prefix_gives_a_set_of_urls_and_its_parameter_leads_the_helper()
    {
        await site.FollowAsync(Routes.Invoice.Show(7, 4), "/org/7/invoice/show/4/", "7 4");
        await site.FollowAsync(Routes.Invoice.Show(null, 4), "/own/invoice/show/4/", " 4");
    }

    [Fact]
    public async Task NoConventionRoutes_publishes_only_explicit_routes()
    {
        await site.FollowAsync(Routes.Root.Home(), "/", "home");
        Assert.Equal(404, await site.StatusAsync("/hidden/"));
    }
}
