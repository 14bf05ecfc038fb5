namespace Generator.Tests.Diagnostics;

/// <summary>Where UF001 and UF002 stand, and the causes of UF004, UF005 and UF011.</summary>
public class RouteTests
{
    [Fact]
    public Task A_clash_stands_on_each_route_and_names_the_other() => MarkedSource.CheckAsync("""
        public class CartController : ActionController
        {
            public string Edit(int id) => ""; // UF001 OrderController.Change
        }
        """, """
        public class OrderController : ActionController
        {
            [Route("fine")]
            [Route("/CART/edit/{number}")] // UF001 CartController.Edit
            public string Change(long number = 0) => "";

            [Route("{code:regex(^a+b$)}")] // UF002 OrderController.Second
            public string First(string code) => "";

            [Route("{code:regex(^ab+$)}")] // UF002 OrderController.First
            public string Second(string code) => "";
        }
        """);

    [Fact]
    public Task A_clash_of_an_inherited_action_stands_on_the_class_that_inherits_it() => MarkedSource.CheckAsync("""
        public abstract class Base : ActionController { [Route("/status")] public string Status() => ""; }
        public class OneController : Base; // UF001 TwoController.Status
        public class TwoController : Base; // UF001 OneController.Status
        """);

    [Fact]
    public async Task A_clash_with_a_library_stands_on_the_app_s_route_or_on_the_call_that_maps_both()
    {
        static Task<BuiltProject> Library(string name) =>
            new TestProject($$"""public class {{name}}Controller : ActionController { [Route("/feed")] public string Feed() => ""; }""") { AssemblyName = name }.BuildCleanAsync();
        var (blog, wiki) = (await Library("Blog"), await Library("Wiki"));

        await new TestProject("""public class FeedController : ActionController { public string Index() => ""; } // UF001 BlogController.Feed""") { Libraries = [blog] }.CheckAsync();
        await new TestProject("""
            using Microsoft.AspNetCore.Builder;
            class Start { void Map(WebApplication app) => app.MapUrlFramework(); } // UF001 WikiController.Feed
            """)
        { Libraries = [blog, wiki] }.CheckAsync();
    }

    [Fact]
    public Task A_malformed_template_is_reported_on_its_attribute() => MarkedSource.CheckAsync("""
        public class CartController : ActionController
        {
            [Route("a/{id")] // UF004 'a/{id'
            public string Open(int id) => Routes.Cart.Open(id);
            [HttpGet("b//c")] public string Empty() => ""; // UF004 malformed
            [Route("c/{id}/{id}")] public string Twice(int id) => ""; // UF004 malformed
            [Route("d/{**rest}/end")] public string Early(string rest) => ""; // UF004 malformed
            [Route("e/{a}{b}")] public string Touching(string a, string b) => ""; // UF004 malformed
            [Route("f?x=1")] public string Query() => ""; // UF004 malformed
            [Route("[nothing]")] public string Token() => ""; // UF004 malformed
            [Route("../up")] public string Up() => ""; // UF004 '..'
            [UrlParameters("{}")] public string Nameless() => ""; // UF004 malformed
            [ActionName("what?")] public string Ask() => ""; // UF004 cannot be part of a URL
        }

        [UrlPrefix("t/{tenant")] // UF004 't/{tenant'
        public class TenantController : ActionController
        {
            public string One() => "";
            public string Two() => Routes.Cart.Empty();
        }
        """);

    [Fact]
    public Task A_route_must_fit_the_parameters() => MarkedSource.CheckAsync("""
        public class CartController : ActionController
        {
            [Route("a/{key}")] // UF005 Did you mean 'id'?
            public string Renamed(int id) => Routes.Cart.Renamed(id);
            [Route("b/{key}")] public string Extra() => ""; // UF005 Add it to the action
            [Route("c/{id}")]
            [Route("c")] // UF005 leaves out 'id'
            public string Partial(int id) => "";
            [Route("d/{id?}")] public string Required(int id) => ""; // UF005 the action requires it
            [Route("e/{id=five}")] public string Default(int id) => ""; // UF005 the default 'five'
            [Route("f/{id}")] public string Header([FromHeader] int id) => ""; // UF005 not read from the path
            [RouteWith("g", "id", "five")] public string Fixed(int id) => ""; // UF005 fixes 'id'
            [RouteWith("h", "key", 5)] public string Unknown(int id = 0) => ""; // UF005 fixes 'key'
            [RouteWith("i", "id")] public string Odd(int id = 0) => ""; // UF005 its value
            [Route("j/{ID}"), RouteWith("j", "id", 1)] public string Fine(int id, string sort) => "";
        }
        """);

    [Fact]
    public Task A_faulty_route_leaves_its_helper_s_signature_alone() => MarkedSource.CheckAsync("""
        [UrlPrefix("t/{tenant}")]
        public class CartController : ActionController
        {
            [Route("a/{id")] public string Open(int id) => Routes.Cart.Open("acme", id); // UF004
            [Route("b/{key}")] public string Renamed(int id) => Routes.Cart.Renamed("acme", id); // UF005
            [Route("/c/{key}")] public string Rooted(int id) => Routes.Cart.Rooted(id); // UF005
        }
        """);

    [Theory]
    [InlineData("{tenant}", "// UF011 /{tenant} (TenantController.First +99)")]
    [InlineData("t/{tenant}", "")]
    [InlineData("{tenant:int}", "")]
    public Task Many_leading_parameters_beside_many_literals_are_reported_once(string prefix, string mark)
    {
        static string Actions(Func<int, string> attribute) =>
            string.Join("\n", Enumerable.Range(1, 99).Select(n => $"{attribute(n)} public string A{n}() => \"\";"));
        return MarkedSource.CheckAsync($$"""
            [UrlPrefix("{{prefix}}")] public class TenantController : ActionController {
                public string First() => ""; {{mark}}
                {{Actions(_ => "")}}
            }
            public class PageController : ActionController { public string Index() => ""; {{Actions(n => $"[Route(\"/page{n}\")]")}} }
            """);
    }
}
