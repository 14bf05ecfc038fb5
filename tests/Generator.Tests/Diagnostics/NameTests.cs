namespace Generator.Tests.Diagnostics;

/// <summary>UF003.</summary>
public class NameTests
{
    [Fact]
    public Task A_shared_route_name_is_reported_on_both_actions() => MarkedSource.CheckAsync("""
        public class CartController : ActionController
        {
            [RouteName("checkout")] public string Pay() => ""; // UF003 OrderController.Place both get the route name
            public string LineAdd() => ""; // UF003 'cart_line_add'
        }
        """, """
        public class OrderController : ActionController
        {
            [RouteName("Checkout")] public string Place() => ""; // UF003 CartController.Pay
        }
        public class CartLineController : ActionController
        {
            public string Add() => ""; // UF003 [RouteName]
        }
        """);

    [Fact]
    public Task A_shared_helper_is_reported_on_each_action_and_callers_still_compile() => MarkedSource.CheckAsync("""
        namespace A { [ControllerName("a")] public class CartController : ActionController {
            public string Edit(int id) => Routes.Cart.Edit(id); // UF003 // UF003 both get the helper 'Routes.Cart.Edit'
            public string Mine() => Routes.Cart.Theirs();
        } }
        namespace B { [ControllerName("b")] public class CartController : ActionController {
            public string Edit(int id) => ""; // UF003 A.CartController.Edit
            public string Theirs() => Routes.Cart.Mine();
        } }
        namespace C { [ControllerName("c")] public class CartController : ActionController {
            public string Edit(string name) => ""; // UF003 A.CartController.Edit
        } }
        """);

    [Fact]
    public Task Overloads_share_a_helper_unless_their_names_differ() => MarkedSource.CheckAsync("""
        public class CartController : ActionController
        {
            [HttpGet] public string Edit(int id) => "";
            [HttpPost] public Task<string> EditAsync(int id, [FromForm] string name) => Task.FromResult(Routes.Cart.Edit(id));
            public string Save() => ""; // UF003 CartController.SaveAsync
            [ActionName("keep")] public Task<string> SaveAsync() => Task.FromResult(""); // UF003 'Routes.Cart.Save'
        }
        """);

    [Fact]
    public Task A_helper_cannot_have_the_name_of_a_controller_in_an_area() => MarkedSource.CheckAsync("""
        public class AdminController : ActionController
        {
            public string Users() => ""; // UF003 also the name of a controller in an area
        }
        [Area("admin")] public class UsersController : ActionController { public string List() => Routes.Admin.Users.List(); }
        """);

    [Theory]
    [InlineData("namespace App { public static class Routes { } }")]
    [InlineData("namespace App { public enum Routes { } }")]
    [InlineData("namespace App.Routes { public class Map { } }")]
    public Task Something_else_may_have_the_name_of_the_helper_class(string declaration) =>
        MarkedSource.CheckAsync(declaration + " // UF003 RoutesClass", """public class CartController : ActionController { public string Index() => ""; }""");

    [Fact]
    public async Task A_library_with_the_same_helper_class_is_reported_instead_of_left_unmapped()
    {
        static Task<BuiltProject> Library(string name) =>
            new TestProject($$"""public class {{name}}Controller : ActionController { public string Index() => ""; }""") { AssemblyName = name, Properties = { ["RootNamespace"] = "App" } }.BuildCleanAsync();
        var (blog, wiki) = (await Library("Blog"), await Library("Wiki"));

        await new TestProject("""public class CartController : ActionController { public string Index() => ""; } // UF003 both have the helper class 'App.Routes'""") { Libraries = [blog] }.CheckAsync();
        await new TestProject("""
            using Microsoft.AspNetCore.Builder;
            class Start { void Map(WebApplication app) => app.MapUrlFramework(); } // UF003 Two referenced libraries
            """)
        { Libraries = [blog, wiki] }.CheckAsync();
    }
}
