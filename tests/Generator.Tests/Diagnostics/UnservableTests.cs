using System.Net;

namespace Generator.Tests.Diagnostics;

/// <summary>UF008, and what becomes of the code around a fault.</summary>
public class UnservableTests
{
    [Fact]
    public Task A_signature_that_cannot_be_called_is_reported() => MarkedSource.CheckAsync("""
        public class CartController : ActionController
        {
            public string Generic<T>(T value) => ""; // UF008 it is generic
            public async void Forget() => await Task.Yield(); // UF008 'async void'
            public string Reference(
                ref int count) => ""; // UF008 passed by reference
            public string Out(out int count) => (count = 1).ToString(); // UF008 passed by reference
            public Span<byte> Bytes() => default; // UF008 cannot outlive the call
            public unsafe int*[] Pointers() => []; // UF008 cannot outlive the call
            public string Variadic(__arglist) => ""; // UF008 __arglist
            public IActionResult Mvc() => new OkResult(); // UF008 MVC's results
            public Task<ActionResult<int>> MvcLater() => null!; // UF008 Return Reply
            [System.Diagnostics.Conditional("DEBUG")] public void Trace() { } // UF008 [Conditional]
            [HttpGet] public string Pick(int id) => ""; // UF008 could reach an overload
            [HttpPost, System.Runtime.CompilerServices.OverloadResolutionPriority(1)] public string Pick(long id) => "";
            public string Callback(
                Func<int> make) => ""; // UF006 'make'

            [NonAction] public T Marked<T>(ref T value) => value;
            public T _Hidden<T>(T value) => value;
            public static T Shared<T>(T value) => value;
            internal T Inner<T>(T value) => value;
        }
        """);

    [Fact]
    public Task A_class_that_cannot_be_made_is_reported() => MarkedSource.CheckAsync("""
        public class Outer
        {
            private class HiddenController : ActionController { public string Index() => ""; } // UF008 cannot reach
        }
        file class LocalController : ActionController { public string Index() => ""; } // UF008 cannot reach
        public class ClosedController : ActionController { private ClosedController() { } } // UF008 no public or internal constructor
        public class TornController : ActionController { public TornController(IDisposable a) { } public TornController(IComparable b) { } } // UF008 [ActivatorUtilitiesConstructor]
        public class TextController(string name) : ActionController { public string Index() => name; } // UF008 'name' cannot be a service
        public class NeedyController : ActionController { public required string Name { get; set; } } // UF008 required member 'Name'
        [ActionModule] public class Tools { } // UF008 needs a static class

        public abstract class Base(string name) : ActionController { public string Name() => name; }
        public class Open<T> : ActionController { private Open() { } }
        public class FineController() : Base("") { public string Links() => Routes.Hidden.Index() + Routes.Local.Index() + Routes.Text.Index(); }
        """);

    [Fact]
    public Task An_attribute_that_would_have_no_effect_is_reported() => MarkedSource.CheckAsync("""
        using Microsoft.AspNetCore.Mvc.Filters;
        public class AuditAttribute : ActionFilterAttribute;
        public class ApiRouteAttribute() : RouteAttribute("api");
        file class LocalAttribute : Attribute;

        [ApiController] // UF008 [ApiController] is an MVC filter
        public class CartController : ActionController
        {
            [Audit] public string One() => ""; // UF008 Override BeforeFilter
            [ValidateAntiForgeryToken] public string Two() => ""; // UF008 Use [RequireAntiforgeryToken]
            [ResponseCache(Duration = 1)] public string Three() => ""; // UF008 Use [OutputCache]
            [ApiRoute] public string Four() => ""; // UF008 decides on routes in code
            [Local] public string Five() => ""; // UF008 cannot become endpoint metadata
            [JsonAction, YamlAction] public string Six() => ""; // UF008 one renderer
            [JsonAction(Context = typeof(string))] public string Seven() => ""; // UF008 cannot be the Context
            [AcceptVerbs("GET, POST")] public string Eight() => ""; // UF008 not an HTTP method
            [LoginRequired] protected override IResult? AfterFilter(object? model) => null; // UF008 would guard nothing

            [LoginRequired] protected override IResult? BeforeFilter() => null;
            [SkipStatusCodePages, RequestSizeLimit(10), Consumes("text/plain"), ProducesResponseType(200), RequestFormLimits(ValueCountLimit = 1)] public string Fine() => "";
        }
        """);

    [Fact]
    public Task A_guard_outside_a_controller_is_refused() => MarkedSource.CheckAsync("""
        [LoginRequired] // UF008 would guard nothing
        public class OldController : Controller
        {
            [UrlFramework.MemberOfGroupAttribute("staff")] public string Index() => ""; // UF008 Use [Authorize]
        }

        public interface IGuarded
        {
            [SuperuserRequired] string Open(); // UF008 would guard nothing
        }

        [LoginRequired]
        public abstract class Base : ActionController
        {
            public static Func<string> Handler = [PermissionRequired("x")] () => ""; // UF008 would guard nothing

            [SuperuserRequired] public string Fine() => "";
        }
        """);

    [Fact]
    public Task The_helper_class_needs_a_name() => MarkedSource.CheckAsync("""
        [assembly: UrlConventions(RoutesClass = "My Urls")] // UF008 'My Urls'
        public class CartController : ActionController { public string Index() => Routes.Cart.Index(); }
        """);

    [Fact]
    public Task A_fault_in_a_base_class_is_reported_once() => MarkedSource.CheckAsync("""
        public abstract class Base : ActionController { public string Generic<T>() => ""; } // UF008 generic
        public class OneController : Base;
        public class TwoController : Base;
        """);

    [Fact]
    public Task A_type_from_another_generator_can_be_returned_but_not_bound() => RazorStandIn.With(
        new TestProject("""
            public class ReadController : ActionController
            {
                public Made Page() => new();
                [JsonAction] public Made Data() => new();
            }
            public class WriteController : ActionController // UF008 another source generator
            {
                public string Save(Made made) => "";
            }
            """)
        { Generators = [OtherGenerators.Writing("public class Made { public int Id { get; set; } }")] },
        ("read/page", "@model Made")).CheckAsync();

    [Fact]
    public async Task An_unknown_type_gets_the_compiler_s_error_alone()
    {
        var built = await new TestProject("""
            public class CartController(Missing service) : ActionController { public string Index() => service.Name; }
            public class OrderController : ActionController
            {
                public Missing Page() => new();
                public string Save(Missing order) => Routes.Cart.Index();
            }
            """).BuildAsync();

        Assert.Equal(["Source0.cs:1 CS0246", "Source0.cs:4 CS0246", "Source0.cs:5 CS0246"], built.Diagnostics.Select(MarkedSource.Place).Order());
    }

    [Fact]
    public async Task A_suppressed_fault_leaves_its_action_unpublished_and_the_rest_served()
    {
        var built = await new TestProject("""
            #pragma warning disable UF004, UF008
            public class CartController : ActionController
            {
                [Route("{id")] public string Broken(int id) => "";
                public string Generic<T>() => "";
                public string Edit(int id) => Routes.Cart.Edit(id + 1);
            }
            """).BuildCleanAsync();
        await using var app = await built.ServeAsync();

        Assert.Equal("/cart/edit/2/", await app.TextAsync("/cart/edit/1/"));
        Assert.Equal(HttpStatusCode.NotFound, (await app.GetAsync("/cart/generic/")).StatusCode);
    }
}
