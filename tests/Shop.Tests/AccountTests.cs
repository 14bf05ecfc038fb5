using Microsoft.Data.Sqlite;

namespace Shop.Tests;

public class AccountTests(ShopFactory shop) : IClassFixture<ShopFactory>
{
    [Fact]
    public async Task A_customer_registers_signs_out_and_signs_in_again()
    {
        var visitor = shop.NewVisitor();
        Assert.Equal(["Welcome, regular."], (await visitor.RegisterAsync("regular")).Flash);
        await visitor.PostAsync("/account/sign_out/");
        Assert.Equal("Sign in", (await visitor.GetAsync("/order/")).Text("h1"));
        Assert.Equal(["Welcome, regular."], (await visitor.SignInAsync("REGULAR", "a long password")).Flash);
        Assert.Equal("This name is taken.", (await shop.NewVisitor().RegisterAsync("Regular")).Text(".problem:not(:empty)"));
    }

    [Theory]
    [InlineData("admin")]
    [InlineData("nobody")]
    public async Task A_wrong_password_is_refused_and_not_sent_back(string name)
    {
        var answer = await shop.NewVisitor().SignInAsync(name, "a-wrong-guess");
        Assert.Equal((422, "The name or the password is wrong."), (answer.Status, answer.Text(".problem:not(:empty)")));
        Assert.DoesNotContain("a-wrong-guess", answer.Body, StringComparison.Ordinal);
    }

    [Fact]
    public async Task Passwords_are_stored_as_salted_hashes()
    {
        await shop.NewVisitor().RegisterAsync("twin1");
        await shop.NewVisitor().RegisterAsync("twin2");
        using var connection = shop.Services.GetRequiredService<Data.Database>().Open();
        using var count = new SqliteCommand("SELECT count(DISTINCT hash) FROM users WHERE name LIKE 'twin%' AND hash NOT LIKE '%password%'", connection);
        Assert.Equal(2L, count.ExecuteScalar());
    }

    [Theory]
    [InlineData("/cart/", "/cart/")]
    [InlineData("https://elsewhere.example/", "/")]
    [InlineData("//elsewhere.example/", "/")]
    public async Task Next_leads_only_to_this_site(string next, string expected)
    {
        var answer = await shop.NewVisitor(followRedirects: false).PostAsync(Routes.Account.SignIn(next), "name=admin", $"password={Visitor.AdminPassword}");
        Assert.Equal(expected, answer.Location);
    }

    [Fact]
    public async Task The_development_password_does_not_follow_its_database_to_production()
    {
        await using var development = new ShopFactory { Settings = { ["environment"] = "Development", ["Shop:AdminPassword"] = null } };
        Assert.Equal(["Welcome, admin."], (await development.NewVisitor().SignInAsync("admin", "first-flush")).Flash);

        await using var production = new ShopFactory { Settings = { ["Shop:Database"] = development.Database, ["Shop:AdminPassword"] = null } };
        Assert.Equal(422, (await production.NewVisitor().SignInAsync("admin", "first-flush")).Status);
        Assert.Equal("This name is taken.", (await production.NewVisitor().RegisterAsync("Admin")).Text(".problem:not(:empty)"));
    }

    [Fact]
    public async Task Too_many_attempts_are_slowed_down()
    {
        await using var strict = new ShopFactory { Settings = { ["Shop:SignInsPerMinute"] = "1" } };
        var visitor = strict.NewVisitor();
        visitor.Client.DefaultRequestHeaders.Add("Accept", "text/html");
        Assert.Equal(422, (await visitor.SignInAsync("nobody", "first")).Status);
        var refused = await visitor.SignInAsync("nobody", "second");
        Assert.Equal((429, "Too Many Requests"), (refused.Status, refused.Text("h1")));
    }
}
