using System.Globalization;
using UrlFramework.Generators.Routing;

namespace Generator.Tests.Routing;

public sealed class OverlapTests
{
    [Theory]
    [InlineData("UF001", "[Route(\"x/{a}\")] A(int a)", "[Route(\"X/{b}/\")] B(long b)")]
    [InlineData(null, "[Route(\"{a}\")] A(int a)", "[Route(\"{b}\")] B(Guid b)")]
    [InlineData(null, "[Route(\"{a}\")] A(int a)", "[Route(\"{b}\")] B(string b)")]
    [InlineData("UF001", "[Route(\"{a?}\")] A(int? a)", "[Route(\"{b?}\")] B(Guid? b)")]
    [InlineData(null, "[Route(\"{a:max(9)}\")] A(int a)", "[Route(\"{b:min(10)}\")] B(int b)")]
    [InlineData(null, "[HttpGet(\"x\")] A()", "[HttpPost(\"x\")] B()")]
    [InlineData(null, "[HttpGet(\"x\")] A()", "[HttpHead(\"x\")] B()")]
    [InlineData(null, "[HttpGet(\"x\")] A()", "[Route(\"x\")] B()")]
    [InlineData(null, "[Route(\"x\", Order = 1)] A()", "[Route(\"x\")] B()")]
    [InlineData(null, "[Route(\"x\"), Host(\"a\")] A()", "[Route(\"x\"), Host(\"b\")] B()")]
    [InlineData("UF002", "[Route(\"x\"), Host(\"a\")] A()", "[Route(\"x\"), Host(\"a:80\")] B()")]
    [InlineData("UF002", "[Route(\"{a:regex(^a)}\")] A(string a)", "[Route(\"{b:regex(b$)}\")] B(string b)")]
    [InlineData("UF002", "[Route(\"{a:custom}\")] A(string a)", "[Route(\"{b}\")] B(int b)")]
    [InlineData("UF001", "[Route(\"{a:custom}\")] A(string a)", "[Route(\"{b:custom}\")] B(string b)")]
    [InlineData("UF002", "[Route(\"{*a}\")] A(params bool[] a)", "[Route(\"{**b:length(9)}\")] B(string b)")]
    [InlineData("UF003", "[RouteName(\"n\")] A()", "[RouteName(\"N\")] B()")]
    public async Task A_clash_stands_on_each_route_and_names_the_other(string? id, string first, string second)
    {
        static string Action(string text) => text.Insert(text.IndexOf(")] ", StringComparison.Ordinal) + 3, "public string ") + " => \"\";";
        var built = await new TestProject($"using Microsoft.AspNetCore.Routing; public class ShopController : ActionController {{\n{Action(first)}\n{Action(second)} }}").BuildAsync();

        var found = built.Diagnostics.OrderBy(diagnostic => diagnostic.Location.SourceSpan.Start).ToList();
        Assert.Equal(id is null ? [] : [(id, 1), (id, 2)], found.Select(diagnostic => (diagnostic.Id, diagnostic.Location.GetLineSpan().StartLinePosition.Line)));
        Assert.All(found, diagnostic => Assert.Matches("ShopController.A.*ShopController.B|ShopController.B.*ShopController.A", diagnostic.GetMessage(CultureInfo.InvariantCulture)));
    }

    [Theory]
    [InlineData("page#/{id:int}")]
    [InlineData("page/#-{id}")]
    [InlineData("page/{id}.#.html")]
    public void The_routes_to_compare_grow_linearly(string template)
    {
        var routes = Enumerable.Range(0, 2000).Select(i => Route(template.Replace("#", $"{i}"))).Append(Route("page/{id:int}")).ToList();
        var index = new OverlapIndex(routes);

        Assert.InRange(Enumerable.Range(0, routes.Count).Sum(i => index.Candidates(i).Count()), 0, 2 * routes.Count);
    }

    [Fact]
    public void The_index_loses_no_clash()
    {
        string[] ends = ["", "a", "A", "ab", "b", "ba"];
        var routes = ends.SelectMany(_ => ends, (start, end) => Route($"{start}{{id:slug}}{end}")).ToList();
        var index = new OverlapIndex(routes);

        Assert.All(routes.Index(), own => Assert.Equal(
            Enumerable.Range(0, routes.Count).Where(other => other != own.Index && RouteOverlap.Find(own.Item, routes[other]) is not null),
            index.Candidates(own.Index).Where(other => RouteOverlap.Find(own.Item, routes[other]) is not null).Order()));
    }

    private static RouteModel Route(string template) => new([.. TemplateParser.Parse(template).Segments], [], 0, 0, []);
}
