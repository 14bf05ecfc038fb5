using Microsoft.AspNetCore.Authorization;

namespace Pipeline.Tests;

[MemberOfGroup("staff")]
public abstract class StaffController : ActionController;

[MemberOfGroup("sales")]
public class StackedController : StaffController
{
    public StackedController(IHttpContextAccessor requests) => requests.HttpContext!.Response.Headers["X-Made"] = "yes";

    [PermissionRequired("a"), PermissionRequired("b")]
    public string Index([FromQuery] int count) => "in";

    [PermissionRequired("c")]
    protected override IResult? BeforeFilter() => null;
}

[LoginRequired]
public class MemberController : ActionController
{
    public string Index(string? key = null) => "in";

    [LoginRequired(LoginUrl = "https://login.example/?app=1#form", RedirectFieldName = "to")]
    public string Elsewhere() => "in";

    [MemberOfGroup]
    public string Nobody() => "in";

    [JsonAction]
    public int Json() => 1;

    [YamlAction]
    public int Yaml() => 1;

    [AutoAction, TemplateName("result/page")]
    public Item Auto() => Item.Tea;
}

[Authorize(Roles = "staff")]
public class AuthorizedController : ActionController
{
    public string Index() => "in";

    [JsonAction]
    public int Json() => 1;
}

public class GuardTests(Served served) : IClassFixture<Served>
{
    [Fact]
    public async Task Guards_add_up_and_run_before_the_controller_is_made()
    {
        await using var app = await Users.WithHeaderAsync(services => services.AddHttpContextAccessor());
        string[] claims = ["role=staff", "role=sales", "permission=a", "permission=b", "permission=c"];

        Assert.Equal("in", await app.TextAsync("/stacked/?count=1", "X-User: " + string.Join(',', claims)));
        foreach (var missing in claims)
        {
            var answer = await app.AskAsync("/stacked/?count=x", "X-User: " + string.Join(',', claims.Except([missing])));

            Assert.Equal((missing, 403, null), (missing, answer.Status, answer["X-Made"]));
        }
    }

    [Theory]
    [InlineData("/member/nobody/", 403, "X-User: role=staff")]
    [InlineData("/superuser_on_action/", 302, "X-User: role=superuser", "X-Unverified: yes")]
    public async Task A_guard_fails_closed(string url, int status, params string[] headers)
    {
        await using var app = await Users.WithHeaderAsync();

        Assert.Equal(status, (await app.AskAsync(url, headers)).Status);
    }

    [Theory]
    [InlineData("/member/?a=1&b=%26", "/accounts/login/?next=%2Fmember%2F%3Fa%3D1%26b%3D%2526")]
    [InlineData("/member/a%2Fb/", "/accounts/login/?next=%2Fmember%2Fa%252Fb%2F")]
    [InlineData("/member/a%252Fb/", "/accounts/login/?next=%2Fmember%2Fa%25252Fb%2F")]
    [InlineData("/member/%C5%AF%0D%0A/", "/accounts/login/?next=%2Fmember%2F%25C5%25AF%250D%250A%2F")]
    [InlineData("/member/elsewhere/", "https://login.example/?app=1&to=%2Fmember%2Felsewhere%2F#form")]
    public async Task The_login_page_is_told_where_to_return(string url, string location) => Assert.Equal(location, (await served.App.AskAsync(url))["Location"]);

    [Fact]
    public async Task The_login_page_and_the_way_back_are_under_the_path_base()
    {
        await using var app = await Served.StartAsync(use: app => app.UsePathBase("/shop"));

        Assert.Equal("/shop/accounts/login/?next=%2Fshop%2Fmember%2F", (await app.AskAsync("/shop/member/"))["Location"]);
    }

    [Fact]
    public async Task A_login_url_in_the_options_comes_before_the_scheme_and_after_the_attribute()
    {
        await using var app = await Users.WithCookieAsync(false, services => services.AddUrlFramework(options => (options.Guards.LoginUrl, options.Guards.RedirectFieldName) = ("/in/", "back")));

        Assert.Equal("/in/?back=%2Fmember%2F", (await app.AskAsync("/member/"))["Location"]);
        Assert.StartsWith("https://login.example/?app=1&to=", (await app.AskAsync("/member/elsewhere/"))["Location"]);
    }

    [Theory]
    [InlineData("json", "Accept: text/html", 401)]
    [InlineData("yaml", "Accept: text/html", 401)]
    [InlineData("auto", "Accept: application/json", 401)]
    [InlineData("auto", "Accept: text/html", 302)]
    [InlineData("auto", "HX-Request: true", 401)]
    public async Task A_client_that_wants_data_is_not_sent_to_a_login_page(string action, string header, int status)
    {
        await using var app = await Users.WithCookieAsync(authorization: true);

        var answer = await app.AskAsync($"/member/{action}/", header);

        Assert.Equal((status, status == 302), (answer.Status, answer["Location"] is not null));
    }

    [Fact]
    public async Task A_bearer_scheme_names_itself_in_a_401()
    {
        await using var app = await Served.StartAsync(services => services.AddAuthentication().AddBearerToken());

        var answer = await app.AskAsync("/member/json/");

        Assert.Equal((401, "Bearer"), (answer.Status, answer["WWW-Authenticate"]));
    }

    [Fact]
    public async Task Options_replace_each_question()
    {
        await using var app = await Users.WithHeaderAsync(services => services.AddUrlFramework(options =>
        {
            options.Guards.IsSuperuser = context => new(context.User.Identity!.Name == "root");
            options.Guards.HasPermission = (context, permission) => new(context.User.HasClaim("scope", permission));
            options.Guards.IsInGroup = (context, group) => new(context.User.HasClaim("team", group));
        }));

        foreach (var (guard, claim) in new[] { ("superuser", "name=root"), ("group", "name=root"), ("permission", "scope=orders.edit"), ("group", "team=sales") })
        {
            Assert.Equal("in", await app.TextAsync($"/{guard}_on_action/", "X-User: " + claim));
            Assert.Equal(403, (await app.AskAsync($"/{guard}_on_action/", "X-User: role=superuser,role=sales,permission=orders.edit")).Status);
        }
    }

    [Fact]
    public async Task A_mount_can_add_a_guard()
    {
        await using var app = await Users.WithHeaderAsync(use: app => app.MapGroup("/staff").MapUrlFramework().WithMetadata(new MemberOfGroupAttribute("staff")));

        Assert.Equal(403, (await app.AskAsync("/staff/cart/", "X-User: role=guest")).Status);
        Assert.Equal(200, (await app.AskAsync("/staff/cart/", "X-User: role=staff")).Status);
    }

    [Fact]
    public async Task Authorize_works_as_it_does_anywhere()
    {
        await using var app = await Users.WithCookieAsync(authorization: true);

        Assert.Contains("/sign_in?ReturnUrl=", (await app.AskAsync("/authorized/"))["Location"]);
        Assert.Equal(401, (await app.AskAsync("/authorized/json/")).Status);
        Assert.Equal(403, (await app.AskAsync("/authorized/json/", await app.SignInAsync("role=superuser"))).Status);
        Assert.Equal("in", await app.TextAsync("/authorized/", await app.SignInAsync("role=staff")));
        Assert.Contains("app.UseAuthorization()", (await served.App.AskAsync("/authorized/")).Escaped);
    }
}
