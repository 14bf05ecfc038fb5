namespace Generator.Tests.Diagnostics;

/// <summary>UF012 and UF015.</summary>
public class CallTests
{
    [Fact]
    public Task A_constant_name_must_exist() => MarkedSource.CheckAsync("""
        public class CartController : ActionController
        {
            private const string Gone = "cart_gone";
            public string SaveAll() => UrlFor(
                Gone); // UF012 No route is named 'cart_gone'
            public string Named() => this.UrlFor(arguments: [1], routeName: "nothing"); // UF012 'nothing'
            public string Other() => GoAction("list"); // UF012 Its actions are: save_all, named
            public Reply Page() => Render(template: "cart/gone"); // UF012 Create Templates/cart/gone.cshtml
            public string Fine(string name) => UrlFor("CART_SAVE_ALL") + UrlFor("order_list") + GoAction("save_all") + UrlFor(name) +
                GoAction(name) + Mine.UrlFor("x");
        }
        public class OrderController : ActionController { public string List() => ""; }
        public static class Mine { public static string UrlFor(string name) => name; }
        """);

    [Fact]
    public Task A_base_class_may_name_an_action_of_any_subclass() => MarkedSource.CheckAsync("""
        public abstract class Base : ActionController
        {
            protected string Back() => GoAction("list");
            protected string Lost() => GoAction("gone"); // UF012 'gone'
        }
        public class OneController : Base { public string List() => ""; }
        public class TwoController : Base { public string Show() => ""; }
        """);

    [Fact]
    public Task A_subclass_counts_when_it_is_generic_indirect_or_named_by_an_alias() => MarkedSource.CheckAsync("""
        using Parent = Middle<int>;
        public abstract class Base : ActionController
        {
            protected string Back() => GoAction("list");
            protected string Lost() => GoAction("show"); // UF012 'OneController' has no action named 'show'
        }
        public abstract class Middle<T> : Base;
        public class OneController : Parent { public string List() => ""; }
        namespace Other
        {
            public abstract class Base : ActionController;
            public class TwoController : Base { public string Show() => ""; }
        }
        """);

    [Fact]
    public Task A_library_of_base_classes_cannot_know_the_names() => MarkedSource.CheckAsync("""
        public abstract class Base : ActionController { public Reply Go() => Render(UrlFor("home_index")
            + GoAction("list"), "shared/page"); }
        """);

    [Fact]
    public async Task A_library_s_route_and_a_faulty_action_have_names_too()
    {
        var blog = await new TestProject("""public class PostController : ActionController { public string Index() => ""; }""")
        {
            AssemblyName = "Blog",
        }.BuildCleanAsync();

        await new TestProject("""
            public class CartController : ActionController
            {
                [Route("{")] public string Broken() => ""; // UF004
                public string Links() => UrlFor("post_index") + UrlFor("cart_broken") + GoAction("broken");
            }
            """)
        { Libraries = [blog] }.CheckAsync();
    }

    [Fact]
    public Task A_hard_coded_URL_is_matched_to_its_helper_only_when_that_is_certain() => MarkedSource.CheckAsync("""
        public enum Size { Small, Large }
        public class CartController : ActionController
        {
            public string Index(string? name = null) => "";
            public string Edit(int id, Size size = Size.Small, bool draft = false) => "";
            public string Tags(params string[] tags) => "";
            public string Day(DateOnly day) => "";
            [HttpPost, Route("/clear")] public string Clear() => "";
            private Reply[] Links(string url) =>
            [
                Redirect("/cart/"), // UF015 Write Routes.Cart.Index() for '/cart/'
                Redirect("~/cart"), // UF015 Routes.Cart.Index()
                Redirect("/cart/a%20%22b/"), // UF015 Routes.Cart.Index("a \"b")
                Redirect("/CART/edit/05/large/true", permanent: true), // UF015 Routes.Cart.Edit(5, Size.Large, true)
                Redirect("/cart/tags/a/b/"), // UF015 Routes.Cart.Tags("a", "b")
                Redirect("/cart/edit/five/"), Redirect("/cart/edit/99999999999/"), Redirect("/cart/day/2026-01-02/"),
                Redirect("/cart/?page=2"), Redirect("/cart/#top"),
                Redirect("/clear"), Redirect("//cart/"), Redirect("/elsewhere/"), Redirect("/"), Redirect("cart/"), Redirect(url),
            ];
        }
        """);
}
