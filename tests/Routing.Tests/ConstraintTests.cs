using System.Reflection;

namespace Routing.Tests;

public sealed class ConstraintTests(ServedSite site) : IClassFixture<ServedSite>
{
    [Theory]
    [InlineData("Whole", "-12", "2147483648")]
    [InlineData("Wide", "2147483648", "1.5")]
    [InlineData("Truth", "TRUE", " true")]
    [InlineData("Id", "0f8fad5b-d9cb-469f-a165-70867728950e", "12")]
    [InlineData("Moment", "2026-01-31", "2026-02-31")]
    [InlineData("Money", "1.5", "1e5")]
    [InlineData("Real", "1e5", "x")]
    [InlineData("Small", "1.5", "x")]
    [InlineData("Exact", "abc", "ab")]
    [InlineData("Between", "ab", "abcd")]
    [InlineData("AtLeast", "abc", "ab")]
    [InlineData("AtMost", "abc", "abcd")]
    [InlineData("From", "10", "9")]
    [InlineData("UpTo", "10", "11")]
    [InlineData("Within", "9", "0")]
    [InlineData("Letters", "aZ", "é")]
    [InlineData("Slug", "thé_vert-2", "a.b")]
    [InlineData("Slug", "हिन्दी-ไม้", "a b")]
    [InlineData("Slug", "می\u200Cخواهم-𠮷", "😀")]
    [InlineData("File", "a.txt", "a")]
    [InlineData("NoFile", "a", "a.txt")]
    [InlineData("Given", "a", "")]
    [InlineData("Code", "AB-1", "abc-1")]
    [InlineData("MvcCode", "abc", "a]")]
    [InlineData("NoSlash", "a%2Fb", "../b")]
    [InlineData("Nested", "aaa", "aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa!")]
    [InlineData("Looking", "aaa", "aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa!")]
    [InlineData("Even", "12", "13")]
    public async Task Routing_and_the_helper_agree_on_a_constraint(string action, string good, string bad)
    {
        var helper = typeof(Routes.Constraint).GetMethod(action, BindingFlags.Public | BindingFlags.Static)!.CreateDelegate<Func<string, string>>();
        var link = helper(good);

        Assert.Equal(good, await site.App.TextAsync(link));
        Assert.Equal("value", Assert.Throws<ArgumentException>(() => helper(bad)).ParamName);
        Assert.Equal(404, await site.StatusAsync(link[..(link.LastIndexOf('/') + 1)] + Uri.EscapeDataString(bad)));
    }

    [Fact]
    public Task A_constrained_list_gets_no_trailing_slash_that_would_count_against_it() => site.FollowAsync(Routes.Constraint.Few("a", "b"), "/constraint/few/a/b", "a|b");

    [Fact]
    public async Task A_constraint_that_is_not_registered_stops_the_start()
    {
        var error = await Assert.ThrowsAsync<InvalidOperationException>(() => TestApp.StartAsync(app => app.MapUrlFramework()));
        Assert.Contains("'even'", error.Message);
        Assert.Contains("SetParameterPolicy", error.Message);
    }
}
