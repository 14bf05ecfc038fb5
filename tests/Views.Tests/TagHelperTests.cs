using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Mvc;

namespace Views.Tests;

public class TokenController : ActionController
{
    [HttpPost, RequireAntiforgeryToken]
    public string Save() => "saved";
}

public sealed class TagHelperTests(Site site) : IClassFixture<Site>
{
    [Fact]
    public async Task An_apps_own_helpers_nest_bind_attributes_and_run_in_templated_delegates() => Assert.Equal(
        "<b>a &lt;&amp; <b>b!</b>!</b><verbatim>2</verbatim>Dr &lt;&amp; 2 x<b>c!</b>&lt;b&gt;d!&lt;/b&gt;",
        await site.TextAsync("tags/own", "<&"));

    [Fact]
    public async Task A_helper_gets_the_services_of_its_pages_scope()
    {
        var first = (await site.TextAsync("tags/visit")).Split(' ');
        var second = Site.Parse(await site.PageAsync("tags/visit")).Body!.TextContent.Split(' ');

        Assert.Equal(first[0], first[1]);
        Assert.Equal(second[0], second[1]);
        Assert.NotEqual(first[0], second[0]);
    }

    [Fact]
    public async Task Text_stays_text_in_each_kind_of_attribute_beside_a_helper()
    {
        const string Text = "\"' onclick=x &amp;><b>";
        var element = (await site.DocumentAsync("tags/attributes", Text)).QuerySelector("p")!;

        Assert.Equal(
            [$"a={Text}", $"b=x {Text}", $"c={Text}", $"d={Text}", $"data-e={Text}", "h=h", "i=is True", "j=", "k=\""],
            element.Attributes.Select(attribute => $"{attribute.Name}={attribute.Value}"));
    }

    [Fact]
    public async Task A_partial_is_written_in_place_or_for_another_helper() =>
        Assert.Equal("<i>1</i><i>2</i><b><i>3</i>!</b>[<i>4</i>]", await site.TextAsync("tags/partials"));

    [Fact]
    public async Task A_partial_encodes_its_text_whatever_encoder_a_helper_around_it_asks_for() =>
        Assert.Equal("<i>&lt;b&gt;</i><i>&lt;b&gt;</i>", await site.TextAsync("tags/unencoded", "<b>"));

    [Fact]
    public async Task A_templated_delegate_waits_for_its_partials()
    {
        for (var run = 0; run < 20; run++)
        {
            var html = await site.TextAsync("tags/delegated");
            Assert.Equal("<p><i>1</i><i>1</i></p><p><i>2</i><i>2</i></p><b><p><i>3</i><i>3</i></p>!</b>", html);
        }
    }

    [Theory]
    [InlineData("put", "/a/", "post", "/a/?_method=PUT")]
    [InlineData("PATCH", "/a/?b=1&c=%22#top", "post", "/a/?b=1&c=%22&_method=PATCH#top")]
    [InlineData("delete", "/a/?_method=PUT", "post", "/a/?_method=DELETE")]
    [InlineData("delete", null, "post", "?name=tags/form&_method=DELETE")]
    [InlineData("post", "/a/", "post", "/a/")]
    [InlineData("get", null, "get", null)]
    public async Task A_method_that_browsers_lack_goes_into_the_query(string method, string? action, string sentMethod, string? sentAction)
    {
        var form = Site.Parse(await site.PageAsync("tags/form", (method, action))).QuerySelector("form.a")!;

        Assert.Equal((sentMethod, sentAction, "<b>x</b>"), (form.GetAttribute("method"), form.GetAttribute("action"), form.InnerHtml));
    }

    [Fact]
    public async Task A_form_gets_a_token_that_its_action_accepts_only_if_it_asks()
    {
        using var client = site.App.NewClient();
        var forms = Site.Parse(await client.GetStringAsync("/base/show/?name=tags/forms")).Forms;
        var token = Assert.Single(forms.SelectMany(form => form.QuerySelectorAll("input[type=hidden]")));
        using var fields = new FormUrlEncodedContent([new(token.GetAttribute("name")!, token.GetAttribute("value")!)]);

        using var response = await client.PostAsync(token.ParentElement!.GetAttribute("action"), fields);

        Assert.Equal("saved", await response.Content.ReadAsStringAsync());
        Assert.Equal("/base/notes/1/?_method=DELETE", forms[0].GetAttribute("action"));
    }
}
