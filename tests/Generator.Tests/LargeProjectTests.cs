namespace Generator.Tests;

/// <summary>Long lists of controllers and actions are split among several generated methods.</summary>
public class LargeProjectTests
{
    [Fact]
    public async Task Every_action_of_a_large_project_is_the_one_that_its_link_reaches()
    {
        static string Action(int c, int a) => a % 2 == 0
            ? $"""public string A{a}() => "{c} {a} " + Routes.C{c}.A{a}();"""
            : $"""public Task<string> A{a}() => Task.FromResult("{c} {a} " + Routes.C{c}.A{a}());""";
        var sizes = Enumerable.Range(0, 70).Select(c => (Controller: c, Actions: Enumerable.Range(0, c == 40 ? 50 : 1))).ToList();
        var sources = sizes.Select(size => $"public class C{size.Controller}Controller : ActionController {{ {string.Concat(size.Actions.Select(a => Action(size.Controller, a)))} }}");

        await using var app = await (await new TestProject([.. sources]).BuildCleanAsync()).ServeAsync();

        foreach (var (c, a) in sizes.SelectMany(size => size.Actions, (size, a) => (size.Controller, a)))
        {
            Assert.Equal($"{c} {a} /c{c}/a{a}/", await app.TextAsync($"/c{c}/a{a}/"));
        }
    }

    [Fact]
    public async Task An_app_knows_the_routes_of_every_controller_of_a_large_library()
    {
        var controllers = Enumerable.Range(10, 40).ToList();
        var sources = controllers.Select(c => $$"""public class C{{c}}Controller : ActionController { public string Index() => ""; }""");
        var library = await (new TestProject([.. sources]) with { AssemblyName = "Large" }).BuildCleanAsync();
        var links = string.Join(" + ", controllers.Append(50).Select(c => $"UrlFor(\"c{c}_index\")"));

        var app = new TestProject($$"""public class HomeController : ActionController { public string Links() => {{links}}; }""");
        var built = await (app with { Libraries = [library] }).BuildAsync();

        Assert.Contains("c50_index", Assert.Single(built.Diagnostics).Text());
    }
}
