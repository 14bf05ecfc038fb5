using Routing.Tests.Scripts;

namespace Routing.Tests;

public class HostedController : ActionController
{
    [Host("Admin.example")] public string Named(int id) => "reached";

    [Host("admin.example:8443")] public string Port(int id) => "reached";

    [Host("admin.example:80")] public string Usual(int id) => "reached";

    [Host("admin.example:*")] public string AnyPort(int id) => "reached";

    [Host("*.shop.example", "bücher.example", "admin.example")] public string Several(int id) => "reached";

    [Host("*.shop.example", "*:8443")] public string Wild(int id) => "reached";

    public string Link(string name) => GoAction(name, 5);
}

public sealed class HostLinkTests(ServedSite site) : IClassFixture<ServedSite>
{
    private static readonly string[] s_actions = ["named", "port", "usual", "any_port", "several"];

    private static readonly string[] s_hosts =
        ["shop.example", "eu.shop.example:5000", "ADMIN.example", "admin.example:8443", "xn--bcher-kva.example", "[::1]:5000"];

    [Theory]
    [InlineData("named", "shop.example:5000", "http://admin.example:5000/base/hosted/named/5/")]
    [InlineData("named", "shop.example", "http://admin.example/base/hosted/named/5/")]
    [InlineData("port", "admin.example:5000", "http://admin.example:8443/base/hosted/port/5/")]
    [InlineData("several", "shop.example", "http://xn--bcher-kva.example/base/hosted/several/5/")]
    [InlineData("wild", "shop.example", "/base/hosted/wild/5/")]
    public async Task A_link_from_another_host_names_the_actions(string action, string host, string link) =>
        Assert.Equal(link, await LinkAsync(action, host));

    [Fact]
    public async Task A_link_is_a_path_exactly_where_routing_takes_the_host_and_else_names_one_that_it_takes()
    {
        foreach (var (action, host) in s_actions.SelectMany(_ => s_hosts, (action, host) => (action, host)))
        {
            var link = await LinkAsync(action, host);
            using var here = await site.App.GetAsync($"/hosted/{action}/5/", $"Host: {host}");
            var target = new Uri(new Uri($"http://{host}"), link);

            Assert.Equal((action, host, here.IsSuccessStatusCode), (action, host, link.StartsWith('/')));
            Assert.Equal("reached", await site.App.TextAsync(target.PathAndQuery, $"Host: {target.Authority}"));
        }
    }

    [Fact]
    public void A_base_url_stands_for_the_request()
    {
        using (LinkScope.Begin(site.App.App.Services, new Uri("https://shop.example/base")))
        {
            Assert.Equal("https://admin.example/base/hosted/named/5/", Routes.Hosted.Named(5));
            Assert.Equal("https://shop.example/base/hosted/wild/5/", Routes.Hosted.Wild(5));
        }

        Assert.Equal("/hosted/named/5/", Routes.Hosted.Named(5));
    }

    [SkippableFact]
    public async Task A_script_writes_the_same_from_its_page_or_its_base_url()
    {
        Dictionary<string, string> cases = [];
        foreach (var (action, host) in s_actions.Append("wild").SelectMany(_ => s_hosts, (action, host) => (action, host)))
        {
            var call = $"Routes.hosted.{action.Replace("_p", "P", StringComparison.Ordinal)}(5)";
            var link = await LinkAsync(action, host);
            cases[$"(globalThis.location = new URL('http://{host}/'), setPathBase('/base'), {call})"] = link;
            var absolute = link[0] == '/' ? $"http://{host}{link}" : link;
            cases[$"(delete globalThis.location, setPathBase('http://{host}/base'), {call})"] = absolute;
        }

        Assert.Equal(cases.Values, await Script.EvaluateAsync(cases.Keys));
    }

    private Task<string> LinkAsync(string action, string host) => site.App.TextAsync($"/base/hosted/link/{action}/", $"Host: {host}");
}
