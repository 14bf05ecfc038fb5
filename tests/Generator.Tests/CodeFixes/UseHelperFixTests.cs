using UrlFramework.CodeFixes;

namespace Generator.Tests.CodeFixes;

public class UseHelperFixTests
{
    [Theory]
    [InlineData("/cart/edit/5/a%20b/", "", "Routes.Cart.Edit(5, \"a b\")")]
    [InlineData("/admin/user/class/", "", "Routes.Admin.User.@class()")]
    [InlineData("/cart/edit/5/", "public string Routes() => \"\";", "global::App.Routes.Cart.Edit(5)")]
    public async Task The_helper_redirects_to_the_same_URL(string url, string member, string helper)
    {
        var result = await new UseHelperFix().ApplyAsync(new TestProject($$"""
            [Area("admin")] public class UserController : ActionController { public string @class() => ""; }
            public class CartController : ActionController
            {
                public string Edit(int id, string? note = null) => "";
                public Reply Go() => Redirect(/* back */ "{{url}}" );
                {{member}}
            }
            """), $"Use {helper}");
        await using var app = await (await result.BuildAsync()).ServeAsync();

        Assert.Contains($"Redirect(/* back */ {helper} )", result.Sources[0]);
        Assert.Equal(url, (await app.GetAsync("/cart/go/")).Headers.Location!.OriginalString);
    }

    [Fact]
    public async Task Fixing_all_replaces_each_URL()
    {
        var result = await new UseHelperFix().ApplyAllAsync(new TestProject("""
            public class CartController : ActionController
            {
                public Reply Index() => Redirect("/cart/edit/1/");
                public Reply Edit(int id) => Redirect("/cart/");
            }
            """));

        Assert.Contains("Redirect(Routes.Cart.Edit(1))", result.Sources[0]);
        Assert.Contains("Redirect(Routes.Cart.Index())", result.Sources[0]);
    }
}
