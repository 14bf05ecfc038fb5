using Microsoft.CodeAnalysis;

namespace Generator.Tests.AnySource;

/// <summary>Names that generated code could trip over.</summary>
public class NameTests
{
    [Fact]
    public Task Keywords_and_non_ASCII_letters_are_names() => new TestProject("""
        namespace @namespace.Größe;
        public enum @enum { @default, Ärger }
        public record @record(string @string, int Größe);
        public class @class : ActionController
        {
            public string @event(int @int, @enum @in = @enum.@default) => Routes.@class.@event(@int, @in);
            public string @await([FromQuery] @record @var) => $"{@var.@string}{@var.Größe}";
            public string A\u0062(int \u0063) => Routes.@class.Ab(c: c);
        }
        [Area("new")] public class 商品Controller : ActionController { public string 一覧(string 名前) => Routes.New.商品.一覧(名前); }
        public class fileController : ActionController { public string required() => Routes.@file.required(); }
        """).AnswersAsync(
        ("/class/event/1/", "/class/event/1/"),
        ("/class/await/?string=a&gr%C3%B6%C3%9Fe=2", "a2"),
        ("/class/ab/3/", "/class/ab/3/"),
        ("/new/%E5%95%86%E5%93%81/%E4%B8%80%E8%A6%A7/x/", "/new/%E5%95%86%E5%93%81/%E4%B8%80%E8%A6%A7/x/"),
        ("/file/required/", "/file/required/"));

    [Fact]
    public Task Names_may_shadow_the_platform_and_generated_code() => new TestProject("""
        public class Runtime;
        namespace App
        {
            public class System; public class Microsoft; public class UrlFramework; public class Task; public class String; public class Link; public class Runtime;
            public record Input(int values, int model, int Members, int Shape);
            public class SystemController : ActionController
            {
                public string Table(int controller, int arguments, int context, int action, int index, int Link0, int global) =>
                    Routes.System.Table(controller, arguments, context, action, index, Link0, global);
                public string Create([FromQuery] Input values) => $"{values.values}{values.model}";
                public string Action_0() => Routes.System.Action_0();
                public string Metadata(string Routes) => Routes;
            }
            public class RuntimeController : ActionController { public string Runtime(Guid Runtime = default) => Routes.Runtime.Runtime(Runtime); }
            public class TableController : ActionController { public string Instance() => Routes.Table.Instance(); }
            public class AssemblyRoutes : ActionController { public string Index() => Routes.AssemblyRoutes.Index(); }
        }
        """).AnswersAsync(
        ("/system/table/1/2/3/4/5/6/7/", "/system/table/1/2/3/4/5/6/7/"),
        ("/system/create/?values=1&model=2&members=3&shape=4", "12"),
        ("/system/action_0/", "/system/action_0/"),
        ("/table/instance/", "/table/instance/"),
        ("/assembly_routes/", "/assembly_routes/"));

    [Fact]
    public Task A_helper_may_have_the_name_of_its_class_or_of_a_member_of_object() => new TestProject("""
        public class ItemController : ActionController
        {
            public string Item(int id) => Routes.Item.Item(id);
            public string Equals(int id) => Routes.Item.Equals(id);
            public new string ToString() => Routes.Item.ToString();
            public new string GetType() => Routes.Item.GetType();
        }
        public class RoutesController : ActionController { public string Routes() => App.Routes.Routes.Routes(); }
        [Area("shop")] public class ShopController : ActionController { public string Shop() => Routes.Shop.Shop.Shop(); }
        public class Controller : ActionController { public string Async() => Routes.Controller.Async(); }
        public class ToStringController : ActionController { public string Index() => Routes.ToString.Index(); }
        """).LinkBackAsync("/item/item/1/", "/item/equals/1/", "/item/to_string/", "/item/get_type/", "/routes/routes/", "/shop/shop/shop/", "/controller/async/", "/to_string/");

    [Fact]
    public Task Classes_may_differ_only_in_case_or_punctuation() => new TestProject("""
        namespace A.B { [Area("one")] public class CController : ActionController { public string Index() => Routes.One.C.Index(); } }
        namespace A_B { [Area("two")] public class CController : ActionController { public string Index() => Routes.Two.C.Index(); } }
        namespace a_b { [Area("three")] public class CController : ActionController { public string Index() => Routes.Three.C.Index(); } }
        """).LinkBackAsync("/one/c/", "/two/c/", "/three/c/");

    [Theory]
    [InlineData("return;")]
    [InlineData("static class Start { static void Main() { } }")]
    public Task An_action_named_Main_is_no_entry_point(string entry) => new TestProject(entry, """
        public class MenuController : ActionController { public string Main() => Routes.Menu.Main(); }
        """)
    { Kind = OutputKind.ConsoleApplication }.LinkBackAsync("/menu/main/");

    [Theory]
    [InlineData("my-shop.2nd", "", "my_shop._2nd.Routes")]
    [InlineData("class.Web", "", "@class.Web.Routes")]
    [InlineData("", "", "Routes")]
    [InlineData("Todo", "public record Todo;", "global::Routes")]
    [InlineData("Acme.Todo.Web", "namespace Acme { public record Todo; }", "Acme.Routes")]
    [InlineData("App", "global using Routes = App.Routes;", "Routes")]
    [InlineData("App", "using Routes = System.Collections.Generic.List<string>; class Mine : Routes;", "App.Routes")]
    [InlineData("App", "public class Routes;", "App.Routes")]
    [InlineData("App", "namespace App { public partial class Routes { public const string Home = \"/\"; } }", "Routes")]
    [InlineData("App", "global using App.Components; namespace App.Components { public class Routes; }", "Routes")]
    [InlineData("App", "[assembly: UrlConventions(RoutesClass = \"event\")] namespace App { public static class Routes; }", "@event")]
    public Task The_helper_class_finds_a_place_in_any_project(string rootNamespace, string other, string routes) =>
        new TestProject(other, $$"""public class CartController : ActionController { public string Index() => {{routes}}.Cart.Index(); }""")
        { AssemblyName = "my-shop", Properties = { ["RootNamespace"] = rootNamespace } }.LinkBackAsync("/cart/");

    [Fact]
    public Task The_user_s_text_stays_text() => new TestProject("""
        public class NoteAttribute(string text) : Attribute { public string Text => text; }
        public class CartController : ActionController
        {
            /// <summary>Ends a comment */ and a "string" \ &amp; more.</summary>
            [Note("\"\\\r\n\u2028\ud800 */"), RouteName("a|b^n\n"), Route("<a>&\"|^/{text}"), TextAction]
            public string Odd(string text = "\"\\\n|^p</summary>") => $"{HttpContext.GetEndpoint()!.Metadata.GetMetadata<NoteAttribute>()!.Text.Length} {text}";
        }
        """).AnswersAsync(("/cart/%3Ca%3E&%22%7C%5E/x", "9 x"));
}
