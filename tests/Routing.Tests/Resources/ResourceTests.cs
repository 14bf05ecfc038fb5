namespace Routing.Tests.Resources;

public sealed class ResourceTests(ServedSite site) : IClassFixture<ServedSite>
{
    private static readonly Guid s_step = new("0b6f1c52-6d1e-4f0a-9a53-2f7f4c1d8e90");

    [Theory]
    [InlineData("GET", "/recipes/", "index 1")]
    [InlineData("POST", "/recipes/", "create")]
    [InlineData("GET", "/recipes/new/", "new")]
    [InlineData("GET", "/recipes/5/", "show 5")]
    [InlineData("GET", "/recipes/5/edit/", "edit 5")]
    [InlineData("PUT", "/recipes/5/", "update 5")]
    [InlineData("PATCH", "/recipes/5/", "update 5")]
    [InlineData("DELETE", "/recipes/5/", "destroy 5")]
    [InlineData("POST", "/recipes/5/edit/?preview=true", "preview 5 True")]
    [InlineData("POST", "/recipes/5/scale/?servings=2", "scale 5 2 POST")]
    public async Task Each_action_has_its_rest_url_and_method(string method, string url, string answer)
    {
        using var response = await site.App.SendAsync(method, url);

        Assert.Equal(answer, await response.Content.ReadAsStringAsync());
    }

    [Theory]
    [InlineData("HEAD", "/recipes/5/", 200)]
    [InlineData("POST", "/recipes/5/", 405)]
    [InlineData("POST", "/recipes/search/?text=a", 405)]
    [InlineData("GET", "/recipes/5/scale/?servings=2", 405)]
    [InlineData("GET", "/recipes/show/5/", 404)]
    [InlineData("GET", "/recipes/five/steps/", 404)]
    [InlineData("GET", "/recipes/5/bound/", 404)]
    [InlineData("POST", "/cookbook/5", 405)]
    [InlineData("GET", "/spices/helper/", 404)]
    public async Task Nothing_else_is_published(string method, string url, int status) =>
        Assert.Equal(status, await site.StatusAsync(url, method));

    [Fact]
    public async Task Parameters_beside_the_key_are_in_the_query_unless_they_ask_for_the_path()
    {
        await site.FollowAsync(Routes.Recipes.Index(3), "/recipes/?page=3", "index 3");
        await site.FollowAsync(Routes.Recipes.Search("a b"), "/recipes/search/?text=a%20b", "search a b");
        await site.FollowAsync(Routes.Recipes.Print(5, "a4"), "/recipes/5/print/a4/", "print 5 a4");
    }

    [Fact]
    public Task An_explicit_route_wins() => site.FollowAsync(Routes.Recipes.Bound(5), "/cookbook/5", "bound 5");

    [Fact]
    public async Task A_nested_resource_is_below_each_of_its_ancestors_members()
    {
        await site.FollowAsync(Routes.Steps.Index(recipeId: 5), "/recipes/5/steps/", "steps 5");
        await site.FollowAsync(Routes.Steps.Show(5, s_step), $"/recipes/5/steps/{s_step}/", $"step 5 {s_step}");
        await site.FollowAsync(Routes.Tips.Show(recipeId: 5, stepKey: s_step, id: 2), $"/recipes/5/steps/{s_step}/tips/2/", "tip");

        using var response = await site.App.SendAsync("DELETE", Routes.Tips.Destroy(5, s_step, 2));
        Assert.Equal($"tip 5 {s_step} 2", await response.Content.ReadAsStringAsync());
    }

    [Fact]
    public async Task Areas_prefixes_and_naming_styles_apply()
    {
        var figures = Routes.BackOffice.SalesPeople.SalesFigures("ada");
        await site.FollowAsync(figures, "/v2/back-office/sales-people/ada/sales-figures", "figures ada");
        await site.FollowAsync(Routes.Badges.Index("ada"), "/v2/back-office/sales-people/ada/badges/", "badges ada");
        await site.FollowAsync(Routes.Staff.Flags.Index(5), "/staff/recipes/5/flags/", "flags 5");
    }

    [Fact]
    public Task A_base_class_can_make_its_subclasses_resources() => site.FollowAsync(Routes.Spices.Show(7), "/spices/7/", "listed 7");

    [Fact]
    public void A_key_that_would_reach_another_action_is_refused() =>
        Assert.Equal("name", Assert.Throws<ArgumentException>(() => Routes.BackOffice.SalesPeople.Show("new")).ParamName);
}
