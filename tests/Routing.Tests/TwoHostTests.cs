namespace Routing.Tests;

// While these hosts run they disagree with the others on "even", and a helper in no scope then refuses nothing.
[CollectionDefinition(nameof(TwoHostTests), DisableParallelization = true)]
[Collection(nameof(TwoHostTests))]
public sealed class TwoHostTests
{
    [Fact]
    public async Task Each_host_has_its_own_custom_constraints()
    {
        await using var first = await StartAsync("a/1");
        await using var second = await StartAsync("b/2");

        foreach (var (app, own, other) in new[] { (first, "a/1", "b/2"), (second, "b/2", "a/1") })
        {
            using var scope = LinkScope.Begin(app.App.Services);

            Assert.Equal(own, await app.TextAsync(Routes.Constraint.Even(own)));
            Assert.Throws<ArgumentException>(() => Routes.Constraint.Even(other));
        }
    }

    [Fact]
    public async Task A_helper_in_no_scope_refuses_what_every_running_host_does()
    {
        await using var first = await StartAsync("a");
        await using (await StartAsync("b"))
        {
            Assert.EndsWith("/b", Routes.Constraint.Even("b"));
            Assert.Throws<ArgumentException>(() => Routes.Constraint.Even("c"));
        }

        Assert.Throws<ArgumentException>(() => Routes.Constraint.Even("b"));
    }

    private static Task<TestApp> StartAsync(string wanted) => TestApp.StartAsync(
        app => app.MapUrlFramework(),
        builder => builder.Services.AddSingleton(new Wanted(wanted)).Configure<RouteOptions>(options => options.SetParameterPolicy<IsWanted>("even")));

    private sealed record Wanted(string Text);

    private sealed class IsWanted(Wanted wanted) : IRouteConstraint
    {
        public bool Match(HttpContext? httpContext, IRouter? route, string routeKey, RouteValueDictionary values, RouteDirection routeDirection) =>
            Uri.UnescapeDataString($"{values[routeKey]}") == wanted.Text;
    }
}
