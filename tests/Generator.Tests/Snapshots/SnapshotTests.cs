namespace Generator.Tests.Snapshots;

/// <summary>People read generated code and step through it, so a change to it is shown in review. Other tests run it.</summary>
public class SnapshotTests
{
    [Fact]
    public Task Pages() => Snapshot(RazorStandIn.With(
        new TestProject("""
            namespace Shop;
            public record Line(int Id);
            public class Carts;
            public class CartController(Carts carts) : ActionController
            {
                public Carts Index() => carts;
                public Line? Edit(int? id = null) => null;
                [HttpPost, LoginRequired] public Reply Remove(int id) => Redirect(Routes.Cart.Index());
            }
            """),
        ("cart/index", "@model Shop.Carts"),
        ("cart/edit", "@model Shop.Line")));

    [Fact]
    public Task Api() => Snapshot(new TestProject("""
        using System.ComponentModel.DataAnnotations;
        namespace Shop;
        public enum Sort { Newest, Cheapest }
        public record Order([Range(1, 99)] int Count, string? Note);
        [JsonAction, UrlPrefix("t/{tenant}"), Route("orders")]
        public class OrderController : ActionController
        {
            /// <summary>Lists the orders.</summary>
            [HttpGet("")] public Task<Order[]> ListAsync(Sort sort = Sort.Newest, CancellationToken cancellation = default) => Task.FromResult<Order[]>([]);
            [HttpPost("")] public (Order, int) Create(Order order) => (order, 201);
        }
        """));

    [Fact]
    public async Task LibraryOnly()
    {
        var blog = await new TestProject("""[ActionModule] public static class Feed { public static string Index() => ""; }""") { AssemblyName = "Blog" }.BuildCleanAsync();

        await Snapshot(new TestProject("") { Libraries = [blog] });
    }

    private static async Task Snapshot(TestProject project)
    {
        var built = await (project with { AssemblyName = "Shop" }).BuildCleanAsync();
        await Verify(built.Driver).UseDirectory("Verified").IgnoreGeneratedResult(result =>
            result.HintName.EndsWith("_cshtml.g.cs", StringComparison.Ordinal)
                || result.HintName.StartsWith("Microsoft.", StringComparison.Ordinal));
    }
}
