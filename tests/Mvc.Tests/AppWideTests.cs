using Microsoft.AspNetCore.Mvc.Authorization;
using Microsoft.AspNetCore.Mvc.Filters;
using Platform.Tests;

namespace Mvc.Tests;

/// <summary>What an app has set up for all of MVC's actions must not be lost in silence.</summary>
public class AppWideTests
{
    [Fact]
    public async Task A_global_AuthorizeFilter_still_sends_a_stranger_to_log_in()
    {
        var seen = await CompareAsync(new AuthorizeFilter(), visitor => visitor.OpenAsync("/Movies/Edit/3"));

        Assert.Matches("(?s): 302 /Movies/Open.*: 200.*\nopen$", seen);
    }

    [Fact]
    public async Task A_global_antiforgery_filter_still_wants_its_token()
    {
        var seen = await CompareAsync(new AutoValidateAntiforgeryTokenAttribute(), async visitor =>
        {
            await visitor.PostAsync("/Movies/Delete/3");
            await visitor.OpenAsync("/Movies");
            await visitor.SubmitAsync("#delete");
            await visitor.OpenAsync("/Movies/Edit/3");
            await visitor.SubmitAsync("form");
        });

        Assert.Matches("(?s)^POST /Movies/Delete/3: 400.*Deleted 7.*Saved", seen);
    }

    [Fact]
    public async Task Another_global_filter_is_named_in_one_warning()
    {
        var log = new WarningLog();
        await using var app = await Apps.StartAsync(isMoved: true, mvc =>
        {
            mvc.AddMvcOptions(options => options.Filters.Add<AuditFilter>());
            mvc.Services.AddSingleton<ILoggerProvider>(log);
        });
        await app.TextAsync("/Movies");
        await app.TextAsync("/Movies");

        var warning = Assert.Single(log.Lines, message => message.Contains("has left MVC", StringComparison.Ordinal));
        Assert.Matches("MoviesController.Index .*: AuditFilter\\.", warning);
    }

    [Fact]
    public async Task An_action_that_has_lost_its_route_s_authorization_is_not_served()
    {
        await using var app = await Apps.StartAsync(isMoved: true, onAreas: route => route.RequireAuthorization());
        using var lost = await app.GetAsync("/Admin/Reports");

        Assert.Equal(500, (int)lost.StatusCode);
        Assert.Contains("Found all", await app.TextAsync("/Movies"), StringComparison.Ordinal);
    }

    private static async Task<string> CompareAsync(IFilterMetadata filter, Func<Visitor, Task> visit)
    {
        void Add(IMvcBuilder mvc) => mvc.AddMvcOptions(options => options.Filters.Add(filter));

        await using var before = await Apps.StartAsync(isMoved: false, Add);
        await using var after = await Apps.StartAsync(isMoved: true, Add);
        return await Apps.CompareAsync(before, after, visit);
    }

    private sealed class AuditFilter : ActionFilterAttribute;
}
