using Microsoft.CodeAnalysis;

namespace Generator.Tests.Diagnostics;

/// <summary>UF007 and UF013.</summary>
public class TemplateTests
{
    private const string Models = "public record Cart; public record BigCart : Cart; public record Order;";

    [Fact]
    public Task A_missing_template_is_named() => Check("""
        public class CartController : ActionController
        {
            public Cart Index() => new(); // UF007 Create Templates/cart/index.cshtml
            public void About() { } // UF007 Templates/cart/about.cshtml
            public Task<Reply<Cart>> SaveAllAsync() => null!; // UF007 Templates/cart/save_all.cshtml
            public (Cart, int) Gone() => (new(), 410); // UF007 Templates/cart/gone.cshtml
            [TemplateName("shared/page")] public Cart Named() => new(); // UF007 Templates/shared/page.cshtml
            [TemplateName(Ajax = "cart/_row")] public void Found() { } // UF007 Templates/cart/_row.cshtml
            public Reply Own() =>
                Render(new Cart()); // UF007 Templates/cart/own.cshtml
        }
        [Area("admin"), TemplateOptions(Prefix = "shop", NoSubdirectories = true, Extension = "liquid")]
        public class OrderController : ActionController
        {
            public void List() { } // UF007 Templates/admin/shop_list.liquid
        }
        """, ("cart/found", ""));

    [Fact]
    public Task What_needs_no_template_is_not_asked_for_one() => Check("""
        public class IDManagerController : ActionController
        {
            public string Text() => "";
            public IResult Result() => Results.Ok();
            public Reply Away() => NotFound();
            public object Either() => "";
            [JsonAction] public Cart Data() => new();
            [AutoAction] public Cart Any() => new();
            public Cart BarBaz() => new();
        }
        """, ("IDManager/BarBaz", "@model Cart"));

    [Fact]
    public Task A_method_that_is_not_served_is_not_asked_for_a_template() => Check("""
        public class CartController : ActionController
        {
            public Cart Faulty(System.Action callback) => new(); // UF006
        }
        [NoConventionRoutes]
        public class HiddenController : ActionController
        {
            public Cart Index() => new();
        }
        """);

    [Fact]
    public Task A_model_of_the_wrong_type_is_reported_on_the_action() => Check("""
        public class CartController : ActionController
        {
            [TemplateName("cart")] public Order Wrong() => new(); // UF007 has '@model Cart', but is given a 'Order'
            [TemplateName("cart")] public void Nothing() { } // UF007 is given no model
            [TemplateName("cart"), AutoAction] public Order Auto() => new(); // UF007 '@model Cart'
            [TemplateName("number")] public int Widened() => 1; // UF007 '@model long'
            [TemplateName("values")] public Dictionary<string, int> Counts() => []; // UF007 '@model ViewValues'
            public Cart Edit() => new(); // UF007 Templates/cart/_edit.cshtml has '@model Order'
            public Reply Call() => Render(new Order(), "cart"); // UF007 is given a 'Order'

            [TemplateName("cart")] public BigCart? Derived() => null;
            [TemplateName("number")] public long? Number() => 1;
            [TemplateName("values")] public Dictionary<string, object?> Values() => [];
            [TemplateName("list")] public List<BigCart> Many() => [];
            [TemplateName("cart/edit"), NoAjaxPrefix] public Cart Whole() => new();
            public Reply Unknown() => Render((object)new Order(), "cart");
        }
        public abstract class Lists<T> : ActionController { public Reply All() => Render(new List<T>(), "list"); }
        public class CartsController : Lists<Cart>;
        """, ("cart", "@model Cart"), ("number", "@model long"), ("values", "@model ViewValues"), ("list", "@model IEnumerable<Cart>"), ("cart/edit", "@model Cart"), ("cart/_edit", "@model Order"));

    [Fact]
    public Task An_error_page_must_exist_for_the_action_that_renders_it() => Check("""
        public class CartController : ActionController
        {
            public Reply Pay() => RenderError(new Cart());
            public Reply Ship() => RenderError(new Cart()); // UF007 has '@model Order'
            public Reply Drop() => RenderError(); // UF007 Create Templates/error.cshtml.
            protected override IResult? OnException(Exception exception) => RenderError(exception);
        }
        public class OrderController : ActionController
        {
            public string Index() => "";
            protected override IResult? OnException(Exception exception) => RenderError(exception); // UF007 Templates/error.cshtml
        }
        """, ("cart/pay__error", "@model Cart"), ("cart/ship__error", "@model Order"));

    [Fact]
    public Task A_template_without_our_base_class_is_reported_on_its_first_line() => RazorStandIn.On(new TestProject("public class CartController : ActionController { public void Index() { } }")
    {
        Files = { ["Templates/cart/index.cshtml"] = "<p> // UF013 @inherits UrlFramework.ActionTemplate<TModel>\n</p>", ["Views/Home/Index.cshtml"] = """@(Html.Raw("MVC's own"))""" },
    }).CheckAsync();

    [Fact]
    public Task What_only_MVC_has_is_reported_on_the_template_s_line() => Check("public class CartController : ActionController { public void Index() { } }", ("cart/index", """
        @(Html.Raw("x")) // UF013 MVC's 'Html'
        @(this.Url.Content("x")) // UF013 Use the helpers in Routes
        <img src="~/logo.png"> // UF013 '~/' would be sent as it is
        @* <img src="~/old.png"> *@
        @(new { Url = "mine" }.Url)
        """));

    [Fact]
    public Task Names_in_a_template_must_exist() => RazorStandIn.With(
        new TestProject("return; public class CartController : ActionController { public void Index() { } }", Models) { Kind = OutputKind.ConsoleApplication },
        ("_row", "@model Cart"),
        ("_wide", "@(Body)"),
        ("cart/index", """
            @(UrlFor("cart_gone")) // UF012 No route is named 'cart_gone'
            @(GoAction("gone")) // UF012 action named 'gone'
            @(await PartialAsync("_gone")) // UF012 Create Templates/_gone.cshtml
            @(await PartialAsync("_row", new Order())) // UF007 '@model Cart'
            @{ Layout = "_narrow"; } // UF012 Create Templates/_narrow.cshtml
            @{ Layout = "_wide"; Layout = null; }
            @(UrlFor("cart_index") + GoAction("index") + await PartialAsync("_row", new Cart()))
            """)).CheckAsync();

    [Theory]
    [InlineData("/pro")]
    [InlineData("")]
    public Task Files_are_found_when_the_project_s_folder_is_cut_short(string folder) => new TestProject("""
        [TemplateOptions(Extension = "liquid")] public class CartController : ActionController { public void Index() { } } // UF014 + /cart/
        """)
    {
        Properties = { ["ProjectDir"] = folder },
        Files = { ["Templates/cart/index.liquid"] = "", ["routes.txt"] = "# UrlFramework routes, format 1" },
    }.CheckAsync();

    private static Task<BuiltProject> Check(string source, params (string, string)[] templates) => RazorStandIn.With(new TestProject(source, Models), templates).CheckAsync();
}
