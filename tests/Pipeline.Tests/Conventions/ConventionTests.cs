namespace Pipeline.Tests;

public class CartController : ActionController
{
    public static string Helper() => "static";

    public string Total => "property";

    public string Index() => $"{ControllerName} {ActionName}";

    public string Edit(int? id = null) => $"edit {id}";

    public string Move(int from, int to) => $"move {from} {to}";

    public string Tags(params string[] tags) => $"tags {string.Join('+', tags)}";

    public Task<string> SaveAllAsync() => Task.FromResult(ActionName);

    public string Day(DateOnly day, DayOfWeek named, bool flag) => $"{day:O} {named} {flag}";

    public string _Hidden() => "underscore";

    [NonAction]
    public string Marked() => "marked";

    public override string ToString() => "object";

    internal string Inner() => "internal";

    protected string Guarded() => "protected";
}

internal sealed class IDManagerController : ActionController
{
    public string Index(string? objectId = null) => $"object {objectId}";

    public string Bar__Delete() => ActionName;
}

public abstract class ListingController<T> : ActionController
{
    public string Kind() => $"{ControllerName} of {typeof(T).Name}";

    public virtual string Count() => "base";

    [NonAction]
    public virtual string Load() => "base";
}

public class BookController : ListingController<Item>
{
    public override string Count() => "derived";

    public override string Load() => "derived";
}

[ActionModule]
public static class Health
{
    public static string Index() => "well";

    public static async Task<string> Method(HttpRequest request, int times) => await Task.FromResult($"{request.Method} {times}");
}

public class ConventionTests(Served served) : IClassFixture<Served>
{
    [Theory]
    [InlineData("/cart/", "cart index")]
    [InlineData("/cart", "cart index")]
    [InlineData("/CART/Edit", "edit ")]
    [InlineData("/cart/edit/5/", "edit 5")]
    [InlineData("/cart/move/1/-2/", "move 1 -2")]
    [InlineData("/cart/tags/", "tags ")]
    [InlineData("/cart/tags/a/B/", "tags a+B")]
    [InlineData("/cart/save_all/", "save_all")]
    [InlineData("/cart/day/2026-02-28/monday/true/", "2026-02-28 Monday True")]
    [InlineData("/id_manager/", "object ")]
    [InlineData("/id_manager/a%20b.c/", "object a b.c")]
    [InlineData("/id_manager/bar/delete/", "bar__delete")]
    [InlineData("/book/kind/", "book of Item")]
    [InlineData("/book/count/", "derived")]
    [InlineData("/health/", "well")]
    [InlineData("/health/method/2/", "GET 2")]
    public async Task A_url_reaches_its_action(string url, string expected) => Assert.Equal(expected, await served.App.TextAsync(url));

    [Theory]
    [InlineData("/cart/index/")]
    [InlineData("/cart/save_all_async/")]
    [InlineData("/cart/edit/five/")]
    [InlineData("/cart/edit/2147483648/")]
    [InlineData("/cart/edit/5/6/")]
    [InlineData("/cart/move/1/")]
    [InlineData("/cart/day/2026-02-30/monday/true/")]
    [InlineData("/cart/day/2026-02-28/someday/true/")]
    public async Task A_url_that_does_not_fit_is_not_found(string url) => Assert.Equal(404, (await served.App.AskAsync(url)).Status);

    [Fact]
    public void Only_public_instance_methods_of_concrete_controllers_are_published()
    {
        var names = RouteInfo.List(served.App.App.Services).Select(route => route.Name).Where(name => name.Split('_')[0] is "cart" or "book" or "listing");

        Assert.Equal(["book_count", "book_kind", "cart_day", "cart_edit", "cart_index", "cart_move", "cart_save_all", "cart_tags"], names.Distinct().Order());
    }

    [Fact]
    public void Helpers_write_the_canonical_url() => Assert.Equal(
        ["/cart/", "/cart/edit/", "/cart/edit/5/", "/cart/tags/a/b/", "/cart/save_all/", "/id_manager/x/", "/id_manager/bar/delete/", "/health/method/2/"],
        [
            Routes.Cart.Index(), Routes.Cart.Edit(), Routes.Cart.Edit(5), Routes.Cart.Tags("a", "b"), Routes.Cart.SaveAll(),
            Routes.IDManager.Index("x"), Routes.IDManager.Bar__Delete(), Routes.Health.Method(2),
        ]);

    [Fact]
    public async Task Mapping_without_the_services_names_the_missing_call()
    {
        var builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions());
        builder.WebHost.UseKestrelCore();
        builder.Services.AddRoutingCore();
        await using var app = builder.Build();

        Assert.Contains("builder.Services.AddUrlFramework()", Assert.Throws<InvalidOperationException>(() => app.MapUrlFramework()).Message);
    }
}
