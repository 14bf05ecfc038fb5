using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

namespace Platform.Tests;

[LoginRequired]
public class LedgerController : ActionController
{
    [HttpGet, MemberOfGroup("staff", "sales"), Authorize(Roles = "clerk")]
    public string Show(int year) => $"{year}";

    [AllowAnonymous]
    public string Help() => "help";
}

public class RouteInfoTests
{
    [Fact]
    public async Task The_list_shows_each_route_as_it_is_mounted()
    {
        await using var app = await TestApp.StartAsync(web =>
        {
            web.MapGet("/other", () => "not listed");
            web.MapGroup("/office").MapUrlFramework().RequireAuthorization("Office");
        });

        var routes = RouteInfo.List(app.App.Services);

        Assert.Equal(
            [
                "desk_index |  | /office/desk/ | Platform.Tests.DeskController.Index | desk/index | authorize(policy=Office)",
                "ledger_help |  | /office/ledger/help/ | Platform.Tests.LedgerController.Help |  | ",
                "ledger_show | GET,HEAD | /office/ledger/show/{year:int}/ | Platform.Tests.LedgerController.Show |  | login group(staff,sales) authorize(roles=clerk) authorize(policy=Office)",
            ],
            routes.Where(route => route.Name is "desk_index" or "ledger_help" or "ledger_show")
                .Select(route => string.Join(" | ", route.Name, string.Join(',', route.Methods), route.Pattern, route.Action, route.Template, string.Join(' ', route.Guards))));
        Assert.DoesNotContain(routes, route => route.Pattern == "/other");
    }
}
