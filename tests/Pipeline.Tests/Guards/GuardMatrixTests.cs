namespace Pipeline.Tests;

public class GuardMatrixTests(Served served) : IClassFixture<Served>
{
    private static readonly string[] s_guards = ["login", "superuser", "permission", "group"];
    private static readonly string[] s_classes = ["class", "base_class"];
    private static readonly string[] s_filters = ["filter", "overridden_filter", "async_filter"];
    private static readonly string[] s_places = ["action", "overridden_action", "module", .. s_classes, .. s_filters];

    private static readonly Dictionary<string, string[]> s_passes = new()
    {
        ["name=plain"] = ["login"],
        ["role=guest,permission=orders.read"] = ["login"],
        ["role=orders.edit,permission=staff,permission=superuser"] = ["login"],
        ["role=Superuser,role=STAFF,permission=Orders.Edit"] = ["login"],
        ["permission=orders.read,permission=orders.edit"] = ["login", "permission"],
        ["role=staff"] = ["login", "group"],
        ["role=sales"] = ["login", "group"],
        ["role=superuser"] = s_guards,
    };

    [Theory]
    [InlineData(false, false)]
    [InlineData(false, true)]
    [InlineData(true, false)]
    [InlineData(true, true)]
    public async Task Each_guard_in_each_place_admits_only_the_right_users(bool cookie, bool authorization)
    {
        await using var app = await (cookie ? Users.WithCookieAsync(authorization)
            : authorization ? Users.WithHeaderAsync(services => services.AddAuthorization(), app => app.UseAuthorization())
            : Users.WithHeaderAsync());
        var actions = (from guard in s_guards from place in s_places select (Guard: guard, Url: $"/{guard}_on_{place}/")).ToList();

        foreach (var (_, url) in actions)
        {
            var (page, script) = (await app.AskAsync(url), await app.AskAsync(url, Served.Ajax));
            var login = (cookie ? $"{app.Address}sign_in?ReturnUrl=" : "/accounts/login/?next=") + Uri.EscapeDataString(url);

            Assert.Equal((302, login, ""), (page.Status, page["Location"], page.Body));
            Assert.Equal((url, 401, null, ""), (url, script.Status, script["Location"], script.Body));
        }

        foreach (var (claims, passes) in s_passes)
        {
            var user = await app.SignInAsync(claims);
            foreach (var (guard, url) in actions)
            {
                var answer = await app.AskAsync(url, user);

                Assert.Equal((claims, url, passes.Contains(guard) ? (200, "in") : (403, "")), (claims, url, (answer.Status, answer.Body)));
            }
        }
    }

    [Theory]
    [InlineData("unfiltered", 302, 200)]
    [InlineData("open", 200, 200)]
    public async Task Disable_filters_lifts_the_filters_guards_and_allow_anonymous_lifts_all(string action, int onClass, int onFilter)
    {
        foreach (var (place, url) in from guard in s_guards from place in s_classes.Concat(s_filters) select (place, $"/{guard}_on_{place}/{action}/"))
        {
            Assert.Equal((url, s_classes.Contains(place) ? onClass : onFilter), (url, (await served.App.AskAsync(url)).Status));
        }
    }

    [Theory]
    [InlineData("login", typeof(LoginRequiredAttribute))]
    [InlineData("superuser", typeof(SuperuserRequiredAttribute))]
    [InlineData("permission", typeof(PermissionRequiredAttribute))]
    [InlineData("group", typeof(MemberOfGroupAttribute))]
    public void A_guard_is_in_the_endpoints_metadata(string guard, Type attribute)
    {
        var routes = RouteInfo.List(served.App.App.Services);

        Assert.All(s_places, place => Assert.IsType(
            attribute, Assert.Single(routes.Single(route => route.Name == $"{guard}_on_{place}_index").Endpoint.Metadata.GetOrderedMetadata<GuardAttribute>())));
    }
}
