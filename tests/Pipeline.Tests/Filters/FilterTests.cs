namespace Pipeline.Tests;

public abstract class SyncStepsController : ActionController
{
    protected override IResult? BeforeFilter() => Step("before");

    protected override IResult? AfterFilter(object? model) => Step($"after({model})");

    protected IResult? Step(string name)
    {
        Response.Headers.Append("X-Steps", name);
        return Request.Query["throw"] == name ? throw new InvalidOperationException(name) : Request.Query["stop"] == name ? AsText("stopped", 409) : null;
    }
}

public class StepsController : SyncStepsController
{
    public string Index([FromQuery] int count = 0)
    {
        Step("action");
        return "model";
    }

    public Reply Away() => Redirect("/cart/");

    [DisableFilters]
    public string Bare() => "bare";

    protected override async ValueTask<IResult?> BeforeFilterAsync()
    {
        await Task.Yield();
        return Step("beforeAsync");
    }

    protected override async ValueTask<IResult?> AfterFilterAsync(object? model)
    {
        await Task.Yield();
        return Step("afterAsync");
    }
}

public class FilterTests(Served served) : IClassFixture<Served>
{
    [Theory]
    [InlineData("", 200, "before, beforeAsync, action, after(model), afterAsync")]
    [InlineData("?stop=before", 409, "before")]
    [InlineData("?stop=beforeAsync&count=x", 409, "before, beforeAsync")]
    [InlineData("?count=x", 400, "before, beforeAsync")]
    [InlineData("?stop=after(model)", 409, "before, beforeAsync, action, after(model)")]
    [InlineData("?stop=afterAsync", 409, "before, beforeAsync, action, after(model), afterAsync")]
    [InlineData("?throw=action", 500, "before, beforeAsync, action")]
    [InlineData("away/", 302, "before, beforeAsync, after(), afterAsync")]
    [InlineData("bare/?stop=before", 200, null)]
    public async Task Steps_run_in_order_until_one_answers(string target, int status, string? steps)
    {
        var answer = await served.App.AskAsync("/steps/" + target);

        Assert.Equal((status, steps), (answer.Status, answer["X-Steps"]));
    }

    [Fact]
    public async Task Endpoint_filters_wrap_the_controllers_and_see_the_reply()
    {
        await using var app = await Served.StartAsync(use: app => app.MapGroup("/wrapped").MapUrlFramework().AddEndpointFilter(async (call, next) =>
        {
            call.HttpContext.Response.Headers.Append("X-Steps", "enter");
            var reply = (Reply)(await next(call))!;
            call.HttpContext.Response.Headers.Append("X-Steps", $"leave({reply.Model})");
            return reply;
        }));

        var answer = await app.AskAsync("/wrapped/steps/");

        Assert.Equal(("model", "enter, before, beforeAsync, action, after(model), afterAsync, leave(model)"), (answer.Body, answer["X-Steps"]));
    }
}
