using UrlFramework.Generators.Checks;
using UrlFramework.Generators.Model;
using UrlFramework.Generators.Routing;

namespace Generator.Tests.Routing;

/// <summary>UF011 on a set in the shape of a cloud's REST API, which is too large to compile in a test.</summary>
public sealed class MatcherEstimateTests
{
    private static readonly string[] s_members = ["", "/{name}", "/{name}/parts", "/{name}/parts/{part}", "/{name}/keys"];

    private static readonly List<string> s_deep =
    [
        .. from provider in Enumerable.Range(0, 100)
           from kind in Enumerable.Range(0, 10)
           from member in s_members
           select $"/subscriptions/{{id}}/groups/{{group}}/providers/p{provider}/kind{kind}{member}",
    ];

    [Fact]
    public void Many_deep_routes_alone_are_not_reported() => Assert.Empty(Check(s_deep));

    [Fact]
    public void A_few_that_begin_with_a_parameter_beside_them_are_named()
    {
        var scoped = Enumerable.Range(0, 100).Select(n => $"/{{scope}}/{{a}}/{{b}}/{{c}}/providers/{{space}}/{{kind}}/{{name}}/extra{n}");

        var fault = Assert.Single(Check([.. s_deep, .. scoped]));
        Assert.Contains("/{scope} (Api.Get +99)", fault.ToDiagnostic(Microsoft.CodeAnalysis.Location.None, null).Text());
    }

    private static IEnumerable<Fault> Check(List<string> patterns)
    {
        var action = Assert.Single(PublishedAction.Read("controller|Api\naction|Get|get|get|||||"));
        var routes = patterns.Select(pattern => new RouteModel([.. TemplateParser.Parse(pattern).Segments], ["GET"], 0, 0, []));
        return MatcherSize.Check([.. routes.Select(route => new ListedRoute(action, route, null) { Place = Place.Project })]);
    }
}
